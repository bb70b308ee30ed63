import type { LiveAnswer } from '../../../shared/live/live-setup';
import { findSecrets } from '../../capture/privacy/find-secrets';

/** A question's command would go into a rule and a file's name as it was typed, and masked it would match nothing. */
export async function withoutSecretQuestions(answers: readonly LiveAnswer[]): Promise<LiveAnswer[]> {
  const keepable: LiveAnswer[] = [];
  for (const answer of answers) {
    if (answer.step !== undefined || (await findSecrets(answer.command)).length === 0) keepable.push(answer);
  }
  return keepable;
}

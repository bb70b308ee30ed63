import type { Demo } from '../../../shared/format/demo';
import type { LiveAnswer } from '../../../shared/live/live-setup';
import { secretsOfShow } from '../../capture/privacy/show-secrets';

/** A question's command would go into a rule and a file's name as it was typed, and masked it would match nothing. */
export async function withoutSecretQuestions(demo: Demo, answers: readonly LiveAnswer[]): Promise<LiveAnswer[]> {
  const keepable: LiveAnswer[] = [];
  for (const answer of answers) {
    const { step, command } = answer;
    if (step !== undefined || (await secretsOfShow(demo).masked(command)) === command) keepable.push(answer);
  }
  return keepable;
}

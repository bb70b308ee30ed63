import { lintSource } from '@secretlint/core';
import { creator as recommendedRules } from '@secretlint/secretlint-rule-preset-recommend';
import type { Masked, Replacement } from '../../../shared/capture/session';
import { SECRET_PATTERNS } from './secret-patterns';

export type Secret = Masked & Replacement;

const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(.*?)(?:-----END|$)/gs;

/** Such a secret is masked only where it was found. Any other is masked wherever it stands. */
const COULD_BE_A_WORD = /^(?:.{0,5}|[a-z]{0,15}|\d{0,9})$/i;

function secretOf(kind: string, value: string, context: string): Secret {
  // A service's prefix is no secret, and keeps the demo believable.
  const kept = /^(?:[a-z]{2,6}[_-](?:live_|test_|pat_)?|AKIA|ASIA|eyJ)(?=.{16})/.exec(value)?.[0] ?? '';
  const shownAs = kept.padEnd(value.length, '*');
  if (!COULD_BE_A_WORD.test(value)) return { kind, shownAs, from: value, to: shownAs };
  const at = context.lastIndexOf(value);
  return { kind, shownAs, from: context, to: context.slice(0, at) + shownAs + context.slice(at + value.length) };
}

/** `text` has no escapes in it. */
export async function findSecrets(text: string): Promise<Secret[]> {
  const secrets = new Map<string, Secret>();
  const add = (kind: string, value: string, context = value): void => {
    const secret = secretOf(kind, value, context);
    if (!secrets.has(secret.from)) secrets.set(secret.from, secret);
  };

  const { messages } = await lintSource({
    source: {
      content: text.replaceAll('secretlint-disable', 'secretlint disable'),
      filePath: 'session.txt',
      contentType: 'text',
    },
    options: { config: { rules: [{ id: 'recommended', rule: recommendedRules }] }, noPhysicFilePath: true },
  });
  for (const { ruleId, range } of messages) {
    const service = ruleId.replace(/.*rule-/, '');
    // Those rules report a whole address or block, of which the patterns below mask only the secret part.
    if (!/^(?:basicauth|database|privatekey|aws)/.test(service))
      add(`${service} token`, text.slice(range[0], range[1]));
  }
  for (const { kind, pattern, isSecret } of SECRET_PATTERNS) {
    for (const { 0: found, groups } of text.matchAll(pattern)) {
      const value = groups?.secret ?? found;
      if (isSecret?.(value) ?? true) add(kind, value, found);
    }
  }
  for (const [, body = ''] of text.matchAll(PRIVATE_KEY)) {
    for (const [row] of body.matchAll(/(?<=^|\\n)[\w+/]{4,}=*(?=\r?$|\\n)/gm)) add('private key', row);
  }
  return [...secrets.values()];
}

import type { Finding } from '../../../shared/capture/session';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}._-]*`;

/** Each names a `user`, a `host` or both. */
const MENTIONS = [
  String.raw`(?:^|[\s[(─;])(?<user>${NAME})[@㉿](?<host>${NAME}?)(?=[:\s\])$#%>]|$)`,
  String.raw`^(?<host>${NAME}):\S+ (?<user>${NAME})\$ `,
  String.raw`^(?:Username|RunAs User): (?<host>${NAME})\\(?<user>${NAME})`,
  // The same header in another language: the user follows the time.
  String.raw`\d{14}\r?\n[^:\n]{1,40}: ?(?<host>${NAME})\\(?<user>${NAME})`,
  `^Machine: (?<host>${NAME})`,
  String.raw`\]7;file://(?<host>${NAME})`,
].map((source) => new RegExp(source, 'gmu'));
const HOME = new RegExp(
  String.raw`(?<![\w/])(?:/home/|/Users/|[A-Za-z]:\\Users\\)(?<user>${NAME}(?: ${NAME}(?=\\))?)`,
  'gu',
);

const NOBODY =
  /^(?:root|git|user|admin|Administrator|Public|Default|Shared|demo|localhost|host|demo-host|example\.\w+|git(?:hub|lab)\.com|latest|plt|GLIBC\w*.*)$/i;
const MOST_FINDINGS = 30;

/**
 * Names and paths that say whose session this was. `source` is the start of the log, whose headers and titles
 * tell who it is; only what also stands in `shown`, the text of the demo, is reported.
 */
export function findPersonal(source: string, shown: string, known: { user?: string; host?: string } = {}): Finding[] {
  const findings = new Map<string, Finding>();
  const add = (kind: Finding['kind'], from: string | undefined, to: string): void => {
    if (!from || from.length < 2 || NOBODY.test(from) || findings.has(from) || findings.size >= MOST_FINDINGS) return;
    if (shown.includes(from)) findings.set(from, { kind, from, to, isWord: true });
  };
  const addNames = ({ user, host }: typeof known): void => {
    add('user name', user, 'demo');
    add('host name', host, 'demo-host');
  };

  addNames(known);
  for (const text of [shown, source]) {
    for (const pattern of MENTIONS) for (const { groups } of text.matchAll(pattern)) addNames(groups ?? {});
    for (const { 0: home, groups: { user = '' } = {} } of text.matchAll(HOME)) {
      if (!/^(?:demo|Public|Default|Shared)$/.test(user)) add('home path', home, `${home.slice(0, -user.length)}demo`);
      addNames({ user });
    }
  }
  return [...findings.values()];
}

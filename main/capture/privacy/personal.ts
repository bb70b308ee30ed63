import type { Finding, Session } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';

export interface Owner {
  readonly user?: string;
  readonly host?: string;
  readonly home?: string;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}._-]*`;
/** Lower case, and more than one letter over and over. */
const LOGIN = String.raw`(?<first>[a-z_])(?!\k<first>*@)[a-z0-9._-]+`;

const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(source, 'gmu'));

/** Each names a `user`, a `host` or both. A prompt is about its user, so any name there counts. */
const IN_A_PROMPT = patterns(
  String.raw`(?:^|[\s[(─;])(?<user>${NAME})[@㉿](?<host>${NAME}?)(?=[:\s\])$#%>]|$)`,
  String.raw`^(?<host>${NAME}):\S+ (?<user>${NAME})\$ `,
);
/** Elsewhere an `@` is as often art, code or a version, so it takes a login's spelling and a line with few of them. */
const ANYWHERE = patterns(
  String.raw`(?:^|[\s[(;])(?<user>${LOGIN})@(?<!@.*@.*@)(?<host>[a-z][a-z\d.-]*[a-z\d]|[A-Z]\w+-[\w.-]*\w)(?=[:\s\])$#%>']|$)(?!.*@.*@)`,
  String.raw`^(?:Username|RunAs User): (?<host>${NAME})\\(?<user>${NAME})`,
  // The same header in another language: the user follows the time.
  String.raw`\d{14}\r?\n[^:\n]{1,40}: ?(?<host>${NAME})\\(?<user>${NAME})`,
  `^Machine: (?<host>${NAME})`,
  String.raw`\]7;file://(?<host>${NAME})`,
);
const HOME = new RegExp(
  String.raw`(?<![\w/])(?:/home/|/Users/|[A-Za-z]:\\Users\\)(?<user>${NAME}(?: ${NAME}(?=\\))?)`,
  'gu',
);
/** An address that is logged in to, or has a path after it, is a user and a host. */
const E_MAIL =
  /(?<![\w.+:/*-])[\w.+-]{1,64}@(?<!\b(?:ssh|sftp|mosh) .{0,200})(?:[a-z\d-]+\.)+(?!service\b|socket\b|png\b)[a-z]{2,}(?![\w@-]|:\S|'s|\.\w)/g;

const NOBODY =
  /^(?:root|git|user|admin|Administrator|Public|Default|Shared|demo|localhost|host|demo-host|(?:.*@)?example\.\w+|(?:git@)?git(?:hub|lab)\.com|latest|plt|GLIBC\w*.*)$/i;
const MOST_FINDINGS = 30;

/**
 * Names and paths that say whose session this was. `header` is the start of the log, whose titles tell who it is;
 * only what also stands in `shown`, the text of the demo, is reported.
 */
export function findPersonal(
  { steps, finalPrompt = '' }: Session,
  shown: string,
  header: string,
  owner: Owner = {},
): Finding[] {
  const findings = new Map<string, Finding>();
  const tried = new Set<string>();
  const add = (kind: Finding['kind'], from: string | undefined, to: string): void => {
    if (!from || from.length < 2 || NOBODY.test(from) || tried.has(from) || findings.size >= MOST_FINDINGS) return;
    tried.add(from);
    if (shown.includes(from)) findings.set(from, { kind, from, to, isWord: true });
  };
  const addNames = ({ user, host }: Owner): void => {
    add('user name', user, 'demo');
    add('host name', host, 'demo-host');
  };
  const search = (text: string, mentions: readonly RegExp[]): void => {
    for (const pattern of mentions) for (const { groups } of text.matchAll(pattern)) addNames(groups ?? {});
  };

  addNames(owner);
  search(stripEscapes([...new Set(steps.map(({ prompt }) => prompt)), finalPrompt].join('\n')), IN_A_PROMPT);
  for (const text of [shown, header]) {
    const withoutAddresses = text.replace(E_MAIL, (address) => {
      add('e-mail address', address, 'demo@example.com');
      return '';
    });
    search(withoutAddresses, ANYWHERE);
    for (const { 0: home, groups: { user = '' } = {} } of text.matchAll(HOME)) {
      if (!/^(?:demo|Public|Default|Shared)$/.test(user)) add('home path', home, `${home.slice(0, -user.length)}demo`);
      addNames({ user });
    }
  }
  // A home folder may be anywhere, and then only its owner's machine knows it for one.
  const { home = '' } = owner;
  if (!NOBODY.test(home.split(/[/\\]/).at(-1) ?? ''))
    add('home path', home, home.startsWith('/') ? '/home/demo' : 'C:\\Users\\demo');
  return [...findings.values()];
}

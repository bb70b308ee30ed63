import type { Found } from './range';
import { closerAfter, stringAt, wordAt } from './value-ends';
import { isPlaceholder, isSecret, looksGenerated, looksRandom } from './values';

interface SecretPattern {
  readonly kind: string;
  /** The group `secret` is masked, or else the whole match. If the group is empty, a shell's word or a string starts there. */
  readonly pattern: RegExp;
  /** The stretches in which the pattern is looked for, if not everywhere. */
  readonly within?: RegExp;
  /** For a place where harmless values stand too. */
  readonly isSecret?: (value: string) => boolean;
}

const isGiven = (value: string): boolean => !isPlaceholder(value);
/** A port that docker publishes follows `-p` too. */
const isArgument = (value: string): boolean =>
  isSecret(value, 'password', '', 'quoted') && !/^-|^[\d.]+:\d/.test(value);

/** A password among the arguments of these programs, after what `option` matches. */
function argument(programs: string, option: string): SecretPattern {
  return {
    kind: 'password',
    within: new RegExp(String.raw`(?<![\w-]|--name )(?:${programs})(?= )(?:\\\n|(?! (?:\||&&) |; ).){1,4000}`, 'g'),
    pattern: new RegExp(`(?:${option})(?<secret>)(?=\\S)`, 'g'),
    isSecret: isArgument,
  };
}

/** Secrets that their own shape gives away, or their place in an address, a header or a command. secretlint knows more services. */
const SECRET_PATTERNS: readonly SecretPattern[] = [
  { kind: 'AWS access key', pattern: /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g },
  { kind: 'JSON web token', pattern: /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}(?:\.[\w-]*){1,3}(?<!\w\.)/g },
  {
    kind: 'API token',
    pattern:
      /(?<![\w-])(?:gh[pousr]_|gl[a-z]{2,4}-(?=\w{16})|[sr]k_(?:live|test)_|sk[_-]|xox[a-z]-|xapp-|hf_|npm_|pypi-|AIza|GOCSPX-|whsec_|do[opr]_v1_|shp[a-z]{2}_|sbp_|dapi|tskey-|ATATT|AGE-SECRET-KEY-|[a-z]+_(?:pat|api|key|token|secret)_)[\w-]{20,}=*/g,
    isSecret: (value) => looksGenerated(value.replace(/^(?:[a-z]+[_-])+/, ''), 16),
  },
  {
    // Most services give their tokens a short prefix. The ids of objects have one too, but are shorter, or are hex.
    kind: 'API token',
    pattern:
      /(?<![\w/.-])(?:(?:[a-z][a-z\d]{1,7}[_-]){1,2}(?<!sha\d+-|chatcmpl-)[A-Za-z\d]{32}[\w-]*(?![\w+/=-]|\.\w)|(?:ya29\.|hv[sbr]\.|1\/\/0|\d{8,10}:AA)[\w.-]{20,}(?<!\.))/g,
    isSecret: (value) => /[A-Z]/.test(value) && looksRandom(value.replace(/^.*?[_:/.-]+/, '')),
  },
  {
    kind: 'authorization header',
    pattern:
      /(?:\bBearer|\bauthorization\\?["']?\]?(?: *(?:=>|[:=,]) *| {2,})\\?["']?(?:basic|token|bearer|bot|api-?key|key|ntlm|negotiate|ssws)?) *(?<![a-z])(?<secret>[\w.~+/|:-]{8,}=*)(?![\w(])/gi,
    isSecret: (value) => looksGenerated(value) && !/^AWS4-/.test(value),
  },
  {
    kind: 'cookie or signature',
    within: /(?:\b(?:set-)?cookie["']?:| --cookie| -b) .+/gi,
    pattern: /=(?<secret>[^\s;,"'\\]{16,})/g,
    isSecret: (value) => looksGenerated(value) && !/^(?:GA|GS)\d/.test(value),
  },
  {
    kind: 'cookie or signature',
    pattern: /(?:[?&](?:sig|code)|(?:[?&]|, ?)(?:X-\w+-)?Signature)=(?<secret>[\w%.+/-]{16,}=*)/gi,
    isSecret: looksGenerated,
  },
  {
    // A password may hold a slash or an `@`. Digits up to a slash are a port.
    kind: 'password in a URL',
    pattern: /:\/\/[^\s:/"']{0,200}:(?!\d+[/?#])(?<secret>[^\s/"]{1,2000}|[^\s@"']{1,200})@(?=[\w[$/{-])/g,
    isSecret: (value) => isGiven(value) && value !== 'x-oauth-basic',
  },
  {
    kind: 'token in a URL',
    pattern: /:\/\/(?<secret>[\w.~%-]{16,2000})(?::(?:x-oauth-basic)?)?@/g,
    isSecret: looksRandom,
  },
  {
    kind: 'token in a URL',
    pattern: /\/(?:api\/webhooks\/\d+\/|bot\d+:)(?<secret>[\w-]{30,})/g,
    isSecret: looksRandom,
  },
  // The address of a database, as Go's driver for MySQL, Oracle's tools and PostgreSQL's file of passwords write it.
  { kind: 'password', pattern: /(?<=\w):(?<secret>[^\s:"']{1,200})@(?:tcp|unix)\(/g, isSecret: isGiven },
  {
    kind: 'password',
    pattern: /\b(?:sqlplus (?:-\w+ )?|oracle:thin:)\w{1,30}\/["']?(?<secret>[^\s"'@]{4,})/g,
    isSecret: isGiven,
  },
  {
    kind: 'password',
    pattern: /^[\w.*-]{1,100}:\d{4,5}:[a-z*][\w-]*:[a-z_][\w-]*:(?<secret>\S{4,})$/gm,
    isSecret: isGiven,
  },
  {
    kind: 'password hash',
    pattern:
      /(?<![\w$])(?:\$(?:[15689y]|1a|2[aby]|apr1|argon2id?)|SCRAM-SHA-256|pbkdf2_sha\d+)\$(?<secret>[\w./$+=,:-]{16,}?)(?=:\d+:|::|[\s"']|$)/g,
  },
  // In SQL, PowerShell, a router's configuration and `.netrc`.
  {
    kind: 'password',
    pattern:
      /\b(?:(?:IDENTIFIED (?:WITH \w+ )?BY|ConvertTo-SecureString(?: -String)?|(?<![\w"'-])PASSWORD)\s+(?=[NE]?["'])|(?:secret|password) [05789] (?!\$\d\$)|login \S+\s+password +|^ *requirepass +)(?<secret>)/gim,
    isSecret: isArgument,
  },
  {
    kind: 'password',
    pattern:
      /\b(?:enable secret|snmp-server community|key-string|IDENTIFIED BY|AUTH(?: default)?|vault login) (?<secret>)/g,
    isSecret: (value) => isSecret(value, 'password', '', 'unsure'),
  },
  argument('mysql(?:dump|admin|sh)?|mariadb(?:-dump)?|7za?', ' -p'),
  argument('sshpass', '(?<=^sshpass) -p ?'),
  argument(String.raw`\w+ (?:registry )?login|mongo(?:sh|dump|restore|export|import)?`, ' -p +'),
  argument('redis-cli|valkey-cli', ' -a +'),
  argument(String.raw`sqlcmd|bcp|zip|unzip|ipmitool|mosquitto_\w+`, ' -P +'),
  argument('ldap(?:search|add|modify|delete|whoami)', ' -w +'),
  argument(
    'curl|wget|https?',
    String.raw`\s(?:-[a-zA-Z]{0,4}u ?|-a |--(?:proxy-)?user[ =]|--auth[ =])["']?[\w.@\\-]{0,64}:`,
  ),
  argument('smbclient', String.raw` -U ?["']?[\w.@\\-]{1,64}%`),
  argument('openssl', ' pass:| -k +'),
  argument('htpasswd', String.raw` -\w*b\w* \S+ \S+ `),
  argument('rabbitmqctl', String.raw` (?:add_user|change_password) \S+ `),
  {
    kind: 'password',
    pattern:
      /\becho (?:-n )?(?:["']?\w+:(?=.{1,200}\| *(?:sudo )?chpasswd)|(?=.{1,200}\|.{1,200}(?:-stdin|sudo -S)))(?<secret>)/g,
    isSecret: isArgument,
  },
];

export function* secretsByPattern(text: string): Generator<Found> {
  for (const { kind, pattern, within, isSecret } of SECRET_PATTERNS) {
    const withIndices = new RegExp(pattern, `${pattern.flags}d`);
    for (const { 0: stretch, index: offset } of within ? text.matchAll(within) : [{ 0: text, index: 0 }]) {
      for (const { indices, 0: whole } of stretch.matchAll(withIndices)) {
        const [from = 0, to = 0] = indices?.groups?.secret ?? indices?.[0] ?? [];
        const closer = from === to ? closerAfter(whole) : undefined;
        const { start, end } =
          from < to ? { start: from, end: to } : (stringAt(stretch, from) ?? wordAt(stretch, from, closer));
        if (isSecret?.(stretch.slice(start, end)) ?? true) yield { kind, start: offset + start, end: offset + end };
      }
    }
  }
}

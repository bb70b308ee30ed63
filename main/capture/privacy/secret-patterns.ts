export interface SecretPattern {
  readonly kind: string;
  /** The group `secret` or `quoted` is masked, or else the whole match. */
  readonly pattern: RegExp;
  /** For a place where harmless values stand too. */
  readonly isSecret?: (value: string) => boolean;
}

/** Rules out the keywords, variables, paths and addresses that code and debuggers show after "password" or "token". */
function isNoPlaceholder(value: string): boolean {
  return !/^(?:none|null|true|false|required|denied|permission|incorrect|\w*passw(?:or)?d,?)$|^(?:[$<%*/~-]|0[xn])/i.test(
    value,
  );
}

/** Letters mixed with digits, and not in the way of a name or a debugger's number. */
function looksGenerated(value: string): boolean {
  const isNumber = /^(?:\d+|[\da-f]{8}|[\da-f]{16})$/i.test(value);
  const isName =
    value.length <= 60 && value.split(/[_.-]+/).every((word) => /^(?:[a-z]*(?:[A-Z][a-z]+)*|[A-Z]+)\d?$/.test(word));
  return value.length >= 8 && !isNumber && !isName && isNoPlaceholder(value);
}

/** Rules out what stands for a password in an example, or has been masked already. */
function isNoBlank(value: string): boolean {
  return !/^(?:[*x]+|\$\w+|\$\{\w+\}|<.*>)$/i.test(value);
}

/** A long run of letters is no word either. */
function couldBeAKey(value: string): boolean {
  return looksGenerated(value) || /^[a-z]{20,}$/i.test(value);
}

/** What secretlint's rules for particular services leave out. */
export const SECRET_PATTERNS: readonly SecretPattern[] = [
  { kind: 'AWS access key', pattern: /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g },
  { kind: 'JSON web token', pattern: /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g },
  {
    kind: 'API token',
    pattern:
      /(?<![\w-])(?:gh[pousr]_|github_pat_|glpat-|[sr]k_(?:live|test)_|sk-|xox[abprs]-|hf_|npm_|pypi-|AIza|hvs\.)(?=[\w-]*[\dA-Z])[\w-]{20,}/g,
    isSecret: couldBeAKey,
  },
  {
    kind: 'authorization header',
    pattern: /\b(?:Bearer|Authorization: (?:Basic|token)) +(?<secret>[\w.~+/-]{8,}=*)/g,
    isSecret: couldBeAKey,
  },
  {
    kind: 'cookie or signature',
    pattern: /(?:\bCookie: [\w.-]{1,40}|[?&](?:sig|(?:X-Amz-)?Signature))=(?<secret>[\w%.+/-]{16,})/g,
    isSecret: couldBeAKey,
  },
  { kind: 'password in a URL', pattern: /:\/\/[^\s:/@]*:(?<secret>[^\s/"']+)@/g, isSecret: isNoBlank },
  { kind: 'password hash', pattern: /(?<![\w$])\$(?:[15689y]|1a|2[aby])\$(?<secret>[\w./$]{16,})/g },
  // In an assignment.
  {
    kind: 'password',
    pattern:
      /(?:passw(?:or)?d|passphrase|[_;]pwd|_pass|\bpsk)(?:\\?["'])?(?:=|: *(?=\\?["'])| = (?=["']))(?:\\?(["'])(?<quoted>(?! )(?:(?!\\?\1).){4,200})\\?\1(?!\w)|["']?(?<secret>[^\s"'&;()]{3,200}[^\s"'&;(),\]}\\])(?![^\s"'&;,]{0,200}\())/gi,
    isSecret: isNoPlaceholder,
  },
  // Among a command's arguments, or in a configuration.
  {
    kind: 'password',
    pattern:
      /(?:--password |\bsshpass -p ?|^[ \t]*(?:- )?password: +(?=\S+$)|\b(?:secret|password) [05789] |\b(?:IDENTIFIED BY|PASSWORD|ConvertTo-SecureString) (?=["']))(?:(["'])(?<quoted>(?! )(?:(?!\1).){4,200})\1(?!\w)|["']?(?<secret>[^\s"']{4,}))/gim,
    isSecret: isNoPlaceholder,
  },
  {
    kind: 'password',
    pattern:
      /(?: -p(?<=\bmysql(?:dump|admin)?(?= )[^\n|;&]{0,400})|\s(?:-u ?|--user[ =])(?<=\bcurl(?= )(?:.|\\\n){0,4000})["']?[\w.@-]{1,64}:)["']?(?<secret>[^\s"']{3,}[^\s"';])/g,
    isSecret: isNoPlaceholder,
  },
  { kind: 'password', pattern: /\bsqlplus \w{1,30}\/["']?(?<secret>[^\s"'@]{4,})/g, isSecret: isNoPlaceholder },
  // After a word that sentences have too.
  {
    kind: 'password',
    pattern:
      /(?:password(?: ?[=:])?|\benable secret|\bsnmp-server community|\bkey-string|--token|--api-key) (?<secret>[^\s"'()<>[\]]{8,})(?=[\s"']|$)/gi,
    isSecret: (value) => /\d/.test(value) && looksGenerated(value),
  },
  {
    kind: 'token or key',
    pattern:
      /(?:token|secret|(?:api|access|account|private|secret|client)[_-]?key|_key(?==\S{20}))(?:[_-]?(?:key|id|data|value|base|access_key))?(?:\\?["'])?(?: ?[=:] ?| (?=\S{20}))(?:\\?["'])?(?<secret>(?<=["'])[^\s"']{7,}[^\s"'\\]|[\w+/.~-]{8,}=*(?![\w+/.~(-]))/gi,
    isSecret: couldBeAKey,
  },
];

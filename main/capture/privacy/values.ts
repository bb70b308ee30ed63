import { isVariableName, type Label } from './labels';

// What a value's own spelling says about whether it is a secret.

const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const WORD =
  /^(?:id|by|to|of|is|in|on|at|or|db|my|no|up|as|if|it|io|os|ip|ok|(?=.*[aeiouy])(?!.*[^aeiouy]{5})[a-z]{3,})$/i;

/** Random text in mixed case has many short runs with a vowel, but few of them start as a word does. */
const ODD_START = /^(?=[A-Z])(?!S[ckmnptwlq]|[BCFGP][lr]|[DT]r|[CGPSTW]h|Tw|Wr|Db$)[^AEIOUY][^aeiouyAEIOUY]/;

/** The share of a text's letters and digits that stand in nothing that could be a word. */
function noiseIn(text: string): number {
  const hasLowerCase = /[a-z]/.test(text);
  let [noise, all] = [0, 0];
  for (const piece of text.match(PIECE) ?? []) {
    all += piece.length;
    if (!WORD.test(piece) || (hasLowerCase && ODD_START.test(piece))) noise += piece.length;
  }
  return all === 0 ? 0 : noise / all;
}

/** An identifier, a host's or a file's name: words, and short parts such as `v2` among them. */
function isName(value: string): boolean {
  const parts = value.split(/[_./:-]+/).filter((part) => part !== '');
  const isWordy = (part: string): boolean => noiseIn(part) < 0.25 && !/\d[a-z]+\d/i.test(part);
  return /^[\w./:-]+$/.test(value) && parts.some(isWordy) && parts.every((part) => part.length <= 5 || isWordy(part));
}

const PLACEHOLDER = new RegExp(
  `^(?:${[
    String.raw`none|null|nil|nullptr|undefined|true|false|yes|no|on|off|empty|unset|unknown|n/a|\W*|x{3,}`,
    'required|optional|denied|incorrect|invalid|missing|expired|changed|enabled|disabled|redacted|hidden|masked|filtered',
    String.raw`pass(?:word|wd|phrase)|your[\w-]*|[\w-]*[_-]here|.*\*{3}.*|.*(?:\.{3}|…)`,
    // A variable or a template, in the syntax of a shell, cmd, Python, Go or Ruby.
    String.raw`\$[A-Z_][A-Z\d_]*|\$[a-z_]+(?:[A-Z][a-z]+)*\d?|\$env:\w+|\$?\{.*\}|\$[({].*|\{\{.*|#\{.*|%\w+%|%\(?\w*\)?s`,
    String.raw`<.*>|\([a-z ]+\)?|\[[a-z ]+\]|!\w+ .*`,
  ].join('|')})$`,
  'i',
);
const LOCATION =
  /^(?:[a-z][a-z\d+]*:\/\/|arn:|[a-z]:\\|(?:~|\.\.?)\/)|^[\w.+-]+@[a-z\d-]+\.[a-z.]+$|^[\w./-]+\.(?:txt|json|ya?ml|pem|key|crt|pub|log|csv|[cjt]s|py|go|rs|sh|md|png|gz)$/i;

/** It stands where a secret would, and only says that there is one, or where to find it. */
export function isPlaceholder(value: string): boolean {
  const isPath = /^\/[\w.-]+(?:\/[\w.-]*)*$/.test(value) && (noiseIn(value) < 0.5 || !/[A-Z]/.test(value));
  // A password may start with a dollar too.
  const isRandomAfterDollar = /^\$\w+$/.test(value) && /[a-z]/.test(value) && /\d\D/.test(value);
  return (PLACEHOLDER.test(value) && !isRandomAfterDollar) || LOCATION.test(value) || isPath;
}

const TYPE =
  /^&?(?:'\w+ )?(?:string|str|bytes|text|varchar|char|any|number|int|bool|boolean|object|secret(?:str|string)|securestring)\b[?!]?(?![\w@#$%^&*+-])/i;
/** The start of a call, a subscript or a generic type. */
const CALL = /^[&*]?([\w$]{2,}(?:(?:\.|::|->)[\w$]+)*)!?(?:[([<](?:[\])"'&$]|[a-z_]\w*(?:[\])>,.(<]|$)|\d\]|$))/i;
const REFERENCE =
  /^[&*$@]?(?:(?:self|this|args|opts|options|config|cfg|settings|env|var|process)(?:\.|->)[\w.]+|[\w.>-]*(?:pass(?:word|wd)|pwd)\d?)$/i;

/** The start of any method's call or subscript, or a regular expression. A password may look so, but only where no code stands. */
const EXPRESSION = /^[(!]*[a-z_]\w*(?:(?:\.[a-z_]\w*)+[([]|\[[a-z_]*:|\(`)|^\/.*[\\|]/;

/** A type, a call, or the name of a variable that holds the secret. */
function isCode(value: string, name: string): boolean {
  const called = CALL.exec(value)?.[1];
  if (called !== undefined && noiseIn(called) < 0.5) return true;
  // The environment has no code in it, and a password there is often made of just such words.
  return TYPE.test(value) || (REFERENCE.test(value) && !isVariableName(name)) || isVariableName(value);
}

export function isProse(value: string): boolean {
  return /(?:^| )(?:a|an|the|is|are|was|be|not|no|must|should|cannot|can|to|for|of|or|if|has|your|please|enter|try|too|password|failed|failure)(?=[ .,!:]|$)/i.test(
    value.includes(' ') ? value : '',
  );
}

const NUMBER = /^(?:0[xn][\da-f`]+|[\d\s:.,+/TZ-]+|[\da-f]{8}`[\da-f]{8})$/i;
const VERSION = /^[v^~]?\d+(?:\.\d+){1,3}(?:[-+~][\w.+~-]{1,24})?$/;

/** More than a word, a name, a number or a version. */
export function looksGenerated(value: string, shortest = 8): boolean {
  const bare = value.replace(/[.,;:!?)]+$/, '');
  return (
    value.length >= shortest &&
    !NUMBER.test(bare) &&
    !VERSION.test(bare) &&
    !isName(bare) &&
    /^\P{L}*[a-z]/iu.test(value)
  );
}

/** Long, and in one of the alphabets that keys are written in. */
export function looksRandom(value: string): boolean {
  return /^(?:base64:)?[\w+/.~%-]{16,}=*$/.test(value) && looksGenerated(value) && noiseIn(value) >= 1 / 3;
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Debuggers print such numbers everywhere, also after the word "token". */
const REGISTER = /^(?:[\da-f]{8}){1,2}$/i;

/**
 * How a value stands after its label. `quoted` and `data` are surely values, as in a string or a file of settings.
 * `unsure` may as well be code or the next word of a sentence.
 */
export type Standing = 'quoted' | 'data' | 'unsure';

/** `name` is the label as it is written. */
export function isSecret(value: string, label: Label, name: string, standing: Standing): boolean {
  if (value.length < 4 || isPlaceholder(value) || isProse(value)) return false;
  if (standing === 'quoted' ? isVariableName(value) : isCode(value, name)) return false;
  if (label === 'password' && standing !== 'unsure') return !/^0x[\da-f]+$/i.test(value);
  if (standing === 'unsure' && EXPRESSION.test(value)) return false;
  if (/\s/.test(value))
    return standing === 'quoted' && value.split(' ').every((word) => /\d/.test(word) && looksGenerated(word, 4));
  if (REGISTER.test(value) && (standing === 'unsure' || !/[_-]/.test(name))) return false;
  if (label === 'password') return looksGenerated(value, 6) || /^[a-z]{5,}\d+$/i.test(value);
  return label === 'token' ? looksGenerated(value) : looksRandom(value) && !UUID.test(value);
}

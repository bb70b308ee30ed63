/**
 * What a name says about the value that follows it. Any text may be a `password`. A `token` has to be more than a name,
 * and a `key` has to look random, since maps, caches and tables have keys too.
 */
export type Label = 'password' | 'token' | 'key';

/** Every name that `labelOf` knows has one of these in it. */
export const LABEL_HINT = /pass|pw|psk|token|secret|key|auth|credential|sess|salt|_pat\b/gi;

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);

const PASSWORD = oneOf(`.*pass(?:word|wd|phrase|code) (?:require|store|key|user|db|root|admin|ssh|smtp)pass
  (?:db|user|admin)?pwd (?:root|bind)pw psk masterauth`);
const TOKEN = oneOf('.*token .*secret credentials? (?:api|access|secret|private|auth|app|license)key');
const KEY = oneOf('auth .*sess(?:ion)?id salt pat');

/** Words before `secret` that make it a value, and not the name of an entry in a store. */
const CHOSEN_SECRET = oneOf('jwt client session app api webhook cookie shared signing hmac auth nextauth consumer');
/** Words before `key` that make it a secret. */
const SECRET_KEY =
  oneOf(`api access private account client master signing encryption unseal recovery app license licence
  shared preshared auth subscription admin service session`);
/** Words before `key`, `token` or `pass` that make it harmless. */
const HARMLESS = oneOf(`public pub publishable cache sort partition range hash foreign idempotency host routing object s
  row lookup ssh gpg pgp kms dedup next page continuation pagination cancellation tests? checks? render`);
/** Words that may follow a label, and leave the value the secret itself. */
const STILL_THE_VALUE = oneOf(
  'key data value base b string str text plain raw hex hash prod production dev staging old new',
);
/** Words after a label that make the value a fact about the secret. */
const ABOUT_THE_VALUE = oneOf(`name names file path dir url uri endpoint arn ref type length size count version id uid
  fingerprint digest checksum sha algorithm encryption method policy prefix expires expiry ttl pair`);

/** `name` is an identifier in any style, or two words of a sentence. */
export function labelOf(name: string): Label | undefined {
  const words = (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
  // Vault's `secret_id` is the secret itself, and so is a session's id.
  if (/(?:secret|session)[_ -]?id$/i.test(name)) return /secret/i.test(name) ? 'token' : 'key';
  const isVariable = isVariableName(name);
  let isSure = true;
  for (let at = words.length - 1; at >= 0; at--) {
    const word = words[at] ?? '';
    const label = labelOfWord(word, words[at - 1] ?? '', isVariable);
    if (label) return label === 'harmless' ? undefined : isSure ? label : 'key';
    if (ABOUT_THE_VALUE.test(word)) return undefined;
    isSure &&= STILL_THE_VALUE.test(word);
  }
  return undefined;
}

/** As in the environment: capitals, in more than one word. */
export function isVariableName(name: string): boolean {
  return /^[A-Z\d]+(?:_+[A-Z\d]+)+$|^[A-Z]+PASSWORD$/.test(name);
}

function labelOfWord(word: string, before: string, isVariable: boolean): Label | 'harmless' | undefined {
  if (PASSWORD.test(word)) return 'password';
  if (KEY.test(word)) return 'key';
  if (!TOKEN.test(word) && !/^(?:key|pass|pw)$/.test(word)) return undefined;
  if (HARMLESS.test(before)) return 'harmless';
  if (word === 'pass' || word === 'pw') return isVariable ? 'password' : 'token';
  if (word === 'secret' && CHOSEN_SECRET.test(before)) return 'password';
  if (word !== 'key') return 'token';
  if (before === 'secret') return isVariable ? 'password' : 'token';
  return isVariable || SECRET_KEY.test(before) ? 'token' : 'key';
}

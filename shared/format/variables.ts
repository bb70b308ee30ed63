import type { Demo } from './demo';
import type { ResponseFile } from './response';
import type { Token } from './token';

/** Says which time in the script this is, for a command that the script runs more than once. It counts from 1. */
export const TIME_IN_SCRIPT = 'time-in-script';

export interface VariableUse {
  readonly name: Token;
  readonly role: 'set' | 'tested' | 'printed';
  /** The value set or tested, where the file alone tells. */
  readonly value?: string;
}

const uses = new WeakMap<ResponseFile, VariableUse[]>();

export function variableUses(response: ResponseFile): VariableUse[] {
  const found = uses.get(response) ?? [...findUses(response)];
  uses.set(response, found);
  return found;
}

function* findUses(response: ResponseFile): Generator<VariableUse> {
  for (const statement of response.statements) {
    if ('test' in statement && statement.test)
      yield { name: statement.test.name, role: 'tested', value: statement.test.value.text };
    if (statement.kind === 'ask') yield { name: statement.name, role: 'set' };
    if (!('template' in statement)) continue;
    const [first, ...others] = statement.template;
    if (statement.kind === 'assign') {
      yield {
        name: statement.name,
        role: 'set',
        value: typeof first === 'string' && others.length === 0 ? first : undefined,
      };
    }
    for (const part of statement.template) if (typeof part !== 'string') yield { name: part, role: 'printed' };
  }
}

export function allVariableUses(demo: Demo): VariableUse[] {
  return [...demo.responses.values()].flatMap(variableUses);
}

/** The variables that the engine sets by itself. */
export function builtInVariables(demo: Demo): string[] {
  const stars = demo.rules.reduce(
    (most, { kind, command }) => (kind === 'pattern' ? Math.max(most, command.text.split('*').length - 1) : most),
    0,
  );
  return ['prompt', 'command', TIME_IN_SCRIPT, ...Array.from({ length: stars }, (_, index) => String(index + 1))];
}

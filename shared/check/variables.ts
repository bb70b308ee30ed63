import type { Demo } from '../format/demo';
import { type Diagnostic, warning } from '../format/diagnostic';
import { limitedSuggestions } from '../format/near-miss';
import { quote } from '../format/quote';
import { allVariableUses, builtInVariables } from '../format/variables';

export function* checkVariables(demo: Demo): Generator<Diagnostic> {
  const suggest = limitedSuggestions();
  const all = allVariableUses(demo);
  const set = new Set([
    ...builtInVariables(demo),
    ...all.filter((use) => use.role === 'set').map((use) => use.name.text),
  ]);
  for (const { name, role } of all) {
    if (set.has(name.text)) continue;
    const { hint, fixes } = suggest(name.text, () => set);
    const message = `The variable ${quote(name.text)} is ${role} but never set, so it is always empty.${hint || ' Set it with @let.'}`;
    yield warning(name.place, 'unset-variable', message, ...fixes);
  }
}

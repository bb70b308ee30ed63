import type { Demo } from '../format/demo';
import { allVariableUses, variableUses } from '../format/variables';
import { isPlain, PLAIN, styleAfter } from './style';

/** Whether a response prints a variable that leaves a colour on, as after `@set red=\e[31m`. */
export function printsColourVariable(demo: Demo, path: string): boolean {
  const response = demo.responses.get(path);
  const printed = response ? variableUses(response).filter(({ role }) => role === 'printed') : [];
  const names = new Set(printed.map(({ name }) => name.text));
  return (
    names.size > 0 &&
    allVariableUses(demo).some(
      ({ name, role, value }) =>
        role === 'set' && names.has(name.text) && value?.includes('\x1b') && !isPlain(styleAfter(PLAIN, value)),
    )
  );
}

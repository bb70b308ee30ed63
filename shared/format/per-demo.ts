import type { Demo } from './demo';

/** Works something out about a demo when it is first asked for, and keeps it for as long as the demo lives. */
export function perDemo<Value>(workOut: (demo: Demo) => Value): (demo: Demo) => Value {
  const known = new WeakMap<Demo, { value: Value }>();
  return (demo) => {
    const kept = known.get(demo) ?? { value: workOut(demo) };
    known.set(demo, kept);
    return kept.value;
  };
}

import type { Window } from '../strategies/strategy.ts';

/** Remembers values by name. */
export function memo(): Window['once'] {
  const known = new Map<string, unknown>();
  return <Value>(name: string, compute: () => Value): Value => {
    if (!known.has(name)) known.set(name, compute());
    return known.get(name) as Value;
  };
}

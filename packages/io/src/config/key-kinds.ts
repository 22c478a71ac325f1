/**
 * How the value of a key is read. A name such as 0700, TRUE or 1E3 must stay as it is written, and the keys of a map by
 * name are the user's own, whatever they look like.
 */
export type Kind = 'settings' | 'names' | 'numbers by name' | 'names by name' | 'plain';

const KEYS_BY_KIND: Partial<Record<Kind, string[]>> = {
  names: [
    ...['assets', 'path', 'columns', 'exclude', 'field', 'dateColumn', 'assetColumn', 'encoding', 'caveat'],
    ...['title', 'name', 'baseline', 'factor', 'by', 'is'],
  ],
  'numbers by name': ['minWeight', 'maxWeight', 'targets', 'bps'],
  'names by name': ['where'],
  plain: ['options', 'simulate'],
};

const KINDS = new Map(Object.entries(KEYS_BY_KIND).flatMap(([kind, keys]) => keys.map((key) => [key, kind as Kind])));

export function isByName(kind: Kind): boolean {
  return kind.endsWith('by name');
}

/** The kind of a key in a map of kind `parent`. The entries of a list are of the list's kind. */
export function kindOf(key: string, parent: Kind): Kind {
  if (parent === 'names by name') return 'names';
  if (parent === 'numbers by name' || parent === 'plain') return 'plain';
  return KINDS.get(key) ?? 'settings';
}

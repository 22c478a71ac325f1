import { countOf } from '@robustfolio/core';
import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from 'yaml';
import { isByName, type Kind, kindOf } from './key-kinds.ts';

/** Both count a config with its aliases written out. */
export const MOST_VALUES = 250_000;
export const MOST_BYTES = 20_000_000;
const MOST_DEPTH = 100;

export class YamlFault extends Error {
  readonly offset: number;

  constructor(message: string, range?: readonly number[] | null) {
    super(message);
    this.offset = range?.[0] ?? 0;
  }
}

/** Sets a key even if it is `__proto__`. */
export function put(map: object, key: string, value: unknown): void {
  Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * A parsed document as plain data, in time that is linear in what comes out. The yaml package's own `toJS` shares
 * what is aliased, so its limit does not bound the work of whoever reads the result, and it loses how a name was written.
 */
export function plainValue(root: unknown, rootKind: Kind): unknown {
  const anchors = new Map<string, unknown>();
  const targets = new Map<Alias, unknown>();
  /** The outermost one that is being written out. */
  let alias: Alias | undefined;
  let [values, characters] = [0, 0];

  const fault = (node: unknown, message: string): YamlFault =>
    new YamlFault(message, isNode(node) ? node.range : undefined);
  const pastLimit = (node: unknown, limit: string): YamlFault =>
    fault(alias ?? node, `${alias ? 'its aliases cannot be expanded, since ' : ''}a config may ${limit}. Shorten it.`);

  function read(node: unknown, kind: Kind, depth: number): unknown {
    if (isAlias(node)) return readAlias(node, kind, depth);
    if (++values > MOST_VALUES) throw pastLimit(node, `hold ${countOf(MOST_VALUES, 'key', 'keys and values')}`);
    if (depth > MOST_DEPTH) throw pastLimit(node, `be nested ${MOST_DEPTH} deep`);
    if (!alias && isNode(node) && node.anchor) anchors.set(node.anchor, node);
    if (isMap(node)) return readMap(node, kind, depth + 1);
    if (isSeq(node)) return node.items.map((item) => readEntry(item, kind, depth + 1));
    if (!isScalar(node)) return null;
    characters += node.source?.length ?? 0;
    if (characters > MOST_BYTES) throw pastLimit(node, `hold ${MOST_BYTES / 1e6} MB of text`);
    return scalarValue(node, kind);
  }

  function readAlias(node: Alias, kind: Kind, depth: number): unknown {
    // An anchor's name may be used again further down, so an alias keeps what it first meant.
    const target = targets.get(node) ?? anchors.get(node.source);
    if (!target) {
      throw fault(node, `*${node.source} refers to no anchor &${node.source} above it. Put text in quotes.`);
    }
    targets.set(node, target);
    const outer = alias;
    alias ??= node;
    const value = read(target, kind, depth);
    alias = outer;
    return value;
  }

  /** A key, or an entry of a list. These cannot be left out, so a name here may even be null. */
  function readEntry(node: unknown, kind: Kind, depth: number): unknown {
    return read(node, kind, depth) ?? (kind === 'names' && isScalar(node) && node.source ? node.source : null);
  }

  function readMap({ items }: YAMLMap, kind: Kind, depth: number): object {
    const entries = new Map<string, unknown>();
    const merged: unknown[] = [];
    for (const { key, value } of items) {
      if (isScalar(key) && typeof key.value === 'symbol') {
        merged.push(read(value, kind, depth));
        continue;
      }
      const name = readEntry(key, 'names', depth);
      if (typeof name !== 'string') throw fault(key ?? value, 'a key is missing, or is not text. Put it in quotes.');
      if (entries.has(name)) throw fault(key, `Map keys must be unique, and "${name}" is there twice. Keep one.`);
      if (name === '__proto__' && kind !== 'plain' && !isByName(kind)) {
        throw fault(key, 'there is no key "__proto__". Remove it.');
      }
      entries.set(name, read(value, kindOf(name, kind), depth));
    }
    for (const source of merged.flat()) {
      if (typeof source !== 'object' || source === null || Array.isArray(source)) {
        throw fault(items[0].key, '<< merges maps only. Give it a map, or an alias of one.');
      }
      for (const [name, value] of Object.entries(source)) if (!entries.has(name)) entries.set(name, value);
    }
    return Object.fromEntries([...entries].filter(([, value]) => value !== null));
  }

  return read(root, rootKind, 0);
}

function scalarValue({ value, source = '' }: Scalar, kind: Kind): unknown {
  if (value === null && /^(null|~|)$/.test(source)) return null;
  // Tags such as !!binary and !!timestamp would make objects.
  const isPlain = value === null || ['string', 'number', 'boolean'].includes(typeof value);
  return kind === 'names' || !isPlain ? source : value;
}

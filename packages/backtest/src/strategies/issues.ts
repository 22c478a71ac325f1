import type * as z from 'zod';

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys',
  record: 'a map of keys',
};

function keyPath(path: readonly PropertyKey[]): string {
  const joined = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return joined.slice(1) || 'The config';
}

/** Words for the faults that the schema has none of its own for. */
export function issueMessage(issue: z.core.$ZodRawIssue): string | undefined {
  const found = `is ${shown(issue.input)}.`;
  if (issue.code === 'invalid_type') return `${found} Give ${KINDS[issue.expected] ?? issue.expected}.`;
  if (issue.code === 'invalid_union') return found;
  if (issue.code === 'too_big') return `${found} It must be ${issue.inclusive ? 'at most' : 'below'} ${issue.maximum}.`;
  if (issue.code !== 'too_small') return undefined;
  if (issue.origin === 'array' || issue.origin === 'string') return 'is empty. Fill it in, or leave the key out.';
  return `${found} It must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}.`;
}

function shown(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'empty';
  if (value === Number.NEGATIVE_INFINITY) return 'not finite (for short sales without a limit, -1000 will do)';
  if (value === Number.POSITIVE_INFINITY) return 'not finite';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** A sentence for each fault. Of a key's several forms, the one that the user came closest to is explained. */
export function explain(issue: Issue, parent: readonly PropertyKey[] = []): string[] {
  const path = [...parent, ...issue.path];
  if (issue.code !== 'invalid_union') return [`${keyPath(path)} ${issue.message}`];
  const tried = issue.errors.filter((form) => kindsWanted(form).length === 0);
  if (tried.length > 0) {
    const closest = (tried.some(isForList) ? tried.filter(isForList) : tried).reduce((best, form) =>
      distance(form) < distance(best) ? form : best,
    );
    return closest.flatMap((inner) => explain(inner, path));
  }
  return [`${keyPath(path)} ${issue.message} Give ${[...new Set(issue.errors.flatMap(kindsWanted))].join(', or ')}.`];
}

/** An enum finds fault with any value, so a list is explained by the form that looked inside it. */
function isForList([first]: Issue[]): boolean {
  return typeof first.path[0] === 'number' || (first.code === 'too_small' && first.origin === 'array');
}

/** What a form wants, if the value is not even of its kind. */
function kindsWanted([first]: Issue[]): string[] {
  if (first.path.length > 0) return [];
  if (first.code === 'invalid_type') return first.expected === 'int' ? [] : [KINDS[first.expected] ?? first.expected];
  if (first.code !== 'invalid_union') return [];
  const inner = first.errors.map(kindsWanted);
  return inner.every((kinds) => kinds.length > 0) ? inner.flat() : [];
}

function distance(form: Issue[]): number {
  const weight = (issue: Issue): number => {
    if (issue.code === 'unrecognized_keys') return issue.keys.length * (issue.message.includes('Did you mean') ? 1 : 3);
    return 1;
  };
  return form.reduce((sum, issue) => sum + weight(issue), 0);
}

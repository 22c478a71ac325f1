import { countOf, InputError } from '@robustfolio/core';
import {
  type Document,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type YAMLError,
} from 'yaml';
import type { Kind } from './key-kinds.ts';
import { MOST_VALUES, plainValue, YamlFault } from './plain-value.ts';

/** Spaces, commas and line ends are tokens too. The parser's memory goes by their number. */
const MOST_TOKENS = 6 * MOST_VALUES;

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: 'Write paths with / or in single quotes.',
  TAB_AS_INDENT: 'Indent with spaces.',
};

export interface ParsedYaml {
  value: unknown;
  /** The line of a key, or of the nearest key above it that is there. */
  lineOf(path: readonly (string | number)[]): number | undefined;
}

/** Reads YAML or JSON. A key without a value counts as left out. */
export function parseYaml(text: string, label: string, kind: Kind = 'settings'): ParsedYaml {
  checkLength(text, label);
  const lineCounter = new LineCounter();
  try {
    const document = documentOf(text, lineCounter);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw new YamlFault(`${fault.message}. ${REMEDIES[fault.code] ?? 'Correct the YAML there.'}`, fault.pos);
    return {
      value: plainValue(document.contents, kind),
      lineOf: (path) => lineOf(document.contents, path, lineCounter),
    };
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${label} is nested too deeply. Write it more plainly.`);
    if (!(error instanceof YamlFault)) throw error;
    throw new InputError(`${label}, line ${lineCounter.linePos(error.offset).line || 1}: ${error.message}`);
  }
}

function documentOf(text: string, lineCounter: LineCounter): Document {
  const { stackTraceLimit } = Error;
  // The parser goes on after a fault, and a million stack traces would fill the heap.
  Error.stackTraceLimit = 0;
  try {
    // Its own search for repeated keys is quadratic.
    return parseDocument(text, { lineCounter, merge: true, prettyErrors: false, uniqueKeys: false });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Refuses what is sure to be too long, before the parser has to hold it. */
function checkLength(text: string, label: string): void {
  if (text.length <= MOST_VALUES) return;
  let [tokens, openings] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token.length === 1 && '[{-?:'.includes(token)) openings++;
    if (++tokens <= MOST_TOKENS && openings <= MOST_VALUES) continue;
    throw new InputError(
      `${label} is too long for a config, which may hold ${countOf(MOST_VALUES, 'key and value', 'keys and values')}. ` +
        'Is it a data file? If not, shorten it.',
    );
  }
}

/** What came along when a config was copied from a page, and cannot be seen or looks harmless. */
export function pastingFault(text: string, label: string): string | undefined {
  const lineAt = (index: number): string => `${label}, line ${text.slice(0, index).split('\n').length}`;
  const fence = /^ {0,3}(```|~~~)/m.exec(text);
  if (fence) {
    return `${lineAt(fence.index)}: ${fence[1]} is a Markdown fence, and no part of the config. Remove that line, and the one that closes it.`;
  }
  // Within a comment, or between two words, such a space is harmless.
  const spaces = /#.*|(?<!\w)([\u00A0\u2000-\u200B\u202F\u3000])|([\u00A0\u2000-\u200B\u202F\u3000])(?!\w)/g;
  for (const { 1: before, 2: after, index } of text.matchAll(spaces)) {
    const code = (before ?? after)?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    if (!code) continue;
    const name = /00A0|2007|202F/.test(code) ? 'a no-break space' : 'an unusual space';
    return `${lineAt(index)}: there is ${name} (U+${code}), which YAML takes for a letter. Replace each one in the file with an ordinary space.`;
  }
  return undefined;
}

function lineOf(root: unknown, path: readonly (string | number)[], lines: LineCounter): number | undefined {
  let [node, line] = [root, undefined as number | undefined];
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.source === step) : undefined;
    const marker = (pair ? pair.key : isSeq(node) ? node.items[Number(step)] : undefined) as Node | undefined;
    if (!marker?.range) break;
    line = lines.linePos(marker.range[0]).line;
    node = pair ? pair.value : marker;
  }
  return line;
}

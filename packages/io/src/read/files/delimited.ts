import { setting } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import Papa from 'papaparse';
import type { Detection } from './encoding.ts';
import { LIMITS } from './limits.ts';
import type { Bytes } from './paths.ts';
import type { Line, OpenOptions, Table } from './table.ts';
import { endlessLine, textBlocks } from './text.ts';

/** The comma comes last, because it is also found in the numbers of the others' tables. */
const DELIMITERS = ['\t', ';', '|', ','];
const SNIFFED_LINES = 50;

export function delimitedTable(bytes: Bytes, stem: string, options: OpenOptions): Table {
  const noteEncoding = ({ encoding, certain }: Detection): void => {
    const otherwise = options.role
      ? `name the encoding, as in ${setting(options.role, 'encoding', 'gbk')}`
      : 'save it as UTF-8';
    const message = `not UTF-8, so read as ${encoding}.${certain ? '' : ` If names look wrong, ${otherwise}.`}`;
    table.notes[0] = { level: certain ? 'info' : 'warning', kind: 'encoding', message };
  };
  const table: Table = {
    label: bytes.label,
    stem,
    notes: [],
    async *batches() {
      let rest = '';
      let lines = 0;
      const parse = (): Line[] => {
        table.delimiter ??= sniffDelimiter(rest);
        const parsed = parseLines(tidied(rest, table.delimiter), table.delimiter);
        if (parsed.broken !== undefined) throw openQuote(bytes.label, lines + parsed.broken + 1);
        rest = parsed.rest;
        lines += parsed.lines.length;
        return parsed.lines;
      };
      for await (const block of textBlocks(bytes, noteEncoding, options)) {
        rest += block;
        const enoughToSniff = rest.length > LIMITS.lineLength / 2;
        if (table.delimiter || enoughToSniff || rest.split('\n', SNIFFED_LINES).length === SNIFFED_LINES) yield parse();
        if (rest.length > LIMITS.lineLength) throw endlessLine(bytes.label);
      }
      if (rest !== '') yield parse();
      if (rest !== '') throw openQuote(bytes.label, lines + 1);
    },
  };
  return table;
}

/** `rest` is a row whose quoted cell goes on in the next block. `broken` is a row that swallowed the ones after it. */
function parseLines(text: string, delimiter: string): { lines: Line[]; rest: string; broken?: number } {
  if (!text.includes('"')) return { lines: text.split('\n').slice(0, -1), rest: '' };
  const { data, meta, errors } = new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, true);
  const broken = (errors as Papa.ParseError[]).find(({ row = 0 }) => data[row]?.join('').includes('\n'))?.row;
  return { lines: data, rest: text.slice(meta.cursor), broken };
}

function openQuote(label: string, line: number): InputError {
  return new InputError(`${label}, line ${line}: a quotation mark is not closed. Close or remove it.`);
}

/** The delimiter that most lines hold. With none, columns are set apart by spaces. */
function sniffDelimiter(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text);
  if (declared) return declared[1];
  const lines = text.split('\n', 4 * SNIFFED_LINES).map((line) => line.replace(/"[^"]*"/g, 'x').trim());
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const counts = DELIMITERS.map((delimiter) => count(new RegExp(`[${delimiter}]`)));
  const most = Math.max(...counts);
  if (most < count(/\S +[-+]?\.?\d/) / 2) return ' ';
  return DELIMITERS.find((_, index) => most > 0 && counts[index] >= 0.6 * most) ?? ',';
}

/** Papa knows neither runs of spaces as one delimiter, nor a space before an opening quotation mark. */
function tidied(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
  return text.includes(' "') ? text.replace(/([,;\t|]) +"(?![,;\t|\n])/g, '$1"') : text;
}

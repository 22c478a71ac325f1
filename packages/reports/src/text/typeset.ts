import type { Results } from '@robustfolio/backtest';
import { metricsTable } from './metrics-table.ts';

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

export function metricsMarkdown(results: Results): string {
  const { header, units, rows, align } = metricsTable(results);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const escaped = (cells: string[]): string =>
    line(cells.map((cell) => oneLine(cell).replace(/[\\`*_[\]<>|&$~]/g, '\\$&')));
  const headings = header.map((label, column) => (units[column] ? `${label} (${units[column]})` : label));
  return escaped(headings) + line(align.map((side) => (side === 'left' ? ':--' : '--:'))) + rows.map(escaped).join('');
}

const LATEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // At the start of a row, these would be read as arguments of the \\ or the rule before it.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  '–': '--',
  '×': '$\\times$',
  '"': '\\textquotedblright{}',
  θ: '$\\theta$',
  ω: '$\\omega$',
};

const escapeLatex = (text: string): string =>
  oneLine(text).replace(/[\\~^<>|[\]*–×"θω&%$#_{}]/g, (character) => LATEX[character] ?? `\\${character}`);

/** A `tabular` for the booktabs package. */
export function metricsLatex(results: Results): string {
  const { header, units, rows, align } = metricsTable(results);
  const cell = (text: string, column: number): string =>
    align[column] === 'right' ? escapeLatex(text).replace(/^-(?=\d)/, () => '$-$') : escapeLatex(text);
  const line = (cells: string[]): string => `${cells.map(cell).join(' & ')} \\\\`;
  const beyondLatin = rows.some(([name]) => /[^ -ſ]/.test(escapeLatex(name)));
  return [
    `% Needs \\usepackage{booktabs}${beyondLatin ? ', and for these names XeLaTeX or LuaLaTeX with a font that has their letters' : ''}`,
    `\\begin{tabular}{${align.map((side) => side[0]).join('')}}`,
    '\\toprule',
    line(header),
    line(units),
    '\\midrule',
    ...rows.map(line),
    '\\bottomrule',
    '\\end{tabular}\n',
  ].join('\n');
}

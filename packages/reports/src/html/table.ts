import { BLANK } from '../format.ts';
import type { Column, Table } from '../text/table.ts';
import { type Content, html, type Markup } from './markup.ts';

interface TableOptions<Row> {
  id: string;
  /** What the table is, for a screen reader. */
  label: string;
  /** Goes before the text of a row's first cell. */
  mark?(row: Row): Content;
  /** Whether a column is hidden until the reader asks for more. */
  extra?(key: string): boolean;
  sortable?: boolean;
}

export const swatch = (strategy: number): Markup => html`<i class="swatch" data-strategy="${strategy}"></i>`;

export const verdictBadge = (verdict: string, text = verdict): Markup =>
  html`<span class="verdict" data-verdict="${verdict}">${text}</span>`;

export function tableHtml<Row>({ columns, rows }: Table<Row>, options: TableOptions<Row>): Markup {
  const { id, label, mark, extra, sortable = rows.length > 1 } = options;
  const classes = ({ align, key }: Column<Row>): string => `${align}${extra?.(key) ? ' extra' : ''}`;
  const heading = (column: Column<Row>): Markup =>
    html`<th scope="col" class="${classes(column)}" data-key="${column.key}" title="${column.help}">${
      sortable ? html`<button type="button">${column.label}</button>` : column.label
    }${column.unit && html`<small>${column.unit}</small>`}</th>`;
  const cell = (row: Row, column: Column<Row>, place: number): Markup => {
    const { text, value } = column.cell(row);
    if (place === 0) return html`<th scope="row" class="left">${mark?.(row)}${text}</th>`;
    const content = column.key === 'verdict' && text !== BLANK ? verdictBadge(text) : text;
    return html`<td class="${classes(column)}" data-value="${value}">${content}</td>`;
  };
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table id="${id}">
<thead><tr>${columns.map(heading)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${columns.map((column, place) => cell(row, column, place))}</tr>\n`)}</tbody>
</table></div>`;
}

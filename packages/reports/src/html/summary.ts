import type { BacktestResults, Results } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { sum } from 'd3-array';
import { share } from '../format.ts';
import { entriesOf, type Grid, selectedGrids, settingsOf } from '../lineup.ts';
import { allocationTable } from '../text/allocation-tables.ts';
import { headlines } from '../text/headlines.ts';
import { verdictSentence } from '../text/luck-sentences.ts';
import { BENCHMARK_ROW, backtestTable, mainColumns } from '../text/metrics-table.ts';
import { type Column, numberColumn, type Table, textColumn } from '../text/table.ts';
import { selectionNote, tableNotes } from '../text/table-notes.ts';
import { caveatsOf, type Remark, warningsOf } from '../text/warnings.ts';
import { type Content, html, type Markup } from './markup.ts';
import { swatch, tableHtml } from './table.ts';

const MOST_DETAILS = 200;
const MOST_WARNINGS = 3;

function foldedList(summary: string, lines: readonly string[]): Markup {
  const more = lines.length - MOST_DETAILS;
  return html`<details><summary>${summary}</summary><ul>${lines
    .slice(0, MOST_DETAILS)
    .map(
      (line) => html`<li>${line}</li>`,
    )}${more > 0 && html`<li>and ${more} more, in results.json or rebalances.csv</li>`}</ul></details>`;
}

export function remarkHtml({ message, details }: Remark): Markup {
  return html`<li>${details?.length ? foldedList(message, details) : message}</li>`;
}

function warningsHtml(results: Results): Content {
  const warnings = warningsOf(results);
  const rest = warnings.length > MOST_WARNINGS + 1 ? warnings.splice(MOST_WARNINGS) : [];
  const folded = html`<details><summary>${countOf(rest.length, 'more warning')}</summary><ul>${rest.map(remarkHtml)}</ul></details>`;
  return (
    warnings.length > 0 &&
    html`<aside id="warnings" aria-label="Warnings"><ul>${warnings.map(remarkHtml)}</ul>${rest.length > 0 && folded}</aside>`
  );
}

export function openingHtml(results: Results): Markup {
  const [setting, ...findings] = headlines(results);
  const caveats = caveatsOf(results);
  const decided = results.kind === 'backtest' && (results.study !== null || verdictSentence(results).length > 0);
  return html`<p class="setting">${setting}</p>
<div id="findings" class="${decided && 'decided'}">${findings.map((finding) => html`<p>${finding}</p>`)}
${caveats.length > 0 && html`<p id="caveats"><b>Read with care.</b> ${caveats.join(' ')}</p>`}</div>
${warningsHtml(results)}`;
}

const ALSO_SHOWN = [
  'sortino',
  'conditionalValueAtRisk',
  'beta',
  'realConfidence',
  'infeasibleWindows',
  'failedWindows',
];

function tableTitle(results: Results): string {
  const strategies = countOf(entriesOf(results.strategies).length, 'strategy', 'strategies');
  if (results.kind === 'allocation') return `The targets of ${strategies}`;
  const { study, dates } = results;
  if (study) return `${strategies}: medians over the replications${study.coverage.length ? ', and mean coverage' : ''}`;
  const costs = results.strategies.some(({ metrics }) => metrics.costs) ? 'after' : 'without';
  return `${strategies} over the whole period, ${dates[0]} to ${dates.at(-1)}, ${costs} trading costs`;
}

export function tableOf(results: Results, rows?: number[]): Table<number> {
  return results.kind === 'backtest' ? backtestTable(results, rows) : allocationTable(results, rows);
}

function chosenColumn({ strategies }: BacktestResults, selected: number): Column<number> {
  const counts = new Map(strategies[selected].tally.chosen.map(({ name, count }) => [name, count]));
  const total = sum(counts.values());
  const style = { key: 'chosen', label: 'Followed', unit: 'of rebalances', format: share };
  return numberColumn(style, (row) => (counts.get(strategies[row].name) ?? 0) / total);
}

function membersHtml(results: Results, grid: Required<Grid>, extra: (key: string) => boolean): Markup {
  const { members, selected } = grid;
  const { strategies } = results;
  const { name } = strategies[selected];
  const columns = [
    textColumn('strategy', 'Setting', (row: number) => settingsOf(strategies[row])),
    ...(results.kind === 'backtest' && !results.study ? [chosenColumn(results, selected)] : []),
    ...tableOf(results, members).columns.slice(1),
  ];
  return html`<details class="members"><summary>The ${members.length} settings that ${name} chose among</summary>
${results.kind === 'backtest' && html`<p class="small">${selectionNote(results, grid)}</p>`}
${tableHtml({ columns, rows: members }, { id: `members-${selected}`, label: `Members of ${name}`, mark: swatch, extra })}
<p class="tools"><button type="button" data-draw="${[selected, ...members].join()}">Show them in the charts</button></p></details>`;
}

export function metricsHtml(results: Results): Markup {
  const shown = results.kind === 'backtest' && ['chosen', ...mainColumns(results), ...ALSO_SHOWN];
  const extra = (key: string): boolean => shown && !shown.includes(key);
  const mark = (row: number): Markup => (row === BENCHMARK_ROW ? html`<i class="swatch dashed"></i>` : swatch(row));
  return html`<div id="metrics-block"><div class="bar"><h3>${tableTitle(results)}</h3><span class="tools">
${shown && html`<label><input type="checkbox" id="all-metrics"> All metrics</label>`}
<button type="button" data-table="md">Markdown</button><button type="button" data-table="tex">LaTeX</button></span></div>
${tableHtml(tableOf(results), { id: 'metrics', label: 'Metrics', mark, extra })}
<div id="table-notes">${tableNotes(results).map((note) => html`<p class="small">${note}</p>`)}</div>
${selectedGrids(results.strategies).map((grid) => membersHtml(results, grid, extra))}</div>`;
}

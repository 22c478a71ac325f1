import { bisectLeft } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { selectedGrids, settingsOf, shortSettings } from '../lineup.ts';
import { criterionOf, selectingGrid } from '../text/settings.ts';
import type { Chart } from './chart.ts';
import { slotWhere } from './choice.ts';
import { panels, textLimit } from './parts.ts';
import { nameGutter } from './ranges.ts';
import { timelineOf, timeX } from './time.ts';

/** A larger grid gets a line only for each member that was chosen. */
const MOST_LINES = 12;
const MOST_PANELS = 12;

interface Spell {
  member: string;
  date: string;
  until: string;
  onRecord: boolean;
}

/** The stretches in which one member was followed. The first is cut where a record first exists. */
function spellsOf(results: DrawnBacktest, selected: number): Spell[] {
  const { dates, series, strategies, config } = results;
  const track = series.tracks[selected];
  if (!track) return [];
  const { select, rebalance } = selectingGrid(results, strategies[selected].family) ?? {};
  const wait = (select?.lookback ?? 0) + Number(rebalance?.lag ?? config.rebalance.lag);
  const last = dates.length - 1;
  const firstChoice = track.rows[bisectLeft(track.rows, wait)] ?? last;
  return track.choices.flatMap(({ row, member }, i) => {
    const end = track.choices[i + 1]?.row ?? last;
    const cut = Math.min(Math.max(row, firstChoice), end);
    return [
      { member, date: dates[row], until: dates[cut], onRecord: false },
      { member, date: dates[cut], until: dates[end], onRecord: true },
    ].filter(({ date, until }) => date < until);
  });
}

export function selectionChart(results: DrawnBacktest): Chart[] {
  const { strategies, dates } = results;
  const grids = selectedGrids(strategies).slice(0, MOST_PANELS);
  if (grids.length === 0) return [];
  const chart: Chart = {
    name: 'selection',
    title: 'What was chosen when',
    caption:
      "Each choice rests on the members' own earlier returns. Grey: too few of them yet, so the first member was followed.",
    wide: true,
    follows: ['range'],
    draw(view) {
      const timeline = timelineOf(view, dates);
      const label = (index: number): string => (view.standalone ? settingsOf : shortSettings)(strategies[index]);
      const settings = new Map(strategies.map((strategy, index) => [strategy.name, label(index)]));
      const gutter = nameGutter(
        view,
        grids.flatMap(({ members }) => members.map(label)),
      );
      return panels(view, grids, { least: view.width, gutter, shared: [] }, ({ family, members, selected }, width) => {
        const spells = spellsOf(results, selected);
        const lines = members
          .map((index) => strategies[index].name)
          .filter((name) => members.length <= MOST_LINES || spells.some(({ member }) => member === name))
          .map((name) => settings.get(name) ?? name);
        const values = spells.map(({ member, onRecord, ...spell }) => ({
          ...spell,
          span: `${spell.date} to ${spell.until}`,
          setting: settings.get(member),
          why: onRecord ? 'its record' : 'no record yet',
        }));
        const slot = slotWhere(results, (strategy) => strategy.family === family);
        const colours = [slot === undefined ? view.theme.ink : view.theme.series[slot], view.theme.faint];
        return {
          heading: strategies[selected].name,
          subtitle: `By ${criterionOf(results, family)}`,
          height: 20 * lines.length,
          data: { values },
          layer: [
            {
              mark: { type: 'bar', clip: true },
              encoding: {
                x: timeX(timeline, width),
                // Without the type, Vega-Lite reads the scale's domain a second time, as plain numbers.
                x2: { field: 'until', type: 'temporal' } as { field: string },
                y: {
                  field: 'setting',
                  type: 'nominal',
                  scale: { domain: lines, padding: 0.25 },
                  axis: { title: null, grid: true, labelLimit: textLimit(view, gutter), minExtent: gutter },
                },
                color: {
                  field: 'why',
                  scale: { domain: ['its record', 'no record yet'], range: colours },
                  legend: null,
                },
                tooltip: [
                  { field: 'setting', title: 'Followed' },
                  { field: 'span', title: 'From' },
                  { field: 'why', title: 'Why' },
                ],
              },
            },
          ],
        };
      });
    },
  };
  return [chart];
}

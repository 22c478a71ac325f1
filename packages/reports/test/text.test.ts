import { randomStream } from '@robustfolio/core';
import { describe, expect, test } from 'vitest';
import { decimal, money, percent, significant } from '../src/format.ts';
import {
  claimsTable,
  headlines,
  metricsLatex,
  metricsMarkdown,
  metricsTable,
  reportHtml,
  selectionNotes,
  tableNotes,
} from '../src/index.ts';
import { caveatsOf, warningsOf } from '../src/text/warnings.ts';
import { fairLuck } from '../src/verdicts.ts';
import { backtest, PLAIN, study } from './runs.ts';

const results = backtest({ costs: { bps: 10 } });
const studied = study();

const column = ({ header, rows }, label: string) => rows.map((row) => row[header.indexOf(label)]);

test('numbers keep their sense at every size', () => {
  expect([0.1234, -0.00001, 72.456, 3e5].map(percent(1))).toEqual(['12.3%', '0.0%', '7,246%', '30,000,000%']);
  expect(percent(1)(3.21e7)).toBe('3.21 billion%');
  expect([-1.005e-3, 0, 2.5, 123.4, 4e-9].map(significant)).toEqual(['−0.00101', '0', '2.50', '123', '4.0e-9']);
  expect(decimal(2)(-1.5)).toBe('−1.50');
});

test('decimals are those of Intl', () => {
  const random = randomStream(1, 'decimals');
  for (let draw = 0; draw < 2000; draw++) {
    const places = draw % 7;
    const value = Number(((random() - 0.5) * 10 ** (8 * random() - 5)).toFixed(places + (draw % 3)));
    const options = { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: 'negative' };
    expect(decimal(places)(value)).toBe(value.toLocaleString('en-US', options).replace('-', '−'));
  }
  expect([-1234567.005, 999.996].map(money)).toEqual(['−1,234,567.01', '1,000.00']);
});

describe('tables', () => {
  test("hold a backtest's metrics, and a study's medians", () => {
    expect(column(metricsTable(results), 'Sharpe')).toEqual(results.strategies.map((s) => s.metrics.sharpe.toFixed(2)));
    const medians = studied.study.spreads.map(({ diversification }) => diversification.median.toFixed(1));
    expect(column(metricsTable(studied), 'Above 1%')).toEqual(medians);
    expect(column(claimsTable(studied.study), 'Verdict')).toEqual(studied.study.claims.map(({ verdict }) => verdict));
  });

  test('give units, and state a risk-free rate of 0', () => {
    const unitOf = ({ header, units }, label: string) => units[header.indexOf(label)];
    expect(unitOf(metricsTable(results), 'Turnover')).toBe('two-way, a rebalance');
    expect(unitOf(metricsTable(results), 'Sharpe')).toBe('rf = 0');
    expect(unitOf(metricsTable({ ...results, riskFree: results.riskFree.map(() => 1e-4) }), 'Sharpe')).toBe('over rf');
  });

  test('show gross exposure exactly where there are short sales', () => {
    const short = backtest({ strategies: [{ name: 'Short', model: 'nominal', constraints: { minWeight: -0.5 } }] });
    const gross = short.strategies[0].metrics.grossExposure.toFixed(2);
    expect(column(metricsTable(short), 'Gross')).toEqual([gross]);
    expect(headlines(short).join()).toContain(`gross exposure averaged ${gross} times its wealth`);
    expect(metricsTable(results).header).not.toContain('Gross');
  });

  test("show a selected grid by its choice, and give its sets' real confidence", () => {
    const grid = { name: 'G', model: 'joint', radiusScale: [1, 0.9, 0], select: { lookback: 50 } };
    const run = backtest({ strategies: [grid, PLAIN[2]] });
    run.strategies[1].metrics.sharpe = 99;
    run.strategies[1].realConfidence = 0.625;
    expect(column(metricsTable(run), 'Strategy')).toEqual(['G (selected)', 'Equal weight']);
    expect(headlines(run).join()).not.toContain('radiusScale');
    const notes = [...selectionNotes(run), ...tableNotes(run)].join('\n');
    expect(notes).toMatch(/whichever of 3 settings had the highest Sharpe ratio over the last 50 days.* to 99.00/);
    expect(notes).toContain('62.5% at radiusScale 0.9; < 0.01% at radiusScale 0');
  });

  test('say which limits bound, and how often', () => {
    const capped = backtest({
      strategies: [{ name: 'Cap', model: 'nominal', riskAversion: 0, constraints: { maxWeight: 0.3 } }],
    });
    expect(tableNotes(capped).join()).toMatch(/Limits that bound Cap.*maxWeight \(100%\)/);
  });

  test('escape names for Markdown and LaTeX', () => {
    const named = backtest({ strategies: [{ name: '[a|b] $&_5% \\x\n<i>', model: 'equal-weight' }] });
    named.strategies[0].metrics.totalReturn = -0.25;
    expect(metricsMarkdown(named).split('\n')[2]).toContain(String.raw`| \[a\|b\] \$\&\_5% \\x \<i\> | -25.0% |`);
    expect(metricsLatex(named)).toContain(
      String.raw`{[}a\textbar{}b{]} \$\&\_5\% \textbackslash{}x \textless{}i\textgreater{} & $-$25.0\% &`,
    );
  });
});

describe('headlines', () => {
  const withDifferences = (...differences: number[][]) => {
    const copy = structuredClone(results);
    differences.forEach(([low, estimate, high, adjustedP], index) => {
      Object.assign(copy.luck.strategies[index], { sharpeDifference: { low, estimate, high }, adjustedP });
    });
    return headlines(copy).slice(1).join('\n');
  };

  test('say what was run and who led', () => {
    const [setting, , outcome] = headlines(results);
    expect(setting).toMatch(
      /^3 strategies on 12 simulated assets, .* monthly at a cost of 10 bps, with 2 factors .* 60 days/,
    );
    const [best] = results.strategies.toSorted((a, b) => b.metrics.sharpe - a.metrics.sharpe);
    expect(outcome).toContain(`${best.name} had the highest Sharpe ratio`);
  });

  test('call a lead clear by its adjusted p-value, and never by its interval', () => {
    expect(withDifferences([0.05, 0.2, 0.5, 0.08], [-0.4, -0.2, -0.1, 0.06])).toMatch(
      /^No Sharpe ratio is clearly .* for 2 comparisons.*Luck could explain the lead of Joint over Equal weight: 0.20 .* 0.05 to 0.50.* p of 0.080/s,
    );
    expect(withDifferences([-0.9, -0.5, -0.1, 0.01], [-0.01, 0.3, 0.5, 0.04])).toMatch(
      /^Clearly better than Equal weight .*: Separable. Clearly worse: Joint.*Luck alone is unlikely .* Separable over Equal/s,
    );
    expect(withDifferences([0.1, 0.2, 0.5, null], [0.1, 0.3, 0.5, null])).not.toMatch(/clearly|unlikely/i);
  });

  test('turn the interval round when the baseline leads', () => {
    expect(withDifferences([-0.5, -0.2, 0.1, 0.4], [-0.9, -0.6, -0.3, 0.01])).toContain(
      'Luck could explain the lead of Equal weight over Joint: 0.20 in Sharpe ratio (95% interval −0.10 to 0.50 on its own)',
    );
  });

  test("lead a grid's deflated Sharpe ratio with the comparison, and say what it tests", () => {
    const grid = backtest({ strategies: [{ name: 'G', model: 'joint', riskAversion: [1, 2] }, PLAIN[2]] });
    for (const row of grid.luck.strategies.slice(0, 2)) row.sharpeDifference.estimate = -0.1;
    grid.luck.grids[0].deflatedSharpe = 0.99;
    expect(headlines(grid).join()).toMatch(
      /None of the 2 settings of G had a higher Sharpe ratio than Equal weight.* 99%, which tests only that it beats the risk-free/,
    );
  });

  test("show a lead that is a factor's", () => {
    const copy = structuredClone(results);
    const terms = (loading: number) => [
      { term: 'alpha', coefficient: 0.01 / 252, standardError: 0.01 / 252, contribution: 0.01 / 252 },
      { term: 'Mom', coefficient: loading, standardError: 0.1, contribution: (loading * 0.1) / 252 },
    ];
    copy.strategies[0].metrics.sharpe = 99;
    [copy.strategies[0].attribution.terms, copy.strategies[2].attribution.terms] = [terms(0.5), terms(0.1)];
    expect(headlines(copy).join()).toMatch(
      /Joint has an alpha of 1.0% a year \(−1.0% to 3.0%\), against 1.0% .* on Mom earned it 4.0% a year/,
    );
  });

  test('count feasible rebalances, and take none for a late start', () => {
    const copy = structuredClone(results);
    copy.strategies[0].rebalances[0].status = 'feasible';
    Object.assign(copy.strategies[0].tally, { counts: { optimal: 9, feasible: 7 }, largestGap: 3e-6 });
    expect(headlines(copy).join()).toMatch(
      /7 rebalances are feasible but not proven optimal: Joint. The largest gap is 3.0e-6/,
    );
    expect(headlines(copy).join()).not.toContain('like for like');
  });

  test('give no verdict on a late starter, nor on anyone if the baseline is one', () => {
    const verdicts = (late: number) => {
      const copy = structuredClone(results);
      copy.strategies[late].rebalances[0].status = 'infeasible';
      expect(headlines(copy).join()).toContain('not like for like');
      expect(reportHtml(copy, [])).toContain('id="luck-guard"');
      return fairLuck(copy).strategies.map(({ adjustedP, cagrDifference }) => (adjustedP ?? cagrDifference) !== null);
    };
    expect([verdicts(0), verdicts(2)]).toEqual([
      [false, true, false],
      [false, false, false],
    ]);
  });

  test('still judge the others beside a late starter, and point to another baseline if that is the one', () => {
    const said = (late: number) => {
      const copy = structuredClone(results);
      copy.strategies[late].rebalances[0].status = 'infeasible';
      return headlines(copy).join();
    };
    expect(said(0)).toMatch(/explain the lead of/);
    expect(said(2)).toMatch(/another luck.baseline/);
    expect(said(2)).not.toMatch(/explain the lead of/);
  });

  test('say when a leader often stood still, and what a tracker realised', () => {
    const copy = structuredClone(results);
    expect(headlines(copy).join()).not.toMatch(/found no portfolio|tracking error/);
    for (const { tally } of copy.strategies) tally.counts = { optimal: 6, feasible: 0, infeasible: 3, failed: 1 };
    expect(headlines(copy).join()).toMatch(/found no portfolio in 4 of 10 windows/);
    copy.config.strategies[0].relativeTo = 'benchmark';
    copy.benchmark = { ...copy.strategies[1], name: 'Index' };
    copy.strategies[0].metrics.trackingError = 0.041;
    expect(headlines(copy).join()).toContain('tracking error against Index, a year, was 4.1% for Joint.');
  });

  test('say plainly which claims fail', () => {
    const copy = structuredClone(studied);
    ['inconclusive', 'holds', 'holds', 'does not hold'].forEach((verdict, index) => {
      copy.study.claims[index].verdict = verdict;
    });
    expect(headlines(copy)[1]).toContain(
      'holds on diversification and trading cost; it does not hold on wealth growth; it is inconclusive on its confidence',
    );
  });
});

test('infeasible windows are counted, each with its reason', () => {
  const troubled = backtest({
    strategies: [...PLAIN, { name: 'Tight', model: 'joint', objective: 'max-return', maxVariance: 1e-9 }],
  });
  const windows = troubled.strategies[3].rebalances.length;
  const [{ message, details }] = warningsOf(troubled);
  expect(message).toContain(`${windows} infeasible windows: Tight (${windows})`);
  expect(details).toEqual(Array(windows).fill(expect.stringContaining('maxVariance')));
  expect(warningsOf(results)).toEqual([]);
});

test('a caveat is given only where it applies', () => {
  const reading = (path: string) => ({ ...results, inputs: [{ path, sha256: '' }] });
  expect(caveatsOf(reading('../data/sp500-prices.csv.gz')).join()).toContain('survivorship');
  expect(caveatsOf(reading('my-sp500-prices.csv.gz'))).toEqual([]);
  expect(caveatsOf(studied).join()).toContain('were not available');
  expect(caveatsOf(studied).join()).not.toContain('one history');
  expect(caveatsOf({ ...studied, study: { ...studied.study, kind: 'sampled' } }).join()).toContain('one history');
});

test("a page's warnings call a far file by its name, unless another input has the same", () => {
  const inputs = ['../data/a$&.csv', '../one/b.csv', '../two/b.csv'].map((path) => ({ path, sha256: '' }));
  const notes = [{ level: 'warning', kind: 'x', message: '../data/a$&.csv and ../one/b.csv differ.' }];
  expect(warningsOf({ ...results, inputs, notes })).toMatchObject([{ message: 'a$&.csv and ../one/b.csv differ.' }]);
});

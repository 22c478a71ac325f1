import { type Frequency, frequencyOf, InputError, isFiner, periodsPerYearOf, typicalSpacing } from '@robustfolio/core';
import { type Aligned, align, atFrequency, between } from './align.ts';
import { benchmarkRows, type Calendar } from './companion.ts';
import { withComponents } from './components.ts';
import { calendarChecks, dataChecks, weekendChecks } from './data-checks.ts';
import { datingNotes } from './dating.ts';
import { type History, historyOf } from './history.ts';
import type { Market, Note } from './market.ts';
import { checkedMembership } from './membership.ts';
import { withoutMissingCodes } from './missing-codes.ts';
import { withSharedCloses } from './own-calendars.ts';
import { riskFreeFromSeries, riskFreeRows } from './risk-free.ts';
import type { MarketSettings, MarketSources } from './series.ts';
import { checkedForecasts, checkedIndexWeights, checkedLabels, tradedValue } from './side-tables.ts';
import { checkShape } from './table-shape.ts';
import { withWeeksAtCloses } from './week-dates.ts';

/** Tables → checked returns → one calendar → the frequency asked for → start and end → all that stands beside them. */
export function assembleMarket(given: MarketSources, settings: MarketSettings): { market: Market; notes: Note[] } {
  const notes: Note[] = [];
  const sources = prepared(given, settings.frequency, notes);
  const own = historyOf(sources.assets, 'assets', notes);
  const aligned: Aligned = sources.factors
    ? align(own, historyOf(sources.factors, 'factors', notes), notes)
    : { assets: own };
  const whole = atFrequency(aligned, settings.frequency, notes);
  const { assets: inSpan, factors } = between(whole, settings);
  const { assets, pca } = factors ? { assets: inSpan, pca: 0 } : withComponents(inSpan, settings, notes);

  const periodsPerYear = settings.periodsPerYear ?? rowsAYear(assets, whole.assets);
  const calendar: Calendar = { assets, exactDates: own.dating === 'close', periodsPerYear };
  const yearlyRate = typeof settings.riskFree === 'number' ? settings.riskFree : 0;
  const { names, dates } = assets.panel;
  const market: Market = {
    assets: assets.panel,
    factors: factors?.panel ?? { pca },
    periodsPerYear,
    riskFree: sources.riskFree
      ? riskFreeFromSeries(sources.riskFree, calendar, notes)
      : riskFreeRows(yearlyRate, periodsPerYear, dates.length),
  };
  if (sources.benchmark) {
    const source = historyOf(sources.benchmark, 'benchmark', notes);
    notes.push(...datingNotes(assets, source));
    market.benchmark = { name: source.panel.names[0], returns: benchmarkRows(source, calendar, notes) };
  }
  const { membership, forecasts, indexWeights, volumes, labels } = sources;
  const traded = { ...sources.assets, table: sources.assets.traded ?? sources.assets.table };
  if (traded.values === 'prices') market.prices = traded.table;
  if (membership) market.membership = checkedMembership(membership, assets, notes);
  if (forecasts) market.forecasts = checkedForecasts(forecasts, names, notes);
  if (indexWeights) market.indexWeights = checkedIndexWeights(indexWeights, names, notes);
  if (volumes) market.tradedValue = tradedValue(volumes, traded, notes);
  if (labels) market.labels = checkedLabels(labels, names, notes);
  if (sources.factors?.values === 'prices' && market.riskFree.some((rate) => Math.abs(rate) > 0)) {
    const message = `${sources.factors.label} holds prices, whose returns include the risk-free rate, so each alpha is too low by that rate times the loadings. Compare alphas with the baseline's, or give excess returns as data.factors.`;
    notes.push({ level: 'warning', kind: 'alpha', message });
  }
  notes.push(
    ...calendarChecks(assets, periodsPerYear),
    ...weekendChecks(assets),
    ...dataChecks(assets, 'assets', periodsPerYear),
    ...(factors ? dataChecks(factors, 'factors', periodsPerYear) : []),
  );
  return { market, notes };
}

/** Each series without codes for missing values, and dated by its closes. */
function prepared(given: MarketSources, asked: Frequency | undefined, notes: Note[]): MarketSources {
  const sources = { ...given };
  const roles = (['assets', 'factors', 'benchmark', 'riskFree'] as const).filter((role) => given[role]);
  const seriesOf = (role: (typeof roles)[number]): MarketSources['assets'] => sources[role] ?? sources.assets;
  for (const role of roles) {
    checkShape(seriesOf(role), role);
    sources[role] = withoutMissingCodes(seriesOf(role), role, notes);
  }
  for (const role of roles.filter((each) => each !== 'riskFree')) {
    const others = roles.filter((other) => other !== role && other !== 'riskFree').map(seriesOf);
    sources[role] = withWeeksAtCloses(seriesOf(role), role, others, notes);
  }
  for (const [role, other] of [
    ['assets', sources.factors],
    ['factors', sources.assets],
  ] as const) {
    // The finer side is compounded to match the coarser.
    const beside = other && frequencyOf(other.table.dates);
    const wanted = asked && !(beside && isFiner(asked, beside)) ? asked : beside;
    if (sources[role]) sources[role] = withSharedCloses(seriesOf(role), role, wanted, notes);
  }
  return sources;
}

function rowsAYear(used: History, whole: History): number {
  const dates = [used.opening, ...used.panel.dates];
  const count = periodsPerYearOf(used.panel.dates) ?? periodsPerYearOf(whole.panel.dates) ?? periodsPerYearOf(dates);
  if (count !== undefined) return count;
  throw new InputError(
    `The rows of ${used.label} are typically ${typicalSpacing(dates)} days apart, which is not daily, weekly, monthly, quarterly or yearly. Set data.periodsPerYear, or data.frequency.`,
  );
}

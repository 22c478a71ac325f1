import { countOf, InputError, periodsPerYearOf, typicalSpacing } from '@robustfolio/core';
import { sum } from 'd3-array';
import { type Aligned, align, atFrequency, between } from './align.ts';
import { benchmarkRows, type Calendar } from './companion.ts';
import { calendarChecks, dataChecks, membershipChecks, weekendChecks } from './data-checks.ts';
import { datingNotes } from './dating.ts';
import { type History, historyOf } from './history.ts';
import type { Market, Note } from './market.ts';
import { riskFreeFromSeries, riskFreeRows } from './risk-free.ts';
import type { MarketSettings, MarketSources } from './series.ts';
import { checkedForecasts, checkedIndexWeights, checkedLabels, lastPrices, tradedValue } from './side-tables.ts';

const MOST_DEFAULT_COMPONENTS = 3;

/** Tables → checked returns → one calendar → the frequency asked for → start and end → risk-free rate and benchmark. */
export function assembleMarket(sources: MarketSources, settings: MarketSettings): { market: Market; notes: Note[] } {
  const notes: Note[] = [];
  const own = historyOf(sources.assets, 'assets', notes);
  const aligned: Aligned = sources.factors
    ? align(own, historyOf(sources.factors, 'factors', notes), notes)
    : { assets: own };
  const whole = atFrequency(aligned, settings.frequency, notes);
  const { assets, factors } = between(whole, settings);

  const periodsPerYear = settings.periodsPerYear ?? rowsAYear(assets, whole.assets);
  const calendar: Calendar = { assets, exactDates: own.dating === 'close', periodsPerYear };
  const yearlyRate = typeof settings.riskFree === 'number' ? settings.riskFree : 0;
  const market: Market = {
    assets: assets.panel,
    factors: factors?.panel ?? { pca: componentCount(settings, assets, notes) },
    periodsPerYear,
    riskFree: sources.riskFree
      ? riskFreeFromSeries(sources.riskFree, calendar, notes)
      : riskFreeRows(yearlyRate, periodsPerYear, assets.panel.dates.length),
  };
  if (sources.benchmark) {
    const source = historyOf(sources.benchmark, 'benchmark', notes);
    notes.push(...datingNotes(assets, source));
    market.benchmark = { name: source.panel.names[0], returns: benchmarkRows(source, calendar, notes) };
  }
  if (sources.membership) {
    notes.push(...membershipChecks(sources.membership, assets));
    market.membership = sources.membership;
  }
  const { forecasts, indexWeights, volumes, labels } = sources;
  const { names, dates } = assets.panel;
  if (sources.assets.values === 'prices') market.prices = lastPrices(sources.assets.table, dates);
  if (forecasts) market.forecasts = checkedForecasts(forecasts, names, notes);
  if (indexWeights) market.indexWeights = checkedIndexWeights(indexWeights, names, notes);
  if (volumes) market.tradedValue = tradedValue(volumes, sources.assets, notes);
  if (labels) market.labels = checkedLabels(labels, names, notes);
  notes.push(
    ...calendarChecks(assets, periodsPerYear),
    ...weekendChecks(assets),
    ...dataChecks(assets),
    ...(factors ? dataChecks(factors) : []),
  );
  return { market, notes };
}

function rowsAYear(used: History, whole: History): number {
  const dates = [used.opening, ...used.panel.dates];
  const count = periodsPerYearOf(used.panel.dates) ?? periodsPerYearOf(whole.panel.dates) ?? periodsPerYearOf(dates);
  if (count !== undefined) return count;
  throw new InputError(
    `The rows of ${used.label} are typically ${typicalSpacing(dates)} days apart, which is not daily, weekly, monthly, quarterly or yearly. Set data.periodsPerYear, or data.frequency.`,
  );
}

function componentCount({ factors }: MarketSettings, assets: History, notes: Note[]): number {
  if (typeof factors === 'object' && 'pca' in factors) return Number(factors.pca);
  // The first window has the fewest assets as a rule, and it too must have more of them than components.
  const atFirst = sum(assets.panel.priced.subarray(0, assets.panel.names.length));
  const count = Math.max(1, Math.min(MOST_DEFAULT_COMPONENTS, Math.floor(atFirst / 3)));
  const message = `No factors were given, so each window fits ${countOf(count, 'principal component')} and confidence levels are approximate. Set data.factors to choose.`;
  notes.push({ level: 'info', kind: 'factors', message });
  return count;
}

import type { BacktestResults, Results } from '@robustfolio/backtest';
import { drawnOf, packed } from '../drawn/drawn.ts';
import { outlineOf, type Section } from '../outline.ts';
import { metricsLatex, metricsMarkdown } from '../text/typeset.ts';
import { attributionHtml } from './attribution.ts';
import { claimDetailsHtml, claimsHtml } from './claims.ts';
import { figureHtml, slidersHtml, toolbarHtml } from './controls.ts';
import { provenanceHtml } from './footer.ts';
import { bindingHtml } from './limits.ts';
import { luckHtml } from './luck.ts';
import { type Content, html, inlineJson, inlineScript, Markup } from './markup.ts';
import { positionsHtml } from './positions.ts';
import { STYLE } from './style.ts';
import { metricsHtml, openingHtml } from './summary.ts';
import { thinningHtml } from './thinning.ts';

/** The browser itself refuses any request. Vega compiles its expressions with `Function`. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:";

function titleOf(results: Results): string {
  return results.config.title ?? (results.kind === 'allocation' ? 'Allocation' : results.study ? 'Study' : 'Backtest');
}

function sectionHtml({ id, title, lead, charts }: Section, before?: Content, after?: Content): Markup {
  return html`<section id="${id}"><h2>${title}</h2>${lead && html`<p class="lead">${lead}</p>`}${before}
<div class="figures">${charts.map(figureHtml)}</div>${after}</section>\n`;
}

/** By the section that they stand under. */
const TABLES: Partial<Record<string, (results: BacktestResults) => Content>> = {
  luck: luckHtml,
  attribution: attributionHtml,
  holdings: bindingHtml,
};

function tablesUnder({ id }: Section, results: Results): Content {
  if (results.kind === 'allocation') return positionsHtml(results);
  return TABLES[id]?.(results);
}

/**
 * One page that needs no network. Its text and tables are in the HTML; the charts are drawn after they show.
 * `scripts` are the texts of Vega, Vega-Lite, Vega-Embed and the page's own script, in that order.
 */
export function reportHtml(results: Results, scripts: readonly string[]): string {
  const drawn = drawnOf(results);
  const { overall, chosen, explored } = outlineOf(drawn);
  const study = results.kind === 'backtest' ? results.study : null;
  const claims: Section[] = study?.claims.length ? [{ id: 'claims', title: 'The claims', charts: [] }] : [];
  const foot: Section = { id: 'run', title: 'This run', charts: [] };
  const links = [...overall, ...claims, ...chosen, ...explored, foot].map(
    ({ id, title }) => html`<a href="#${id}">${title}</a>`,
  );
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${titleOf(results)} · robustfolio</title>
<style>${new Markup(STYLE)}</style></head>
<body><main>
<header><div class="bar"><span class="brand">robustfolio</span><nav>${links}</nav></div><h1>${titleOf(results)}</h1>
${openingHtml(results)}${study && claimsHtml(study)}
${metricsHtml(results)}
<noscript><p class="small">The charts and the explorer need JavaScript.</p></noscript></header>
${overall.map((section) => sectionHtml(section))}
${study && claims.map((section) => sectionHtml(section, claimDetailsHtml(study)))}
<div id="chosen">${toolbarHtml(results)}${thinningHtml(drawn)}
${chosen.map((section) => sectionHtml(section, html`<div class="key"></div>`, tablesUnder(section, results)))}</div>
${explored.map((section) => sectionHtml(section, slidersHtml()))}
${sectionHtml(foot, provenanceHtml(results))}
</main>
${inlineJson('results', packed(drawn))}
${inlineJson('typeset', { md: metricsMarkdown(results), tex: metricsLatex(results) })}
${scripts.map(inlineScript)}
</body></html>
`.text;
}

import type { Claim, Study } from '@robustfolio/backtest';
import { sort } from 'd3-array';
import { orBlank, percent, withInterval } from '../format.ts';
import { CLAIM_TITLES, claimsOf, differenceFormat } from '../text/claims-table.ts';
import { settingText } from '../text/settings.ts';
import { type Content, html, type Markup } from './markup.ts';
import { tableHtml, verdictBadge } from './table.ts';

export function claimsHtml(study: Study): Content {
  if (study.claims.length === 0) return null;
  return html`${tableHtml(claimsOf(study), { id: 'claims-table', label: "The paper's claims", sortable: false })}
<p class="small">A difference is the joint set against the separable one, paired within replications and averaged over
the settings. A positive one favours the claim, and percentages are points.
<a href="#claims">Each claim's measure and rule</a> stand below.</p>`;
}

/** The verdict and the share won at each θ and ω. */
function settingsGrid({ id, metric, cells }: Claim): Content {
  if (cells.length < 2 || cells.every(({ difference }) => !difference)) return null;
  const thetas = sort(new Set(cells.map(({ riskAversion }) => riskAversion)), (theta) => theta ?? -1);
  const omegas = sort(new Set(cells.map(({ confidence }) => confidence)));
  const cellAt = (omega: number, theta: number | null): Markup => {
    const here = cells.filter(({ confidence, riskAversion }) => confidence === omega && riskAversion === theta);
    return html`<td>${here.map(({ verdict, difference, shareWon }) => {
      const title = `${verdict}: ${withInterval(difference, differenceFormat(metric))}`;
      return html`<span title="${title}">${verdictBadge(verdict, orBlank(shareWon, percent(0)))}</span>`;
    })}</td>`;
  };
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${CLAIM_TITLES[id]}, by setting"><table class="cells">
<thead><tr><td></td>${thetas.map((theta) => html`<th scope="col">${theta === null ? 'any θ' : settingText('riskAversion', theta)}</th>`)}</tr></thead>
<tbody>${omegas.map((omega) => html`<tr><th scope="row" class="left">${settingText('confidence', omega)}</th>${thetas.map((theta) => cellAt(omega, theta))}</tr>`)}</tbody>
</table></div>`;
}

export function claimDetailsHtml({ claims }: Study): Markup {
  const key = ['holds', 'does not hold', 'inconclusive'].map((verdict) => html` ${verdictBadge(verdict)}`);
  return html`<p class="lead">A cell gives the share of replications won at one setting, and its verdict:${key}
Where a grid has further axes, a cell has one for each of their settings, in the grid's order.</p>
${claims.map(
  (claim, place) => html`<article class="claim"><h3>${claim.statement} ${verdictBadge(claim.verdict)}</h3>
<p class="small"><b>Measure.</b> The difference in ${claim.measure}.<br><b>Rule.</b> ${claim.rule === claims[place - 1]?.rule ? 'As above.' : claim.rule}</p>${settingsGrid(claim)}</article>`,
)}`;
}

import type { Results } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { Document, isScalar, visit } from 'yaml';
import { notesOf } from '../text/warnings.ts';
import { html, type Markup } from './markup.ts';
import { remarkHtml, tableOf } from './summary.ts';

function configYaml(config: Results['config']): string {
  const document = new Document(config, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ flowCollectionPadding: false, lineWidth: 0 });
}

export function provenanceHtml(results: Results): Markup {
  const { config, inputs, data, version, formatVersion } = results;
  const { columns } = tableOf(results, [...results.strategies.keys()]);
  return html`<div class="columns small"><div>
<h3>Data</h3>
<ul id="data-notes"><li>${countOf(data.rows, 'row')} of returns from ${data.start} to ${data.end}, at ${data.periodsPerYear} a year.</li>
${notesOf(results)
  .filter(({ level, routine }) => level === 'info' || routine)
  .map(remarkHtml)}</ul>
${inputs.length > 0 && html`<h3>Inputs and their SHA-256</h3><ul id="inputs">${inputs.map(({ path, sha256 }) => html`<li>${path}<br><code>${sha256}</code></li>`)}</ul>`}
<h3>The table's columns</h3>
<dl>${columns.map(({ label, help }) => help && html`<dt>${label}</dt><dd>${help}</dd>`)}</dl>
</div><div><h3>Config</h3><pre id="config" tabindex="0">${configYaml(config)}</pre></div></div>
<p class="small" id="version">robustfolio ${version}, results format ${formatVersion}.</p>`;
}

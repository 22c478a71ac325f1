import { DARK, FONT, LIGHT, type Theme } from '../charts/theme.ts';

function variables({ paper, ink, muted, faint, grid, series }: Theme): string {
  const slots = series.map((colour, slot) => `--series-${slot}: ${colour};`).join(' ');
  return `--paper: ${paper}; --ink: ${ink}; --muted: ${muted}; --faint: ${faint}; --grid: ${grid}; ${slots}`;
}

const COLOURS = `
:root {
  ${variables(LIGHT)}
  --panel: #f5f6f8; --link: #0b62a4; --warn: #fff6e3; --warn-edge: #d99100;
  --yes: #dcecf8; --yes-ink: #0b4f80; --no: #fbe4d6; --no-ink: #8f3a00;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark; ${variables(DARK)}
    --panel: #1c2027; --link: #7cbcf5; --warn: #2c2513; --warn-edge: #f2b134;
    --yes: #16344d; --yes-ink: #a9d5fa; --no: #47240f; --no-ink: #ffbf99;
  }
}`;

const TEXT = `
* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 ${FONT}; overflow-wrap: break-word; }
main { max-width: 1200px; margin: 0 auto; padding: 18px 32px 48px; }
h1 { margin: 18px 0 4px; font-size: 28px; line-height: 1.2; letter-spacing: -0.015em; }
h2 { margin: 0 0 4px; font-size: 20px; letter-spacing: -0.01em; }
h3 { margin: 0; font-size: 15px; }
p { margin: 0; }
a { color: var(--link); }
section { margin-top: 36px; padding-top: 18px; border-top: 1px solid var(--grid); }
.brand { font-weight: 700; color: var(--muted); }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 13px; }
nav a { color: var(--muted); text-decoration: none; }
nav a:hover { color: var(--link); text-decoration: underline; }
.setting, .lead { color: var(--muted); }
.lead { max-width: 920px; font-size: 14px; }
#findings { max-width: 1100px; margin: 12px 0 14px; font-size: 15.5px; }
#caveats { padding-left: 11px; border-left: 3px solid var(--warn-edge); }
#findings.decided p:first-child { font-weight: 600; }
#findings p + p { margin-top: 6px; }
.small { font-size: 13px; color: var(--muted); }
p.small { max-width: 1000px; text-wrap: pretty; }
.scroll + .small, .members + .small, #table-notes, #thinning, #version { margin-top: 8px; }
#table-notes p { max-width: none; }
.block { margin-top: 24px; }
#warnings, .notice { margin: 14px 0; padding: 8px 14px; border-left: 3px solid var(--warn-edge); background: var(--warn); font-size: 13px; }
ul { margin: 0; padding: 0; list-style: none; }
li + li, ul + details { margin-top: 3px; }
summary { cursor: pointer; }
details ul { max-height: 240px; margin: 4px 0 8px 16px; overflow: auto; font-size: 13px; }
.claim { margin-top: 22px; }
.claim h3 { margin-bottom: 2px; }
.columns { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 0 40px; }
.columns li { padding-left: 14px; }
.columns summary { text-indent: -14px; }
.columns h3 { margin: 14px 0 4px; color: var(--ink); font-size: 14px; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 2px 14px; margin: 0; }
dt { color: var(--ink); }
dd { margin: 0; }
code, pre { font: 12px/1.45 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
pre { max-height: 620px; margin: 0; padding: 10px 12px; overflow: auto; border-radius: 6px; background: var(--panel); white-space: pre-wrap; }
#inputs li { padding: 0; }
#inputs { max-height: 240px; overflow: auto; }`;

const TABLES = `
.scroll { margin-top: 12px; overflow: auto; }
.scroll:has(tbody tr:nth-child(15)) { max-height: 480px; border-bottom: 2px solid var(--faint); }
#metrics-block { margin-top: 18px; }
#metrics-block .scroll { margin-top: 2px; }
table { width: 100%; border-collapse: separate; border-spacing: 0; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; border-bottom: 1px solid var(--grid); background: var(--paper); white-space: nowrap; }
.left { text-align: left; }
.right { text-align: right; }
.right + .left { padding-left: 28px; }
thead th, thead td { position: sticky; top: 0; z-index: 1; border-color: var(--faint); color: var(--muted); font-size: 12.5px; font-weight: 600; vertical-align: top; }
th small { display: block; font-size: 11px; font-weight: 400; line-height: 1.2; }
tr > :first-child { position: sticky; left: 0; padding-left: 0; }
thead tr > :first-child { z-index: 2; }
tbody th { min-width: 150px; font-weight: 500; white-space: normal; }
tbody tr:hover > * { background: var(--panel); }
th button { padding: 0; border: 0; color: inherit; font: inherit; }
th[aria-sort] { color: var(--ink); }
th[aria-sort=ascending] button::before { content: '↑ '; }
th[aria-sort=descending] button::before { content: '↓ '; }
#metrics-block:not(:has(#all-metrics:checked)) .extra { display: none; }
.swatch { display: inline-block; flex: none; width: 10px; height: 10px; margin-right: 7px; border-radius: 3px; background: var(--colour, var(--grid)); }
.swatch.dashed { height: 0; border-top: 2px dashed var(--muted); border-radius: 0; background: none; vertical-align: middle; }
.members { margin-top: 6px; font-size: 14px; }
.members summary { color: var(--link); }
.members .tools { margin: 6px 0 12px; }
.whole { display: none; margin-left: 8px; padding: 1px 7px; border-radius: 4px; background: var(--warn); font-size: 12px; font-weight: 500; }
.zoomed .whole { display: inline; }
.verdict { display: inline-block; padding: 1px 8px; border-radius: 4px; background: var(--panel); color: var(--muted); font-size: 13px; font-weight: 600; white-space: nowrap; }
.verdict::before { content: '? '; }
[data-verdict=holds], [data-verdict='clearly better'] { background: var(--yes); color: var(--yes-ink); }
[data-verdict=holds]::before, [data-verdict='clearly better']::before { content: '✓ '; }
[data-verdict='does not hold'], [data-verdict='clearly worse'] { background: var(--no); color: var(--no-ink); }
[data-verdict='does not hold']::before, [data-verdict='clearly worse']::before { content: '✕ '; }
.cells { width: auto; }
.cells th, .cells td { padding: 2px; border: 0; text-align: center; }
.cells tbody th { min-width: 0; white-space: nowrap; padding-right: 10px; color: var(--muted); font-size: 12.5px; font-weight: 600; text-align: left; }
.cells .verdict { width: 76px; padding: 3px 0; font-weight: 500; }
.positions { margin-top: 6px; font-size: 14px; }
.figures + .positions { margin-top: 18px; }
.positions .scroll { max-width: 560px; }`;

const CONTROLS = `
.bar { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 2px 16px; }
button, select, input { color: inherit; font: inherit; }
button { padding: 2px 9px; border: 1px solid var(--faint); border-radius: 5px; background: none; cursor: pointer; }
button:hover:enabled { color: var(--link); }
button:disabled { opacity: 0.45; cursor: default; }
select, input[type=date], input[type=number] { padding: 2px 6px; border: 1px solid var(--faint); border-radius: 5px; background: var(--paper); }
input { accent-color: var(--link); }
input:invalid { outline: 2px solid var(--warn-edge); }
.tools { display: flex; align-items: center; gap: 4px; color: var(--muted); font-size: 12px; white-space: nowrap; }
.tools label { display: flex; align-items: center; gap: 4px; margin-right: 10px; cursor: pointer; }
.tools input { margin: 0; }
.tools button { padding: 1px 7px; border-color: var(--grid); }
#chosen { margin-top: 24px; }
#chosen section { scroll-margin-top: 100px; }
#hint { margin-top: 4px; max-width: none; font-size: 12px; }
#hint + section, #thinning + section { margin-top: 0; padding-top: 12px; border-top: 0; }
#toolbar { position: sticky; top: 0; z-index: 5; display: flex; align-items: center; justify-content: space-between; gap: 6px 20px; padding: 8px 0; border-block: 1px solid var(--grid); background: var(--paper); font-size: 13px; }
#legend, .key { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 6px; min-width: 0; }
#legend select { max-width: 130px; color: var(--muted); }
.chip { display: inline-flex; align-items: center; max-width: 100%; border-radius: 14px; background: var(--panel); white-space: nowrap; }
.chip button { max-width: 380px; padding: 2px 9px; overflow: hidden; border: 0; border-radius: 14px; text-overflow: ellipsis; }
.chip button + button { flex: none; padding-left: 0; color: var(--muted); }
.chip:has([aria-pressed=true]) { box-shadow: inset 0 0 0 1.5px var(--ink); }
#legend:has([aria-pressed=true]) [aria-pressed=false] { opacity: 0.5; }
.benchmark { padding: 0 6px; color: var(--muted); white-space: nowrap; }
.benchmark::before { content: ''; display: inline-block; width: 16px; margin-right: 6px; border-top: 2px dashed; vertical-align: middle; }
.key { display: none; }
#zoom { display: flex; flex: none; align-items: center; gap: 6px; color: var(--muted); }
#sliders { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 12px 40px; margin-top: 16px; padding: 14px 18px; border-radius: 8px; background: var(--panel); }
.slider { display: grid; grid-template-columns: 1fr 96px; align-items: center; gap: 6px; }
.slider label { font-weight: 600; }
.slider [type=range] { grid-column: 1 / -1; width: 100%; margin: 0; }`;

const FIGURES = `
.figures { display: flex; flex-wrap: wrap; gap: 0 36px; }
figure { flex: 1 1 420px; min-width: 0; margin: 20px 0 0; }
figure.wide { flex-basis: 100%; }
figcaption { margin-bottom: 8px; }
.plot { position: relative; min-height: 70px; user-select: none; }
.plot:empty { min-height: 210px; }
.plot .vega-embed { display: block; }
.plot svg { display: block; max-width: 100%; height: auto; }
.plot .mark-rect > [fill=transparent]:hover { fill: var(--muted); fill-opacity: 0.25; }
.brush { position: absolute; top: 0; bottom: 0; background: var(--link); opacity: 0.15; pointer-events: none; }
#vg-tooltip-element { position: fixed; z-index: 9; max-width: 92vw; padding: 7px 10px; border: 1px solid var(--faint); border-radius: 6px; background: var(--paper); box-shadow: 0 4px 14px #0002; font-size: 12.5px; pointer-events: none; }
#vg-tooltip-element:not(.visible) { display: none; }
#vg-tooltip-element div { display: flex; align-items: center; }
#vg-tooltip-element span { margin-left: auto; padding-left: 16px; font-variant-numeric: tabular-nums; font-weight: 600; }`;

const PHONE = `
@media screen and (max-width: 760px) {
  main { padding: 12px 14px 32px; }
  h1 { font-size: 23px; }
  #findings { font-size: 15px; }
  table { font-size: 13px; }
  tbody th.left:first-child { min-width: 124px; max-width: 170px; white-space: normal; }
  .cells tbody th.left:first-child { min-width: 0; white-space: nowrap; }
  #toolbar { flex-direction: column; align-items: stretch; }
  #legend { max-height: 88px; overflow-y: auto; font-size: 12px; }
  .chip button { padding-inline: 8px; }
  #sliders, .columns { grid-template-columns: minmax(0, 1fr); }
}`;

const PRINT = `
@page { margin: 14mm; }
@media print {
  * { print-color-adjust: exact; }
  body { font-size: 12px; }
  main { max-width: none; padding: 0; }
  nav, .tools, #toolbar, #hint, .slider [type=range] { display: none; }
  #findings { font-size: 13px; }
  .small, .lead, .key, #warnings { font-size: 10.5px; }
  h3 { font-size: 12.5px; }
  .key { display: flex; margin-top: 6px; }
  table, thead th, .cells tbody th, .verdict { font-size: 9.5px; }
  th, td { position: static !important; padding: 3px 5px; }
  tbody th, thead th { white-space: normal; }
  .cells .verdict { width: 48px; }
  .scroll, pre, #inputs { max-height: none !important; overflow: visible; }
  .figures { display: block; }
  figure { margin-top: 12px; }
  figure.half { display: inline-block; width: 48%; margin-right: 1.9%; vertical-align: top; }
  code, pre { font-size: 9px; }
  #warnings > details::details-content { content-visibility: visible; }
  .plot svg { max-height: 220mm; }
  figure, thead, tr, .key, .claim, #explorer { break-inside: avoid; }
  h2, .lead, .key { break-after: avoid; }
  section { margin-top: 18px; padding-top: 10px; }
}`;

export const STYLE = [COLOURS, TEXT, TABLES, CONTROLS, FIGURES, PHONE, PRINT].join('');

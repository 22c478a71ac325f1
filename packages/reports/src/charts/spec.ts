import type { TopLevelSpec } from 'vega-lite';
import type { Drawn } from '../drawn/drawn.ts';
import type { Chart, Drawing, View } from './chart.ts';
import { firstChoice } from './choice.ts';
import { LIGHT, PAGE, vegaConfig } from './theme.ts';

/** How the page opens. */
export function firstView(results: Drawn): View {
  return {
    theme: PAGE,
    width: 0,
    standalone: false,
    chosen: firstChoice(results),
    isolated: null,
    range: null,
    logScale: true,
    beforeCosts: false,
    settings: null,
  };
}

/** Neither Vega's expressions nor XML can hold these. */
const UNDRAWABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\uFFFE\uFFFF]/gu;

function spelt(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * Vega looks names up in plain objects, so that a series called "__proto__" is lost and a title "constructor" or "if"
 * is taken for a keyword. A space after such a name does not show.
 */
function withHarmlessNames(drawing: Drawing): Drawing {
  const harmless = (_: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    return value in Object.prototype || value === 'if' ? `${value} ` : value.replace(UNDRAWABLE, spelt);
  };
  return JSON.parse(JSON.stringify(drawing, harmless));
}

export function specOf(chart: Chart, view: View): TopLevelSpec {
  const drawing = withHarmlessNames(chart.draw(view));
  const single = !('concat' in drawing);
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    description: `${chart.title}. ${chart.caption}`,
    ...(view.standalone && { title: { text: chart.title, subtitle: chart.context?.(view), fontSize: 14, offset: 12 } }),
    ...(single && { width: view.width, autosize: { type: 'fit-x', contains: 'padding' } }),
    ...drawing,
    config: vegaConfig(view.theme, view.standalone),
  } as TopLevelSpec;
}

/** The chart as a figure for a paper: on white, at a fixed width, with its own title and legend. */
export function figureSpec(chart: Chart, view: View): TopLevelSpec {
  return specOf(chart, { ...view, theme: LIGHT, standalone: true, width: chart.wide ? 900 : 600 });
}

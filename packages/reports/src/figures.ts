import type { Results } from '@robustfolio/backtest';
import { figureSpec, firstView } from './charts/spec.ts';
import { drawnOf } from './drawn/drawn.ts';
import { chartsOf, outlineOf } from './outline.ts';

export interface Figure {
  /** A safe file stem. */
  name: string;
  svg: string;
  /** Vega-Lite, with the data inside. */
  spec: object;
}

/** The report's charts as the page opens, each standing alone. Vega is slow to import, so only this loads it. */
export async function figuresOf(results: Results): Promise<Figure[]> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const drawn = drawnOf(results);
  const view = firstView(drawn);
  const figures: Figure[] = [];
  for (const chart of chartsOf(outlineOf(drawn))) {
    const spec = figureSpec(chart, view);
    // Vega writes its own marks into the rows that it is given.
    const drawing = new vega.View(vega.parse(compile(structuredClone(spec)).spec), { renderer: 'none' });
    figures.push({ name: chart.name, svg: await drawing.toSVG(), spec });
    drawing.finalize();
  }
  return figures;
}

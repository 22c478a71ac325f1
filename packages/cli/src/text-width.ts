import { createRequire } from 'node:module';
import type stringWidth from 'string-width';

/** Latin and Greek letters, dashes, quotation marks and the minus sign: one column each. */
const NARROW = /^[ -~\u00B0-\u024F\u0391-\u03C9\u2010-\u2027\u2212]*$/;

/**
 * How many columns of a terminal a text takes. string-width needs longer to load than a small backtest to run, so it is
 * loaded only for other scripts. The build hands this to yargs too, which lays out its help on every run.
 */
export default function textWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  return (createRequire(import.meta.url)('string-width').default as typeof stringWidth)(text);
}

import { InputError } from '@robustfolio/core';
import { greatest } from 'd3-array';

export const WESTERN = 'windows-1252';
const HAN = /^[\p{sc=Han}\u3000-\u30FF！-～]+$/u;
const CYRILLIC = /^(?:[«»№–—]|[А-ЯЁ]+[а-яё]*(?![А-яЁё])|[а-яё]+(?![А-яЁё]))+$/;
/**
 * The code pages in which spreadsheets and vendors of other scripts still save text. `word` is what a run of their
 * letters looks like. Text in another code page hardly ever passes for one that is `telling`.
 */
const CODE_PAGES = [
  { encoding: 'euc-kr', word: /^[가-힣]+$/, telling: true },
  { encoding: 'windows-1251', word: CYRILLIC, telling: true },
  { encoding: 'koi8-r', word: CYRILLIC, telling: true },
  { encoding: 'ibm866', word: CYRILLIC, telling: true },
  { encoding: 'shift_jis', word: HAN, telling: true },
  { encoding: 'gb18030', word: HAN },
  { encoding: 'big5', word: HAN },
  { encoding: 'euc-jp', word: HAN },
];
/** Python's and Windows' names, where the web's standard has others. */
const ALIASES = new Map(
  Object.entries({
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    euc_kr: 'euc-kr',
    euc_jp: 'euc-jp',
    'latin-1': WESTERN,
    'utf-8-sig': 'utf-8',
  }),
);
const SAMPLED_BYTES = 4096;

export interface Detection {
  encoding: string;
  /** Whether known headings bear it out. */
  certain: boolean;
}

export function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(ALIASES.get(encoding.toLowerCase()) ?? encoding);
  } catch {
    throw new InputError(
      `"${encoding}" is no known encoding. Use one such as utf-8, ${WESTERN}, gbk, big5, shift_jis, euc-kr or windows-1251.`,
    );
  }
}

/**
 * The encoding of text that is not UTF-8. A table has too few letters for statistics alone, so the code page in which
 * most headings are known words wins.
 */
export async function detectEncoding(block: Buffer, isHeading: (text: string) => boolean): Promise<Detection> {
  const lines = block.toString('latin1').match(/^.*[\x80-\xFF].*$/gm) ?? [];
  const sample = Buffer.from(lines.join('\n').slice(0, SAMPLED_BYTES), 'latin1');
  const readings = CODE_PAGES.map((page) => ({
    ...page,
    text: new TextDecoder(page.encoding).decode(sample, { stream: true }),
  }));
  const known = ({ text }: { text: string }): number => {
    const cells = text.split(/[,;\t|\n]|(?<=\P{ASCII}) /u);
    return new Set(cells.filter((cell) => !/[a-z]/i.test(cell) && /\p{L}/u.test(cell) && isHeading(cell))).size;
  };
  const best = greatest(readings, known);
  if (best && known(best) > 0) return { encoding: best.encoding, certain: true };

  // Western accents stand alone among ASCII letters. Other scripts come in runs.
  const runs = sample.toString('latin1').match(/[\x80-\xFF][\x40-\xFF]*/g) ?? [];
  const foreign = runs.filter((run) => /[\x80-\xFF]{3}|([\x81-\xC6][\x40-\x7E]){2}/.test(run));
  const likely = readings.filter(({ text, word }) => {
    const found = text.match(/\P{ASCII}+/gu) ?? [];
    return foreign.length > runs.length / 3 && found.filter((run) => word.test(run)).length >= 0.9 * found.length;
  });
  if (likely.length < 2 || likely[0].telling) return { encoding: likely[0]?.encoding ?? WESTERN, certain: false };
  const { analyse } = await import('chardet');
  const matches = analyse(Buffer.from(runs.join(' '), 'latin1'));
  const confidence = ({ encoding }: { encoding: string }): number =>
    matches.find(({ name }) => name.toLowerCase() === encoding)?.confidence ?? 0;
  return { encoding: (greatest(likely, confidence) ?? likely[0]).encoding, certain: false };
}

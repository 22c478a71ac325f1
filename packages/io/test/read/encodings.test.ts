import { expect, test } from 'vitest';
import { lines, read, refused } from './files.ts';

/** Node only decodes these code pages, so a character's bytes are found by trying them all. */
const tables = new Map();
function encoded(text, encoding) {
  if (!tables.has(encoding)) {
    const decoder = new TextDecoder(encoding);
    const table = new Map();
    for (let lead = 0xff; lead >= 0x80; lead--) {
      for (let trail = 0x40; trail < 0xff; trail++)
        table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
      table.set(decoder.decode(Uint8Array.of(lead)), [lead]);
    }
    tables.set(encoding, table);
  }
  return Buffer.from(
    [...text].flatMap((letter) => (letter < '\x80' ? letter.charCodeAt(0) : tables.get(encoding).get(letter))),
  );
}

test.each([
  ['gbk', '日期,名称,开盘价,收盘价,涨跌幅,成交量', '虚构', '2021年3月15日'],
  ['big5', '日期,證券代號,開盤價,收盤價,漲跌,成交股數', '虛構', '2021/03/15'],
  ['shift_jis', '日付,銘柄名,始値,終値,前日比,出来高', '架空ソフト', '2021/03/15(月)'],
  ['euc-jp', '日付,銘柄名,始値,終値,前日比,出来高', '架空', '2021/3/15'],
  ['euc-kr', '일자,종목명,시가,종가,등락률,거래량', '가상전자', '2021년 03월 15일'],
  ['windows-1251', 'Дата,Тикер,Откр.,Цена,Изм.,Объём', 'Вымысел', '15 марта 2021 г.'],
  ['koi8-r', 'Дата,Тикер,Откр.,Цена,Изм.,Объём', 'Вымысел', '15.03.2021'],
])('%s is known by its headings', async (encoding, headings, name, date) => {
  const result = await read(encoded(lines(headings, `${date},${name},9.5,1.5,-0.5,700`), encoding));
  expect(result).toMatchObject({ dates: ['2021-03-15'], names: [name], rows: [[1.5]] });
  expect(result.notes.filter(({ level }) => level === 'warning')).toEqual([]);
});

test('names alone give a guess with a warning, and encoding settles it', async () => {
  const names = ['Сбербанк', 'Газпром нефть', 'Норильский никель', 'Московская биржа'];
  const bytes = encoded(lines(`date,${names}`, '2021-03-15,1.5,2.5,3.5,4.5'), 'windows-1251');
  expect(await read(bytes)).toMatchObject({ names, notes: [{ level: 'warning', kind: 'encoding' }] });
  expect(await read(bytes, { encoding: 'cp1251' })).toMatchObject({ names, notes: [] });
  await refused(read(bytes, { encoding: 'russian' }), '"russian"');
});

test.each([
  ['gbk', ['贵州茅台', '平安银行', '万科']],
  ['big5', ['台積電', '鴻海', '中華電信']],
  ['shift_jis', ['トヨタ自動車', 'ソニー', '任天堂']],
  ['euc-kr', ['삼성전자', '현대차', '카카오']],
])('a few names show %s', async (encoding, names) =>
  expect((await read(encoded(lines(`date,${names}`, '2021-03-15,1.5,2.5,3.5'), encoding))).names).toEqual(names),
);

test('Western accents stay Western', async () => {
  const names = ['Münchener Rück', 'Société Générale', 'Ørsted', 'Conceição'];
  expect((await read(Buffer.from(lines(`Datum;${names.join(';')}`, '15.03.2021;1,5;2;3;4'), 'latin1'))).names).toEqual(
    names,
  );
});

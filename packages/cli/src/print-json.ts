const CHUNK_LENGTH = 1 << 16;

/** Prints one JSON object on one line. Lists go a row at a time, since a large study's do not fit in one string. */
export function printJson(fields: object): void {
  let chunk = '{';
  for (const [place, [key, value]] of Object.entries(fields).entries()) {
    chunk += `${place > 0 ? ',' : ''}${JSON.stringify(key)}:`;
    if (typeof value !== 'object' || !value?.[Symbol.iterator]) {
      chunk += JSON.stringify(value ?? null);
      continue;
    }
    let count = 0;
    chunk += '[';
    for (const row of value) {
      chunk += (count++ > 0 ? ',' : '') + JSON.stringify(row);
      if (chunk.length < CHUNK_LENGTH) continue;
      process.stdout.write(chunk);
      chunk = '';
    }
    chunk += ']';
  }
  process.stdout.write(`${chunk}}\n`);
}

/** What Parquet's own types lose of an Arrow column's. */
export interface ArrowType {
  zone?: string;
  isDuration: boolean;
}

/** The positions of fields in their tables, and the numbers of types, from Arrow's Message.fbs and Schema.fbs. */
const SLOT = { header: 2, fields: 1, name: 0, typeKind: 2, type: 3, zone: 1 };
const [TIMESTAMP, DURATION] = [10, 18];

/** The types by column, from the FlatBuffers message that pyarrow, polars and R's arrow store in base64. */
export function arrowTypes(base64: string | undefined): Map<string, ArrowType> {
  const types = new Map<string, ArrowType>();
  if (!base64) return types;
  const bytes = Buffer.from(base64, 'base64');
  const follow = (at: number): number => at + bytes.readUInt32LE(at);
  /** 0 for a field that is left out. */
  const find = (table: number, slot: number): number => {
    const offsets = table - bytes.readInt32LE(table);
    const offset = 4 + 2 * slot < bytes.readUInt16LE(offsets) ? bytes.readUInt16LE(offsets + 4 + 2 * slot) : 0;
    return offset && table + offset;
  };
  const text = (table: number, slot: number): string | undefined => {
    const at = find(table, slot) && follow(find(table, slot));
    return at ? bytes.toString('utf8', at + 4, at + 4 + bytes.readUInt32LE(at)) : undefined;
  };
  // The message follows its length, and since Arrow 0.15 a marker before that.
  const message = follow(bytes.readInt32LE(0) === -1 ? 8 : 4);
  const fields = follow(find(follow(find(message, SLOT.header)), SLOT.fields));
  for (let index = 0; index < bytes.readUInt32LE(fields); index++) {
    const field = follow(fields + 4 + 4 * index);
    const kind = bytes[find(field, SLOT.typeKind)];
    const zone = kind === TIMESTAMP ? text(follow(find(field, SLOT.type)), SLOT.zone) : undefined;
    types.set(text(field, SLOT.name) ?? '', { zone: zone || undefined, isDuration: kind === DURATION });
  }
  return types;
}

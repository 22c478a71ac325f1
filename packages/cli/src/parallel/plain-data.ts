/** Jobs and answers are plain data: what JSON holds, any number, and typed arrays. */

export const ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};

type TypedArray = InstanceType<(typeof ARRAYS)[keyof typeof ARRAYS]>;

export interface ArrayPlace {
  owner: Record<string, unknown>;
  key: string;
  array: TypedArray;
}

export function arraysIn(value: unknown): ArrayPlace[] {
  if (typeof value !== 'object' || value === null) return [];
  const owner = value as ArrayPlace['owner'];
  return Object.entries(owner).flatMap(([key, item]) =>
    ArrayBuffer.isView(item) ? { owner, key, array: item as TypedArray } : arraysIn(item),
  );
}

/** JSON that keeps every bit: typed arrays go in base64, and NaN, the infinities and −0 by name. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_, item) => {
    if (Object.is(item, -0)) return { $number: '-0' };
    if (typeof item === 'number' && !Number.isFinite(item)) return { $number: String(item) };
    if (!ArrayBuffer.isView(item)) return item;
    const base64 = Buffer.from(item.buffer, item.byteOffset, item.byteLength).toString('base64');
    return { typedArray: item.constructor.name, base64 };
  });
}

export function decode<Value>(text: string): Value {
  return JSON.parse(text, (_, item) => {
    if (typeof item?.$number === 'string') return Number(item.$number);
    if (typeof item?.base64 !== 'string' || !Object.hasOwn(ARRAYS, item.typedArray)) return item;
    const Kind = ARRAYS[item.typedArray as keyof typeof ARRAYS] as Float64ArrayConstructor;
    return new Kind(new Uint8Array(Buffer.from(item.base64, 'base64')).buffer);
  });
}

export const PAGE_BYTES = 65_536;
/** Growth detaches the buffer, after which V8 checks every typed array of the process for that. Unused pages are free. */
const FIRST_PAGES = 256;

/** A memory that seldom has to grow. */
export function roomyMemory(): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: FIRST_PAGES });
}

/** Views of the memory do not outlast a growth. */
export function growTo(memory: WebAssembly.Memory, bytes: number): void {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
}

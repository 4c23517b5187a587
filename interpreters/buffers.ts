// Reserves the address space for a machine, in a way that suits a host that makes thousands of them.
//
// Nothing shares these buffers. But V8 takes a large one of the other kind for memory in use, and collects garbage at once.

export interface Reservation {
  readonly buffer: ArrayBufferLike;
  /** Absent if the host has no WebAssembly, or no address space for its guard regions. */
  readonly wasm?: WebAssembly.Memory;
}

export const WASM_PAGE = 65536;
const WORTH_COLLECTING = 2 ** 26;
const LARGEST_REPORT = 2 ** 30;

let unreported = 0;

export function noteUse(bytes: number): void {
  unreported += bytes;
}

/** V8 does not weigh shared buffers, so those of finished machines would pile up. An untouched stand-in prompts it. */
function reportUse(): void {
  if (unreported < WORTH_COLLECTING) return;
  new ArrayBuffer(Math.min(unreported, LARGEST_REPORT));
  unreported = 0;
}

/**
 * `bytes` is a whole number of pages. Even an interpreter is better off with WebAssembly's memory: without its guard
 * regions, Linux joins neighbouring buffers into one that is larger than the RAM, and then refuses to start any child.
 */
export function reserveBuffer(bytes: number): Reservation {
  reportUse();
  try {
    const wasm = new WebAssembly.Memory({ initial: bytes / WASM_PAGE, maximum: bytes / WASM_PAGE, shared: true });
    return { buffer: wasm.buffer, wasm };
  } catch {
    return { buffer: new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes) };
  }
}

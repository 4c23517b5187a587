// Finds the access that a WebAssembly trap came from.
//
// Checking each access to flat memory would slow every program, so compiled code leaves that to the host. Its trap says
// nothing of the place, but its stack trace names the module and the offset in it, as the WebAssembly Web API's
// "Developer-Facing Display Conventions" ask. So each region's module has a name, and the offsets of its accesses are
// kept here.

/** Captures the region's number and the offset. The first such line is the innermost call. */
const TRACE_LINE = /svm_region_(\d+)\b.*wasm-function\[\d+\]:0x([\da-f]+)/;

/** It was an access outside flat memory, but the trace does not say which. */
export const UNKNOWN_HAZARD = -1;

export class Traps {
  /** By region: pairs of an offset in its module, and the hazard of the access there. */
  private readonly regions: Int32Array[] = [];

  /** For the module that is added next. */
  get nextName(): string {
    return `svm_region_${this.regions.length}`;
  }

  /** The offsets in `hazards` count from the function's body, which starts at `bodyOffset`. */
  add(hazards: readonly number[], bodyOffset: number): void {
    this.regions.push(Int32Array.from(hazards, (each, index) => (index % 2 === 0 ? bodyOffset + each : each)));
  }

  /** No region that is known so far will run again. */
  clear(): void {
    this.regions.length = 0;
  }

  /** Nothing if the error is not a region's access outside flat memory. */
  hazardOf(error: unknown): number | undefined {
    if (!(error instanceof WebAssembly.RuntimeError && /bounds/.test(error.message))) return undefined;
    const line = TRACE_LINE.exec(String(error.stack));
    if (!line) return UNKNOWN_HAZARD;
    const offset = Number.parseInt(line[2], 16);
    const pairs = this.regions[Number(line[1])] ?? [];
    for (let index = 0; index < pairs.length; index += 2) if (pairs[index] === offset) return pairs[index + 1];
    return undefined;
  }
}

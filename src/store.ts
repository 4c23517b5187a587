// Where the results of slow work are kept between runs. The pipeline gives one to a front end, unless told not to.

/** It may lose any entry at any time, and never fails. What it gives back is whole, and is what was put. */
export interface Store {
  /** The key must name all that the value depends on, apart from our own version, which the store adds. */
  get(key: string): Uint8Array | undefined;
  put(key: string, value: Uint8Array): void;
}

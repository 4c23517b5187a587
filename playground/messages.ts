// What the page and its workers say to each other.

import type { Diagnostic } from '../src/diagnostics.ts';

/** Assembly, or an image with perhaps the text of its symbol file. */
export type PageProgram = { readonly name: string } & (
  | { readonly text: string }
  | { readonly image: Uint8Array; readonly symbols?: string }
);

export interface Job {
  readonly program: PageProgram;
  readonly provided: readonly number[];
  readonly input: Uint8Array;
}

export type Request =
  | ({ readonly kind: 'analyse' } & Job)
  // Unless it is interactive, the input ends after what is given.
  | ({ readonly kind: 'run'; readonly isInteractive: boolean } & Job)
  | { readonly kind: 'input'; readonly bytes: Uint8Array | undefined };

export interface BindingRow {
  readonly opcode: number;
  readonly name: string;
  readonly uses: readonly string[];
  readonly layers: number;
  /** Native instructions for one execution, on average; absent if the sample never executed it. */
  readonly cost: number | undefined;
}

export interface Analysis {
  readonly kind: 'analysis';
  readonly bytes: number;
  readonly rows: readonly BindingRow[];
  /** Native instructions for each of the program's, on average. */
  readonly cost: number;
  /** Present if the machine has too little: what would make it enough. */
  readonly lacking?: readonly number[];
}

export type Reply =
  | Analysis
  | { readonly kind: 'refused'; readonly message: string; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'waiting' }
  | { readonly kind: 'ended'; readonly message: string; readonly isFault: boolean };

// The table by which a trap names the function that a return address is in.
//
// Its entries ascend, and each holds for the addresses above its own. A *name* entry starts a function, or with no text
// code that has no name. A *line* entry gives the rest of the last name, where lines are known.

import type { Label } from '../../../src/assembler/packed.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import type { TraceSite } from '../../backend/ir/program.ts';

/** Where an entry's fields are. It starts with its address, and its text is padded with zeros to a whole word. */
export const Entry = { length: 4, isLine: 5, text: 6 } as const;

/** The length is one byte, and a name from C++ or Rust can take thousands. */
const LONGEST_NAME_BYTES = 160;
const LONGEST_FILE_BYTES = 80;
const ABOVE_ALL_CODE = 2 ** 31 - 1;

export function wordsOfBytes(bytes: Uint8Array): number[] {
  const words = new Array<number>(Math.ceil(bytes.length / 4)).fill(0);
  for (let index = 0; index < bytes.length; index++) words[index >>> 2] |= bytes[index] << (8 * (index & 3));
  return words;
}

const encoder = new TextEncoder();

function cut(text: string, bytes: number): string {
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(bytes)).read);
}

export function traceTable(sites: readonly TraceSite[]): (number | Label)[] {
  const words: (number | Label)[] = [];
  const add = (label: Label, isLine: boolean, text: string): void => {
    const bytes = encoder.encode(`\0${isLine ? '\x01' : '\0'}${text}`);
    bytes[0] = Entry.length + 4 * Math.ceil(bytes.length / 4);
    words.push(label, ...wordsOfBytes(bytes));
  };
  const withLines = new Set(sites.filter(({ line }) => line > 0).map(({ procedure }) => procedure));
  let last: Procedure | undefined;
  for (const { label, procedure, line } of sites) {
    const file = withLines.has(procedure) ? procedure?.source?.file : undefined;
    const place = file === undefined ? '' : ` (${cut(file, LONGEST_FILE_BYTES)}`;
    if (procedure !== last) add(label, false, procedure ? cut(procedure.name, LONGEST_NAME_BYTES) + place : '');
    if (file !== undefined) add(label, true, line > 0 ? `:${line})` : ')');
    last = procedure;
  }
  words.push(ABOVE_ALL_CODE);
  return words;
}

// Puts the first arena of embedded files in place. It holds their contents too, which in static memory would push the
// module's memory up, and slow every access to it.

import { firstArena } from '../../backend/embedded/first-arena.ts';
import { type Embedding, MAX_WRITTEN_BYTES } from '../../backend/embedded/index.ts';
import { call, i32 } from '../../backend/ir/expressions.ts';
import type { DataRun, Procedure } from '../../backend/ir/nodes.ts';
import { type Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Failures } from '../lower/linkage.ts';
import { failUnless } from '../lower/support.ts';
import { Fixed } from './layout.ts';
import type { Selection } from './runtime.ts';

/** Writing the arena may touch a few words beyond it. */
const SLACK_BYTES = 16;

export function placeArena(
  builder: Builder,
  { mounts }: Embedding,
  selection: Selection,
  statics: StaticMemory,
  failures: Failures,
): void {
  const bytes = firstArena(mounts, statics, MAX_WRITTEN_BYTES, { holdsContents: true });
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const words = new Int32Array(bytes.length / 4).map((_, index) => view.getInt32(4 * index, true));
  const wordAt = (address: number): number => statics.words[address / 4] as number;
  const run: DataRun = {
    words,
    // The module's memory has no place yet.
    get address(): number {
      return wordAt(Fixed.base) + wordAt(Fixed.size);
    },
  };
  const write: Procedure = { ...newProcedure('<embedded files>', [], 'void'), isQuiet: true, data: [run] };
  const hasRoom = call(selection.procedure('Store.enlargeArena'), [i32(bytes.length + SLACK_BYTES)]);
  failUnless(builder, hasRoom, failures.of('out of memory: there is no room for the embedded files'));
  builder.perform(call(write));
}

// Compiles each region as a JavaScript function. A function that is made from text can see nothing of ours, so all that
// it uses is passed in, as its *imports*.

import type { Work } from '../../machine.ts';
import type { Memory } from '../../memory.ts';
import type { Graph } from '../build/ir.ts';
import { Word } from '../protocol.ts';
import { HostFrame, JS_REGION_SIZE, SHORT_RANGE_BYTES, SMALL_COPY_BYTES } from '../tuning.ts';
import type { Callbacks, RegionEmitter, RegionFunction } from './emitter.ts';
import { emitJs } from './js-function.ts';
import { CONVERSIONS } from './js-operations.ts';
import type { Piece } from './structure.ts';

export class JsEmitter implements RegionEmitter {
  readonly regionSize = JS_REGION_SIZE;
  readonly functionSize = JS_REGION_SIZE;
  readonly frameBytes = HostFrame.js;
  readonly tiering = 'whileRunning';
  readonly locatesFaults = false;
  private readonly callTable: RegionFunction[] = [];
  private readonly imports: Record<string, unknown>;

  constructor(
    memory: Memory,
    private readonly callbacks: Callbacks,
  ) {
    const { bytes, view, words } = memory;
    this.imports = {
      ...CONVERSIONS,
      view,
      flat: new DataView(bytes.buffer, memory.flatStart),
      table: this.callTable,
      system: callbacks.system,
      send: callbacks.send,
      receive: callbacks.receive,
      poll: callbacks.poll,
      outside: callbacks.outside,
      save(...saved: number[]): void {
        let at = (Word.transfer + words[Word.transferTop >> 2]) >> 2;
        for (const word of saved) words[at++] = word;
        words[Word.transferTop >> 2] += 4 * saved.length;
      },
      copy(to: number, from: number, count: number, address: number): void {
        const [target, source] = [to >>> 0, from >>> 0];
        if (count > SHORT_RANGE_BYTES) callbacks.spendOnRange(count, address);
        // Going up a word at a time is safe only if the target is the lower.
        if (count > SMALL_COPY_BYTES || (count & 3) !== 0 || target >= source)
          bytes.copyWithin(target, source, source + count);
        else for (let at = 0; at < count; at += 4) view.setInt32(target + at, view.getInt32(source + at, true), true);
      },
      fill(to: number, byte: number, count: number, address: number): void {
        if (count > SHORT_RANGE_BYTES) callbacks.spendOnRange(count, address);
        bytes.fill(byte, to >>> 0, (to >>> 0) + count);
      },
    };
  }

  *compile(graph: Graph, pieces: readonly Piece[]): Work<RegionFunction> {
    const text = yield* emitJs(graph, pieces);
    const source = `'use strict';\nconst {${Object.keys(this.imports)}} = imports;\nreturn (${text});`;
    return new Function('imports', source)(this.imports);
  }

  link(callIndex: number, _takes: number, callee?: RegionFunction): void {
    this.callTable[callIndex] = callee ?? this.callbacks.coldCall;
  }

  clear(): void {
    this.callTable.length = 0;
  }

  /** Each access has its own check here, so the host never reports one. */
  hazardOf(): undefined {}
}

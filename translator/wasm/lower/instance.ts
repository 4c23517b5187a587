// A module as a program in the IR. docs/webassembly.md says what that means for a user.
//
//   function.ts   reads a body, with operands.ts for its stack, control.ts for its blocks and locals.ts
//   numeric.ts, trapping.ts, accesses.ts   what most instructions become
//   calls.ts      direct and indirect calls; transfer.ts says how values pass
//   memory.ts, data.ts, globals.ts, tables.ts   the module's state; layout.ts says where it lies
//   traps.ts      the report of a trap
//
// A function is lowered only when the back end finds that the image needs it.

import { call, caught } from '../../backend/ir/expressions.ts';
import type { Expression, Procedure } from '../../backend/ir/nodes.ts';
import { type Builder, newBlock } from '../../backend/ir/procedures.ts';
import type { OverflowStore, Program } from '../../backend/ir/program.ts';
import { StaticMemory } from '../../backend/ir/static-memory.ts';
import { overflowArrays } from '../../backend/slots/overflow-arrays.ts';
import { overflowWindow } from '../../backend/slots/overflow-window.ts';
import { describeModule, type SourceLine } from '../debug/index.ts';
import type { Module } from '../module/model.ts';
import { Calls } from './calls.ts';
import { DataSegments } from './data.ts';
import { FunctionLowering, type Parts } from './function.ts';
import { Globals } from './globals.ts';
import { Fixed } from './layout.ts';
import type { Imports, Link } from './linkage.ts';
import { LinearMemory } from './memory.ts';
import { Operands } from './operands.ts';
import { Support } from './support.ts';
import { Tables } from './tables.ts';
import { Transfer } from './transfer.ts';
import { Cause, Traps } from './traps.ts';

export interface InstanceOptions {
  readonly link: Link;
  /** Every access outside the module's memory traps. */
  readonly checked?: boolean;
  /** The module is clang's, with its stack first in memory, and a frame that does not fit there traps. */
  readonly guardsStack?: boolean;
  readonly sourceLine?: SourceLine;
  /** The `mostOverflowWords` of an earlier translation. With it, locals that do not fit in a frame are quicker. */
  readonly overflowWords?: number;
}

export class Instance {
  readonly parts: Parts;
  /** Of the functions that have been written: the most words of locals that one has beyond its frame. */
  mostOverflowWords = 0;
  private readonly statics = new StaticMemory();
  private readonly imports: Imports;
  private readonly overflow: OverflowStore;

  constructor(module: Module, { link, checked = false, guardsStack, sourceLine, overflowWords }: InstanceOptions) {
    const { statics } = this;
    const support = new Support();
    const traps = new Traps(support);
    statics.allocate(Fixed.end - statics.size);
    const imports = link(module, statics, traps);
    this.imports = imports;
    this.overflow = overflowWords ? overflowWindow(statics, overflowWords) : overflowArrays(statics);
    const transfer = new Transfer(module, statics);
    const globals = new Globals(module, statics, imports);
    const tables = new Tables(module, statics, globals, support, traps);
    const data = new DataSegments(module.data, statics, support);
    const memory = new LinearMemory(module, statics, checked, support, traps, imports);
    const description = describeModule(module, sourceLine);
    const calls = new Calls(module, imports, transfer, tables, support, traps, description);
    // wasm-ld makes it the first global.
    const stackPointer = guardsStack && module.globals[0]?.isMutable ? 0 : undefined;
    this.parts = { module, support, traps, transfer, globals, tables, data, memory, calls, description, stackPointer };
  }

  /** Writes what must run before any export: it sets up memory and tables, and calls the start function. */
  initialise(builder: Builder): void {
    const { module, memory, tables, data, globals } = this.parts;
    memory.reserveAtStart(builder);
    tables.fillAtStart(builder);
    data.writeActive(builder, memory, globals);
    if (this.imports.start) builder.perform(call(this.imports.start));
    if (module.start !== undefined) this.call(builder, module.start, []);
  }

  /** Writes a call from outside the module, where an exception is a trap. Its results are simple. */
  call(builder: Builder, functionIndex: number, args: readonly Expression[]): Expression[] {
    const { module, calls, traps } = this.parts;
    const [calling, uncaught, after] = [newBlock(), newBlock(), newBlock()];
    builder.goto(calling);
    builder.enter(calling, calls.mayThrow ? uncaught : undefined);
    const operands = new Operands(builder);
    operands.pushAll(args);
    calls.direct(functionIndex, operands);
    const results = operands.popSimple(module.functions[functionIndex].signature.results.length);
    builder.goto(after);
    if (calls.mayThrow) {
      builder.enter(uncaught);
      builder.perform(caught('i32'));
      builder.perform(call(traps.of(Cause.uncaught)));
    }
    builder.enter(after);
    return results;
  }

  programFor(entry: Procedure): Program {
    const { parts } = this;
    return {
      entry,
      memory: this.statics,
      overflow: {
        ...this.overflow,
        acquire: (words, holdsRefs, zeros) => {
          this.mostOverflowWords = Math.max(this.mostOverflowWords, words);
          return this.overflow.acquire(words, holdsRefs, zeros);
        },
      },
      comparesByInstruction: true,
      isPrecompiled: true,
      define(procedure) {
        const fn = parts.calls.functions.get(procedure);
        if (fn) new FunctionLowering(procedure, fn, parts).lower();
        else parts.support.define(procedure);
      },
      recordTraceSites: (sites) => parts.traps.recordSites(sites),
      describeData: () =>
        parts.description.describeData({
          base: parts.memory.base,
          sizeAt: Fixed.size,
          addressOfGlobal: (index) => parts.globals.homes[index]?.address,
        }),
    };
  }
}

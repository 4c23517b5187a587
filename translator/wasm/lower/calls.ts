// The procedures that a module's calls go to, and the calls themselves.
//
// A computed jump would leave an engine's compiled code, so a `call_indirect` calls a *dispatcher*: one for each table
// and signature, which takes the arguments and then a *key*, and jumps to the function. The key is the index in a fixed
// table, and otherwise the reference.

import { call, compute, i32 } from '../../backend/ir/expressions.ts';
import type { Block, Expression, Procedure } from '../../backend/ir/nodes.ts';
import { type Builder, newBlock, newProcedure } from '../../backend/ir/procedures.ts';
import type { Module, Signature, WasmFunction } from '../module/model.ts';
import { addTo, CallGraph } from './call-graph.ts';
import type { Description } from './description.ts';
import type { Imports } from './linkage.ts';
import type { Operands } from './operands.ts';
import { failUnless, type Support } from './support.ts';
import type { Tables } from './tables.ts';
import type { Transfer } from './transfer.ts';
import { Cause, type Traps } from './traps.ts';
import { NULL, referenceTo } from './values.ts';

/** A little under what our engines allow, in frames and in their slots, so that the trap still has room to run. */
const DEEPEST_CALLS = 1_000_000;
const WORDS_IN_ALL_FRAMES = 16_000_000;
/** V8 goes less deep than this with the smallest frames. */
const DEPTH_FOR_ANY_FRAME = 20_000;

const depthFor = (frameWords: number): number =>
  Math.max(DEPTH_FOR_ANY_FRAME, Math.min(DEEPEST_CALLS, Math.floor(WORDS_IN_ALL_FRAMES / frameWords)));

type Entries = readonly (readonly [key: number, callee: WasmFunction])[];

export class Calls {
  /** The function of each procedure that has been asked for, and has a body. */
  readonly functions = new Map<Procedure, WasmFunction>();
  private readonly graph: CallGraph;
  private readonly procedures: (Procedure | undefined)[] = [];
  private readonly entries = new Map<number, Map<Signature, [number, WasmFunction][]>>();

  constructor(
    private readonly module: Module,
    private readonly imports: Imports,
    private readonly transfer: Transfer,
    private readonly tables: Tables,
    private readonly support: Support,
    private readonly traps: Traps,
    private readonly description: Description,
  ) {
    this.graph = new CallGraph(module);
  }

  get mayThrow(): boolean {
    return this.graph.throwing.size > 0;
  }

  /** It takes the arguments from the operands, and leaves the results there. */
  direct(index: number, operands: Operands): void {
    const fn = this.module.functions[index];
    this.invoke(this.procedureOf(fn), fn.signature, 0, operands);
  }

  indirect(signatureIndex: number, table: number, operands: Operands): void {
    const { tables } = this;
    if (!tables.isFixed(table)) operands.push(tables.get(table, operands.pop(), operands.tracedLine, Cause.noElement));
    this.invoke(this.dispatcher(signatureIndex, table), this.module.signatures[signatureIndex], 1, operands);
  }

  private invoke(callee: Procedure, signature: Signature, keys: number, operands: Operands): void {
    const { transfer } = this;
    const { onStack, otherParams, result, otherResults } = transfer.conventionOf(signature);
    const count = signature.params.length + keys;
    const args = otherParams.length > 0 ? operands.popSimple(count) : operands.popMany(count);
    if (otherParams.length > 0)
      for (const store of transfer.stores(args.splice(onStack.length, otherParams.length))) operands.perform(store);
    const called = call(callee, args, operands.tracedLine);
    const mayWait = callee.isQuiet && !callee.comesFirst && otherParams.length === 0 && otherResults.length === 0;
    if (result === 'void') operands.perform(called);
    else operands.push(mayWait ? called : operands.keep(called));
    if (otherResults.length > 0) for (const other of transfer.loads(otherResults)) operands.push(operands.keep(other));
  }

  private procedureOf(fn: WasmFunction): Procedure {
    let procedure = this.procedures[fn.index];
    if (!procedure) {
      procedure = fn.body ? this.declare(fn) : this.adapt(fn);
      this.procedures[fn.index] = procedure;
    }
    return procedure;
  }

  private declare(fn: WasmFunction): Procedure {
    const { onStack, result } = this.transfer.conventionOf(fn.signature);
    const procedure = newProcedure(this.description.nameOf(fn), onStack, result);
    procedure.isQuiet = !this.graph.throwing.has(fn);
    procedure.comesFirst = true;
    if (this.graph.recursive.has(fn)) procedure.depthLimit = { depthFor, failure: this.traps.of(Cause.tooDeep) };
    this.functions.set(procedure, fn);
    return procedure;
  }

  /** What is imported takes all of its arguments on the stack. */
  private adapt(fn: WasmFunction): Procedure {
    const imported = this.imports.functionFor(fn);
    const { onStack, otherParams, result } = this.transfer.conventionOf(fn.signature);
    if (otherParams.length === 0) return imported;
    return this.support.get(`import ${fn.index}`, onStack, result, (builder, args) =>
      builder.return(call(imported, [...args, ...this.transfer.loads(otherParams)])),
    );
  }

  private dispatcher(signatureIndex: number, table: number): Procedure {
    const signature = this.module.signatures[signatureIndex];
    const { onStack, result } = this.transfer.conventionOf(signature);
    const name = `call_indirect ${signatureIndex}${table > 0 ? ` in table ${table}` : ''}`;
    const parameters = [...onStack, 'i32'] as const;
    const dispatcher = this.support.get(name, parameters, result, (builder, args) => {
      const key = args[onStack.length];
      const missing = this.support.get(`trap in ${name}`, parameters, result, (inner, own) =>
        inner.perform(call(this.explainMissing(table), own.slice(-1))),
      );
      const entries = this.entriesOf(signature, table);
      const blocks = new Map<WasmFunction, Block>(entries.map(([, fn]) => [fn, newBlock()]));
      const otherwise = newBlock();
      const successors = [...entries.map(([, fn]) => blocks.get(fn) as Block), otherwise];
      builder.end(
        'switch',
        [key],
        successors,
        entries.map(([each]) => each),
      );
      for (const [fn, block] of blocks) {
        builder.enter(block);
        builder.return(call(this.procedureOf(fn), args.slice(0, -1)));
      }
      builder.enter(otherwise);
      builder.return(call(missing, args));
    });
    dispatcher.isTransparent = true;
    dispatcher.comesFirst = true;
    dispatcher.isQuiet = !this.graph.throwing.has(signature);
    return dispatcher;
  }

  private entriesOf(signature: Signature, table: number): Entries {
    if (!this.tables.isFixed(table))
      return this.graph.referencedWith(signature).map((fn) => [referenceTo(fn.index), fn]);
    let bySignature = this.entries.get(table);
    if (!bySignature) {
      bySignature = new Map();
      for (const [index, reference] of this.tables.contentsOf(table)) {
        const fn = this.module.functions[reference - referenceTo(0)];
        addTo(bySignature, fn.signature, [index, fn]);
      }
      this.entries.set(table, bySignature);
    }
    return bySignature.get(signature) ?? [];
  }

  /** Takes a key that no function of the right signature has. */
  private explainMissing(table: number): Procedure {
    const { traps, tables } = this;
    const procedure = this.support.get(`trap in table ${table}`, ['i32'], 'void', (builder, [key]) => {
      if (!tables.isFixed(table)) failUnless(builder, compute('i32.ne', key, i32(NULL)), traps.of(Cause.nullElement));
      else this.failIfAbsent(builder, key, table);
      builder.perform(call(traps.of(Cause.wrongSignature)));
    });
    procedure.neverReturns = true;
    return procedure;
  }

  private failIfAbsent(builder: Builder, index: Expression, table: number): void {
    const size = i32(this.module.tables[table].min);
    failUnless(builder, compute('i32.lt_u', index, size), this.traps.of(Cause.noElement));
    const contents = this.tables.contentsOf(table);
    const edges = [0, ...contents.keys(), ...[...contents.keys()].map((each) => each + 1)];
    const starts = [...new Set(edges)].filter((each) => each === 0 || contents.has(each) !== contents.has(each - 1));
    starts.sort((a, b) => a - b);
    const [absent, present] = [newBlock(), newBlock()];
    builder.end(
      'ranges',
      [index],
      starts.map((each) => (contents.has(each) ? present : absent)),
      starts,
    );
    builder.enter(absent);
    builder.perform(call(this.traps.of(Cause.nullElement)));
    builder.enter(present);
  }
}

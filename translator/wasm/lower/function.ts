// Reads a function's body once, and writes its procedure. The body is valid, so nothing is checked.

import { call, compute, constant, i32, use } from '../../backend/ir/expressions.ts';
import type { Expression, Procedure } from '../../backend/ir/nodes.ts';
import type { Operator } from '../../backend/ir/operators.ts';
import { Builder } from '../../backend/ir/procedures.ts';
import { InstructionReader } from '../module/instructions.ts';
import type { Body, Kind, Module, NumberType, Opcode, WasmFunction } from '../module/model.ts';
import { lowerLoad, lowerStore } from './accesses.ts';
import type { Calls } from './calls.ts';
import { Control } from './control.ts';
import type { DataSegments } from './data.ts';
import type { Description, FunctionDescription } from './description.ts';
import type { Globals } from './globals.ts';
import { Locals } from './locals.ts';
import type { LinearMemory } from './memory.ts';
import { NUMERIC } from './numeric.ts';
import { Operands } from './operands.ts';
import type { Support } from './support.ts';
import type { Tables } from './tables.ts';
import type { Transfer } from './transfer.ts';
import { lowerTrapping } from './trapping.ts';
import { Cause, type Traps } from './traps.ts';
import { NULL, referenceTo, typeOf } from './values.ts';

/** The parts of a module that its functions share. */
export interface Parts {
  readonly module: Module;
  readonly support: Support;
  readonly traps: Traps;
  readonly transfer: Transfer;
  readonly globals: Globals;
  readonly tables: Tables;
  readonly data: DataSegments;
  readonly memory: LinearMemory;
  readonly calls: Calls;
  readonly description: Description;
  /** The global that is C's stack pointer, if it is to be guarded. The stack grows down to address 0. */
  readonly stackPointer: number | undefined;
}

/** Clang lets a function that calls nothing use this much beneath the stack pointer, without moving it. */
const RED_ZONE_BYTES = 128;
const STACK_OVERFLOW = 'stack overflow; a larger stack can be had with --stack';

/** wasm-ld calls each export through a function that is so named, which tells a user nothing. */
const LINKERS_WRAPPER = '.command_export';

const OPENS: ReadonlySet<Kind> = new Set(['block', 'loop', 'if', 'try']);
const CLOSES: ReadonlySet<Kind> = new Set(['end', 'delegate']);
const STARTS_ARM: ReadonlySet<Kind> = new Set(['else', 'catch', 'catch_all']);

export class FunctionLowering {
  private readonly reader: InstructionReader;
  private readonly operands: Operands;
  private readonly control: Control;
  private readonly locals: Locals;
  private readonly description: FunctionDescription;
  /** The builder copies it, so one serves for every instruction. */
  private readonly origin = { line: 0, position: -1 };
  private hasMovedStack = false;

  constructor(
    procedure: Procedure,
    fn: WasmFunction,
    private readonly parts: Parts,
  ) {
    const { module, transfer } = parts;
    const body = fn.body as Body;
    const builder = new Builder(procedure);
    builder.origin = this.origin;
    const { otherParams } = transfer.conventionOf(fn.signature);
    const others = otherParams.map((type) => builder.variable(typeOf(type)));
    for (const [index, value] of transfer.loads(otherParams).entries()) builder.assign(others[index], value);

    this.reader = new InstructionReader(module, body);
    this.operands = new Operands(builder);
    this.control = new Control(this.operands, transfer, fn.signature.results);
    this.locals = new Locals(builder, [...procedure.parameters, ...others], body.locals);
    this.description = parts.description.describe(fn, (index) => this.locals.at(index));
    procedure.source = { ...this.description.source, isTraced: !fn.name.endsWith(LINKERS_WRAPPER) };
  }

  lower(): void {
    const { reader, control, operands, origin, description } = this;
    while (!control.isFinished) {
      const opcode = control.isReachable ? reader.next() : this.skipUnreachable();
      const line = description.lineAt(reader.offset);
      // What waits on the stack belongs to the line that is ending, where a debugger may want to stop.
      if (line !== origin.line && description.source.isDebuggable && control.isReachable) operands.settle();
      origin.position = reader.offset;
      origin.line = reader.offset < description.bodyStart ? 0 : line;
      if (description.tracesLines) operands.tracedLine = line;
      this.instruction(opcode);
    }
    operands.finish();
  }

  /** Gives the instruction that ends the arm in hand. */
  private skipUnreachable(): Opcode {
    for (let depth = 0; ; ) {
      const opcode = this.reader.next();
      if (OPENS.has(opcode.kind)) depth++;
      else if (CLOSES.has(opcode.kind) ? depth-- === 0 : depth === 0 && STARTS_ARM.has(opcode.kind)) return opcode;
    }
  }

  // biome-ignore format: a line per kind, the commonest first
  private instruction(opcode: Opcode): void {
    const { reader, operands, control, locals, parts } = this;
    const { index } = reader;
    const line = operands.tracedLine;
    switch (opcode.kind) {
      case 'local.get': operands.push(use(locals.at(index))); break;
      case 'const': operands.push(constant(opcode.result as NumberType, reader.bits)); break;
      case 'numeric': operands.push(this.numeric(opcode)); break;
      case 'local.set': operands.assign(locals.at(index), operands.pop()); break;
      case 'local.tee': operands.assign(locals.at(index), operands.pop()); operands.push(use(locals.at(index))); break;
      case 'load': operands.push(lowerLoad(opcode, index, operands, parts.memory)); break;
      case 'store': lowerStore(opcode, index, operands, parts.memory); break;
      case 'end': control.end(); break;
      case 'br_if': control.branchIf(index); break;
      case 'block': control.block(reader.signature); break;
      case 'call': parts.calls.direct(index, operands); break;
      case 'br': control.branch(index); break;
      case 'global.get': operands.push(parts.globals.get(index)); break;
      case 'global.set': this.setGlobal(index); break;
      case 'if': control.if(reader.signature); break;
      case 'else': control.else(); break;
      case 'loop': control.loop(reader.signature); break;
      case 'select': operands.push(select(operands.popMany(3))); break;
      case 'drop': operands.perform(operands.pop()); break;
      case 'return': control.return(); break;
      case 'br_table': control.branchByTable(reader.labels, index); break;
      case 'call_indirect': parts.calls.indirect(index, reader.second, operands); break;
      case 'unreachable': operands.perform(call(parts.traps.of(Cause.unreachable), [], line)); control.isReachable = false; break;
      case 'nop': break;

      case 'try': control.try(reader.signature); break;
      case 'catch': control.catch({ index, signature: parts.module.tags[index].signature }); break;
      case 'catch_all': control.catch(); break;
      case 'delegate': control.delegate(index); break;
      case 'throw': control.throw(index, parts.module.tags[index].signature.params.length); break;
      case 'rethrow': control.rethrow(index); break;

      case 'memory.size': operands.push(parts.memory.pages()); break;
      case 'memory.grow': operands.push(parts.memory.grow(operands.pop(), line)); break;
      case 'memory.copy': operands.perform(parts.memory.onRange('copy', operands.popMany(3), line)); break;
      case 'memory.fill': operands.perform(parts.memory.onRange('fill', operands.popMany(3), line)); break;
      case 'memory.init': operands.perform(parts.data.init(index, operands.popMany(3), parts.memory, line)); break;
      case 'data.drop': operands.perform(parts.data.drop(index)); break;

      case 'ref.null': operands.push(i32(NULL)); break;
      case 'ref.is_null': operands.push(compute('i32.eq', operands.pop(), i32(NULL))); break;
      case 'ref.func': operands.push(i32(referenceTo(index))); break;
      case 'table.get': operands.push(parts.tables.get(index, operands.pop(), line)); break;
      case 'table.set': operands.perform(parts.tables.fill(index, [...operands.popMany(2), i32(1)], line)); break;
      case 'table.size': operands.push(parts.tables.size(index)); break;
      case 'table.grow': operands.push(parts.tables.grow(index, operands.popMany(2), line)); break;
      case 'table.fill': operands.perform(parts.tables.fill(index, operands.popMany(3), line)); break;
      case 'table.copy': operands.perform(parts.tables.copy(index, reader.second, operands.popMany(3), line)); break;
      case 'table.init': operands.perform(parts.tables.init(reader.second, index, operands.popMany(3), line)); break;
      case 'elem.drop': operands.perform(parts.tables.drop(index)); break;
      default: opcode.kind satisfies never;
    }
  }

  private numeric(opcode: Opcode): Expression {
    const { operands } = this;
    const lowering = NUMERIC.get(opcode.name);
    if (!lowering) return lowerTrapping(opcode, operands, this.parts);
    const last = operands.pop();
    return opcode.params.length === 1 ? lowering(last, last) : lowering(operands.pop(), last);
  }

  /** A function first moves the stack pointer to make its frame. */
  private setGlobal(index: number): void {
    const { operands, parts } = this;
    if (index === parts.stackPointer && !this.hasMovedStack) {
      this.hasMovedStack = true;
      const [pointer] = operands.popSimple(1);
      operands.failUnless(compute('i32.ge_s', pointer, i32(RED_ZONE_BYTES)), parts.traps.of(STACK_OVERFLOW));
      operands.push(pointer);
    }
    operands.perform(parts.globals.set(index, operands.pop()));
  }
}

const select = (args: Expression[]): Expression => compute(`${args[0].type}.select` as Operator, ...args);

// Writes a region as the body of a WebAssembly function.
//
// WebAssembly is a stack machine, so a value is its operands and then its operation. Variables are its locals. A scope
// is a `block` or a `loop`, and a branch names one by how many others are open inside it.

import type { Work } from '../../machine.ts';
import type { Block, Graph, HelperName, Place, Statement, Value } from '../build/ir.ts';
import { fallsInto, type Piece } from './structure.ts';
import { pushSigned, pushSignedLong, pushUnsigned, TYPE_CODES } from './wasm-bytes.ts';
import { NO_RESULT, ONLY, UNALIGNED, Wasm } from './wasm-opcodes.ts';
import { WASM_ACCESSES, WASM_OPERATIONS } from './wasm-operations.ts';

function helpersIn(statements: readonly Statement[], found: Set<HelperName>): void {
  for (const each of statements) {
    if (each.kind === 'helper') found.add(each.name);
    else if (each.kind === 'if') helpersIn(each.body, found);
  }
}

export class WasmFunction {
  readonly bytes: number[] = [];
  /**
   * What its module imports, which is only what it calls, since the host compiles a wrapper for each. Imports are
   * numbered first, so the function's own index is their count.
   */
  readonly helpers: readonly HelperName[];
  /** Pairs: where an access to flat memory is among the bytes, and the number of its hazard. */
  readonly hazards: number[] = [];
  /** How many scopes are open, and by the block that a branch leads to, how many were when its scope opened. */
  private depth = 0;
  private readonly depths = new Map<Block, number>();

  constructor(
    { variables, parameterCount }: Graph,
    private readonly pieces: readonly Piece[],
    private readonly flatStart: number,
  ) {
    const { bytes } = this;
    const helpers = new Set<HelperName>();
    for (const piece of pieces) if ('block' in piece) helpersIn(piece.block.statements, helpers);
    this.helpers = [...helpers];
    // Locals are declared in runs of one type. Here each is a run of its own.
    pushUnsigned(bytes, variables.length - parameterCount);
    for (const { type } of variables.slice(parameterCount)) bytes.push(1, TYPE_CODES[type]);
  }

  /** Completes `bytes` and `hazards`. */
  *write(): Work {
    const { bytes } = this;
    for (const piece of this.pieces) {
      if ('open' in piece) {
        bytes.push(piece.open.isLoop ? Wasm.loop : Wasm.block, NO_RESULT);
        this.depths.set(piece.open.target, ++this.depth);
      } else if ('close' in piece) {
        bytes.push(Wasm.end);
        this.depth--;
      } else {
        for (const each of piece.block.statements) if (!fallsInto(each, piece.next)) this.statement(each);
        yield;
      }
    }
    // Every block ends in a jump or a return, but the validator cannot tell that none falls out at the end.
    bytes.push(Wasm.unreachable, Wasm.end);
  }

  private statement(each: Statement): void {
    const { bytes } = this;
    if (each.kind === 'define') this.compute(each.args[0]);
    else for (const arg of each.args) this.value(arg);
    switch (each.kind) {
      case 'define':
        this.indexed(Wasm.localSet, each.args[0].local?.index);
        break;
      case 'assign':
        this.indexed(Wasm.localSet, each.variable.index);
        break;
      case 'store':
        this.access(WASM_ACCESSES[each.place.access].store, each.place);
        break;
      case 'if':
        this.conditionally(each.body);
        break;
      case 'call':
      case 'helper':
        this.call(each.kind === 'call' ? each.callee : each.name, each.args.length);
        this.indexed(Wasm.localSet, each.result.local?.index);
        break;
      case 'return':
        bytes.push(Wasm.return);
        break;
      case 'goto':
        if (each.args.length === 0) bytes.push(Wasm.br);
        else this.indexed(Wasm.brTable, each.targets.length - 1);
        for (const target of each.targets) pushUnsigned(bytes, this.depthOf(target));
        break;
    }
  }

  private conditionally(body: readonly Statement[]): void {
    const [first] = body;
    if (first.kind === 'goto') {
      this.indexed(Wasm.brIf, this.depthOf(first.targets[0]));
      return;
    }
    this.bytes.push(Wasm.if, NO_RESULT);
    this.depth++;
    for (const inner of body) this.statement(inner);
    this.depth--;
    this.bytes.push(Wasm.end);
  }

  /** An indirect call names the callee's type, whose index is its count of parameters (see wasm-shared.ts). */
  private call(callee: number | HelperName | 'self', parameters: number): void {
    if (typeof callee === 'string') {
      this.indexed(Wasm.call, callee === 'self' ? this.helpers.length : this.helpers.indexOf(callee));
      return;
    }
    this.bytes.push(Wasm.i32Const);
    pushSigned(this.bytes, callee);
    this.bytes.push(Wasm.callIndirect, parameters, ONLY);
  }

  private value(value: Value): void {
    if (value.local) this.indexed(Wasm.localGet, value.local.index);
    else this.compute(value);
  }

  private compute(value: Value): void {
    const { op, args, place } = value;
    for (const [index, arg] of args.entries()) {
      this.value(arg);
      if (op === 'join' && index === 0) this.bytes.push(Wasm.i64ExtendI32U);
    }
    if (op === 'constant') this.constant(value);
    else if (op === 'read' || op === 'result') this.indexed(Wasm.localGet, value.variable?.index);
    else if (op === 'load') this.access(WASM_ACCESSES[(place as Place).access].load, place as Place);
    else this.bytes.push(...WASM_OPERATIONS[op]);
  }

  private constant({ type, constant }: Value): void {
    const { bytes } = this;
    bytes.push(type === 'i32' ? Wasm.i32Const : type === 'i64' ? Wasm.i64Const : Wasm.f64Const);
    if (type === 'i32') pushSigned(bytes, constant as number);
    else if (type === 'i64') pushSignedLong(bytes, constant as bigint);
    else bytes.push(...new Uint8Array(Float64Array.of(constant as number).buffer));
  }

  /**
   * The host adds the offset without wrapping, so no flat address can reach the parts of the buffer below flat memory.
   */
  private access(opcode: number, { offset, hazard }: Place): void {
    if (hazard !== undefined) this.hazards.push(this.bytes.length, hazard);
    this.bytes.push(opcode, UNALIGNED);
    pushUnsigned(this.bytes, hazard === undefined ? offset : this.flatStart + offset);
  }

  private indexed(opcode: number, index: number | undefined): void {
    this.bytes.push(opcode);
    pushUnsigned(this.bytes, index as number);
  }

  private depthOf(target: Block): number {
    return this.depth - (this.depths.get(target) as number);
  }
}

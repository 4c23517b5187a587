// Emits a region as the body of a WebAssembly function.

import type { Block, Graph, HelperName, Place, Statement, Value } from '../build/ir.ts';
import { ACCESSES, OPERATIONS } from '../build/operations.ts';
import { fallsInto, type Piece } from './structure.ts';
import { NO_RESULT, pushSigned, pushSignedLong, pushUnsigned, TYPE_CODES, Wasm } from './wasm-bytes.ts';

function helpersIn(statements: readonly Statement[], found: Set<HelperName>): void {
  for (const each of statements) {
    if (each.kind === 'helper') found.add(each.name);
    else if (each.kind === 'if') helpersIn(each.body, found);
  }
}

export class WasmFunction {
  readonly bytes: number[] = [];
  /** What its module imports, which is only what it calls, since the host compiles a wrapper for each. It comes next. */
  readonly helpers: readonly HelperName[];
  /** For each access to flat memory: where it is among the bytes, and its hazard. */
  readonly flatAccesses: number[] = [];
  /** How many scopes are open, and by the block that a branch leads to, how many were when its scope opened. */
  private depth = 0;
  private readonly depths = new Map<Block, number>();

  constructor(
    { variables, parameterCount }: Graph,
    pieces: readonly Piece[],
    private readonly flatStart: number,
  ) {
    const { bytes } = this;
    const helpers = new Set<HelperName>();
    for (const piece of pieces) if ('block' in piece) helpersIn(piece.block.statements, helpers);
    this.helpers = [...helpers];
    pushUnsigned(bytes, variables.length - parameterCount);
    for (const { type } of variables.slice(parameterCount)) bytes.push(1, TYPE_CODES[type]);
    for (const piece of pieces) {
      if ('open' in piece) {
        bytes.push(piece.open.isLoop ? Wasm.loop : Wasm.block, NO_RESULT);
        this.depths.set(piece.open.target, ++this.depth);
      } else if ('close' in piece) {
        bytes.push(Wasm.end);
        this.depth--;
      } else {
        for (const each of piece.block.statements) if (!fallsInto(each, piece.next)) this.statement(each);
      }
    }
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
        this.access(ACCESSES[each.place.access].wasmStore, each.place);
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

  private call(callee: number | HelperName | 'self', parameters: number): void {
    if (typeof callee === 'string') {
      this.indexed(Wasm.call, callee === 'self' ? this.helpers.length : this.helpers.indexOf(callee));
      return;
    }
    this.bytes.push(Wasm.i32Const);
    pushSigned(this.bytes, callee);
    this.bytes.push(Wasm.callIndirect, parameters, 0);
  }

  private value(value: Value): void {
    if (value.local) this.indexed(Wasm.localGet, value.local.index);
    else this.compute(value);
  }

  private compute(value: Value): void {
    const { op, args, place } = value;
    for (const [index, arg] of args.entries()) {
      this.value(arg);
      if (op === 'join' && index === 0) this.bytes.push(Wasm.i64ExtendUnsigned);
    }
    if (op === 'constant') this.constant(value);
    else if (op === 'read' || op === 'result') this.indexed(Wasm.localGet, value.variable?.index);
    else if (op === 'load') this.access(ACCESSES[(place as Place).access].wasmLoad, place as Place);
    else this.bytes.push(...OPERATIONS[op].wasm);
  }

  private constant({ type, constant }: Value): void {
    const { bytes } = this;
    bytes.push(type === 'i32' ? Wasm.i32Const : type === 'i64' ? Wasm.i64Const : Wasm.f64Const);
    if (type === 'i32') pushSigned(bytes, constant as number);
    else if (type === 'i64') pushSignedLong(bytes, constant as bigint);
    else bytes.push(...new Uint8Array(Float64Array.of(constant as number).buffer));
  }

  private access(opcode: number, { offset, hazard }: Place): void {
    if (hazard !== undefined) this.flatAccesses.push(this.bytes.length, hazard);
    this.bytes.push(opcode, 0);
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

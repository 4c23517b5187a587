// Emits a unit as the body of a WebAssembly function.

import type { Block, Graph, HelperName, Place, Statement, Value } from '../build/ir.ts';
import { ACCESSES, OPERATIONS } from '../build/operations.ts';
import { fallsInto, type Piece } from './structure.ts';
import { NO_RESULT, Opcode, pushSigned, pushSignedLong, pushUnsigned, TYPE_CODES } from './wasm-bytes.ts';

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
  /** For each access to flat memory: where it is among the bytes, and its site. */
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
        bytes.push(piece.open.isLoop ? Opcode.loop : Opcode.block, NO_RESULT);
        this.depths.set(piece.open.target, ++this.depth);
      } else if ('close' in piece) {
        bytes.push(Opcode.end);
        this.depth--;
      } else {
        for (const each of piece.block.statements) if (!fallsInto(each, piece.next)) this.statement(each);
      }
    }
    bytes.push(Opcode.unreachable, Opcode.end);
  }

  private statement(each: Statement): void {
    const { bytes } = this;
    if (each.kind === 'define') this.compute(each.args[0]);
    else for (const arg of each.args) this.value(arg);
    switch (each.kind) {
      case 'define':
        this.indexed(Opcode.localSet, each.args[0].local?.index);
        break;
      case 'assign':
        this.indexed(Opcode.localSet, each.variable.index);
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
        this.indexed(Opcode.localSet, each.result.local?.index);
        break;
      case 'return':
        bytes.push(Opcode.return);
        break;
      case 'goto':
        if (each.args.length === 0) bytes.push(Opcode.br);
        else this.indexed(Opcode.brTable, each.targets.length - 1);
        for (const target of each.targets) pushUnsigned(bytes, this.depthOf(target));
        break;
    }
  }

  private conditionally(body: readonly Statement[]): void {
    const [first] = body;
    if (first.kind === 'goto') {
      this.indexed(Opcode.brIf, this.depthOf(first.targets[0]));
      return;
    }
    this.bytes.push(Opcode.if, NO_RESULT);
    this.depth++;
    for (const inner of body) this.statement(inner);
    this.depth--;
    this.bytes.push(Opcode.end);
  }

  private call(callee: number | HelperName | 'self', parameters: number): void {
    if (typeof callee === 'string') {
      this.indexed(Opcode.call, callee === 'self' ? this.helpers.length : this.helpers.indexOf(callee));
      return;
    }
    this.bytes.push(Opcode.i32Const);
    pushSigned(this.bytes, callee);
    this.bytes.push(Opcode.callIndirect, parameters, 0);
  }

  private value(value: Value): void {
    if (value.local) this.indexed(Opcode.localGet, value.local.index);
    else this.compute(value);
  }

  private compute(value: Value): void {
    const { op, args, place } = value;
    for (const [index, arg] of args.entries()) {
      this.value(arg);
      if (op === 'join' && index === 0) this.bytes.push(Opcode.i64ExtendUnsigned);
    }
    if (op === 'constant') this.constant(value);
    else if (op === 'read' || op === 'result') this.indexed(Opcode.localGet, value.variable?.index);
    else if (op === 'load') this.access(ACCESSES[(place as Place).access].wasmLoad, place as Place);
    else this.bytes.push(...OPERATIONS[op].wasm);
  }

  private constant({ type, constant }: Value): void {
    const { bytes } = this;
    bytes.push(type === 'i32' ? Opcode.i32Const : type === 'i64' ? Opcode.i64Const : Opcode.f64Const);
    if (type === 'i32') pushSigned(bytes, constant as number);
    else if (type === 'i64') pushSignedLong(bytes, constant as bigint);
    else bytes.push(...new Uint8Array(Float64Array.of(constant as number).buffer));
  }

  private access(opcode: number, { offset, site }: Place): void {
    if (site !== undefined) this.flatAccesses.push(this.bytes.length, site);
    this.bytes.push(opcode, 0);
    pushUnsigned(this.bytes, site === undefined ? offset : this.flatStart + offset);
  }

  private indexed(opcode: number, index: number | undefined): void {
    this.bytes.push(opcode);
    pushUnsigned(this.bytes, index as number);
  }

  private depthOf(target: Block): number {
    return this.depth - (this.depths.get(target) as number);
  }
}

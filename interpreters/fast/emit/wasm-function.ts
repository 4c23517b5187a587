// Writes a region as the body of a WebAssembly function.
//
// WebAssembly is a stack machine, so a value is its operands and then its operation. Variables are its locals. A scope
// is a `block` or a `loop`, and a branch names one by how many others are open inside it.
//
// The graph has a float's bits in a word, and moving them between the host's two kinds of register is slow. So a word
// can be written in either form, as an integer or as the float with those bits, and is kept in the one that suits it.

import type { Work } from '../../machine.ts';
import type { Block, Graph, Place, Statement, Value, Variable } from '../build/ir.ts';
import type { OperationName } from '../build/operations.ts';
import { BLOCKS_BETWEEN_YIELDS } from '../tuning.ts';
import { fallsInto, type Piece } from './structure.ts';
import { pushSigned, pushSignedLong, pushUnsigned, TYPE_CODES } from './wasm-bytes.ts';
import { NO_RESULT, ONLY, UNALIGNED, Wasm } from './wasm-opcodes.ts';
import { WASM_ACCESSES, WASM_OPERATIONS } from './wasm-operations.ts';
import { saverOf } from './wasm-shared.ts';

/** The position of an item in a list, to which it is added if it is new. */
function indexIn<Item>(list: Item[], item: Item): number {
  const index = list.indexOf(item);
  return index >= 0 ? index : list.push(item) - 1;
}

export class WasmFunction {
  readonly bytes: number[] = [];
  /** Its module's types, as counts of parameters. The first is its own. Few enough that an index takes one byte. */
  readonly types: number[];
  /**
   * What its module imports, which is only what it calls, since the host takes time over each; and their types. Imports
   * are numbered first, so the function's own index is their count.
   */
  readonly imports: string[] = [];
  readonly importTypes: number[] = [];
  /** Where that index is among the bytes. */
  private readonly selfCalls: number[] = [];
  /** Pairs: where an access to flat memory is among the bytes, and the number of its hazard. */
  readonly hazards: number[] = [];
  /** How many scopes are open, and by the block that a branch leads to, how many were when its scope opened. */
  private depth = 0;
  private readonly depths = new Map<Block, number>();
  private readonly parameterCount: number;

  constructor(
    { variables, parameterCount }: Graph,
    private readonly pieces: readonly Piece[],
    private readonly flatStart: number,
  ) {
    const { bytes } = this;
    this.types = [parameterCount];
    this.parameterCount = parameterCount;
    // Locals are declared in runs of one type. Here each is a run of its own.
    pushUnsigned(bytes, variables.length - parameterCount);
    for (const each of variables.slice(parameterCount))
      bytes.push(1, TYPE_CODES[this.isFloat(each) ? 'f32' : each.type]);
  }

  /** Completes `bytes`, and the lists. */
  *write(): Work {
    const { bytes } = this;
    let blocks = 0;
    for (const piece of this.pieces) {
      if ('open' in piece) {
        bytes.push(piece.open.isLoop ? Wasm.loop : Wasm.block, NO_RESULT);
        this.depths.set(piece.open.target, ++this.depth);
      } else if ('close' in piece) {
        bytes.push(Wasm.end);
        this.depth--;
      } else {
        this.block(piece.block, piece.next);
        if (++blocks % BLOCKS_BETWEEN_YIELDS === 0) yield;
      }
    }
    // Every block ends in a jump or a return, but the validator cannot tell that none falls out at the end.
    bytes.push(Wasm.unreachable, Wasm.end);
    for (const at of this.selfCalls) bytes[at] = this.imports.length;
  }

  private block({ statements }: Block, next: Block | undefined): void {
    const count = statements.length - (fallsInto(statements[statements.length - 1], next) ? 1 : 0);
    for (let index = 0; index < count; index++) this.statement(statements[index]);
  }

  private statement(each: Statement): void {
    const { bytes } = this;
    const { args } = each;
    if (each.kind === 'define' || each.kind === 'assign') {
      const variable = each.kind === 'assign' ? each.variable : (args[0].local as Variable);
      if (each.kind === 'assign') this.value(args[0], this.isFloat(variable));
      else this.compute(args[0], this.isFloat(variable));
      this.indexed(Wasm.localSet, variable.index);
      return;
    }
    const storesFloat = each.kind === 'store' && each.place.access === 'Int32' && this.comesAsFloat(args[1]);
    for (let index = 0; index < args.length; index++) this.value(args[index], storesFloat && index === 1);
    switch (each.kind) {
      case 'store':
        this.access(storesFloat ? Wasm.f32Store : WASM_ACCESSES[each.place.access].store, each.place);
        break;
      case 'if':
        this.conditionally(each.body);
        break;
      case 'save':
        this.callImport(saverOf(args.length), args.length);
        bytes.push(Wasm.drop);
        break;
      case 'call':
        this.call(each.callee, args.length);
        this.indexed(Wasm.localSet, each.result.local?.index);
        break;
      case 'helper':
        this.callImport(each.name, args.length);
        this.indexed(Wasm.localSet, each.result.local?.index);
        break;
      case 'return':
        bytes.push(Wasm.return);
        break;
      case 'goto':
        if (args.length === 0) bytes.push(Wasm.br);
        else this.indexed(Wasm.brTable, each.targets.length - 1);
        for (const target of each.targets) pushUnsigned(bytes, this.depthOf(target));
        break;
    }
  }

  private conditionally(body: readonly Statement[]): void {
    const first = body[0];
    if (first.kind === 'goto') {
      this.indexed(Wasm.brIf, this.depthOf(first.targets[0]));
      return;
    }
    this.bytes.push(Wasm.if, NO_RESULT);
    this.depth++;
    for (let index = 0; index < body.length; index++) this.statement(body[index]);
    this.depth--;
    this.bytes.push(Wasm.end);
  }

  private callImport(name: string, parameters: number): void {
    const index = indexIn(this.imports, name);
    this.importTypes[index] = indexIn(this.types, parameters);
    this.bytes.push(Wasm.call, index);
  }

  private call(callee: number | 'self', parameters: number): void {
    if (callee === 'self') {
      this.selfCalls.push(this.bytes.push(Wasm.call, 0) - 1);
      return;
    }
    this.bytes.push(Wasm.i32Const);
    pushSigned(this.bytes, callee);
    this.bytes.push(Wasm.callIndirect, indexIn(this.types, parameters), ONLY);
  }

  /** Whether it is a word that is kept as a float. */
  private isFloat({ type, floatVotes, index }: Variable): boolean {
    return floatVotes > 0 && type === 'i32' && index >= this.parameterCount;
  }

  private comesAsFloat({ local, variable, holdsFloat }: Value): boolean {
    const holder = local ?? variable;
    return holder ? this.isFloat(holder) : holdsFloat;
  }

  /** `asFloat` chooses the form of a word. */
  private value(value: Value, asFloat: boolean): void {
    if (value.local) this.get(value.local, asFloat);
    else this.compute(value, asFloat);
  }

  private get(variable: Variable, asFloat: boolean): void {
    this.indexed(Wasm.localGet, variable.index);
    if (this.isFloat(variable) !== asFloat) this.bytes.push(asFloat ? Wasm.f32ReinterpretI32 : Wasm.i32ReinterpretF32);
  }

  private compute(value: Value, asFloat: boolean): void {
    const { bytes } = this;
    const { op, args, place, variable } = value;
    if (variable) this.get(variable, asFloat);
    else if (op === 'floatFromBits') this.value(args[0], true);
    else if (!asFloat) this.operation(value);
    else if (op === 'bitsOfFloat') this.value(args[0], false);
    else if (op === 'constant')
      bytes.push(Wasm.f32Const, ...new Uint8Array(Int32Array.of(value.constant as number).buffer));
    else if (place?.access === 'Int32') {
      this.value(args[0], false);
      this.access(Wasm.f32Load, place);
    } else if (op === 'select') {
      for (let index = 0; index < args.length; index++) this.value(args[index], index < 2);
      bytes.push(Wasm.select);
    } else {
      this.operation(value);
      bytes.push(Wasm.f32ReinterpretI32);
    }
  }

  private operation(value: Value): void {
    const { bytes } = this;
    const { op, args, place } = value;
    for (let index = 0; index < args.length; index++) {
      this.value(args[index], false);
      if (op === 'join' && index === 0) bytes.push(Wasm.i64ExtendI32U);
    }
    if (place) this.access(WASM_ACCESSES[place.access].load, place);
    else if (op === 'constant') this.constant(value);
    else {
      const code = WASM_OPERATIONS[op as OperationName];
      for (let index = 0; index < code.length; index++) bytes.push(code[index]);
    }
  }

  private constant({ type, constant }: Value): void {
    const { bytes } = this;
    bytes.push(
      type === 'i32' ? Wasm.i32Const : type === 'i64' ? Wasm.i64Const : type === 'f32' ? Wasm.f32Const : Wasm.f64Const,
    );
    if (type === 'i32') pushSigned(bytes, constant as number);
    else if (type === 'i64') pushSignedLong(bytes, constant as bigint);
    else bytes.push(...new Uint8Array((type === 'f32' ? Float32Array : Float64Array).of(constant as number).buffer));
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

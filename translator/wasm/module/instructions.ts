// Decodes the instructions of a body, one after another.

import { Cursor } from './cursor.ts';
import type { Body, Instruction, Module, Opcode, Signature, ValueType } from './model.ts';
import { isRelaxedSimd, OPCODES, PREFIX, PREFIXED, REFUSED_OPCODES, SIMD_PREFIX, TYPED_SELECT } from './opcodes.ts';
import { readList, refuse } from './refusals.ts';
import { hex, NO_VALUES, readBlockType, readTypeOfNull, readValueType } from './types.ts';

/** In an access's alignment, it says that the index of a memory follows. */
const NAMES_MEMORY = 0x40;

/** It is itself the instruction that it read last, so reading makes next to no garbage. */
export class InstructionReader implements Instruction {
  offset: number;
  opcode = OPCODES[0] as Opcode;
  index = 0;
  second = 0;
  bits: number | bigint = 0;
  signature: Signature = NO_VALUES;
  labels: readonly number[] = [];
  type: ValueType | undefined = undefined;

  private readonly cursor: Cursor;
  private readonly signatures: readonly Signature[];

  constructor(module: Pick<Module, 'bytes' | 'signatures'>, body: Pick<Body, 'code' | 'end'>) {
    this.cursor = new Cursor(module.bytes, body.code, body.end);
    this.signatures = module.signatures;
    this.offset = body.code;
  }

  get isDone(): boolean {
    return this.cursor.isDone;
  }

  /** Where the next instruction starts. */
  get nextOffset(): number {
    return this.cursor.at;
  }

  /** Blames the instruction that was read last. */
  fail(cause: string): never {
    return this.cursor.fail(cause, this.offset);
  }

  next(): Opcode {
    const { cursor } = this;
    this.offset = cursor.at;
    let code = cursor.byte();
    if (code === PREFIX) code = PREFIXED + cursor.unsigned();
    const opcode = OPCODES[code] ?? this.failOnCode(code);
    this.opcode = opcode;
    switch (opcode.kind) {
      case 'local.get':
      case 'local.set':
      case 'local.tee':
      case 'global.get':
      case 'global.set':
      case 'call':
      case 'br':
      case 'br_if':
      case 'catch':
      case 'delegate':
      case 'throw':
      case 'rethrow':
      case 'ref.func':
      case 'data.drop':
      case 'elem.drop':
      case 'table.get':
      case 'table.set':
      case 'table.size':
      case 'table.grow':
      case 'table.fill':
        this.index = cursor.unsigned();
        break;
      case 'const':
        if (opcode.result === 'i32') this.bits = cursor.signed();
        else if (opcode.result === 'i64') this.bits = cursor.signed64();
        else this.bits = opcode.result === 'f32' ? cursor.int32() : cursor.int64();
        break;
      case 'load':
      case 'store':
        this.second = cursor.unsigned();
        if (this.second >= NAMES_MEMORY && this.second < 2 * NAMES_MEMORY) refuse('multiple memories', this.offset);
        this.index = cursor.unsigned();
        break;
      case 'block':
      case 'loop':
      case 'if':
      case 'try':
        this.signature = readBlockType(cursor, this.signatures);
        break;
      case 'br_table':
        this.labels = readList(cursor, undefined, () => cursor.unsigned());
        this.index = cursor.unsigned();
        break;
      case 'call_indirect':
      case 'table.init':
      case 'table.copy':
        this.index = cursor.unsigned();
        this.second = cursor.unsigned();
        break;
      case 'select':
        if (code === TYPED_SELECT && cursor.unsigned() !== 1) this.fail('select must have one result');
        this.type = code === TYPED_SELECT ? readValueType(cursor) : undefined;
        break;
      case 'ref.null':
        this.type = readTypeOfNull(cursor);
        break;
      case 'memory.init':
        this.index = cursor.unsigned();
        this.skipMemory();
        break;
      case 'memory.copy':
        this.skipMemory();
        this.skipMemory();
        break;
      case 'memory.size':
      case 'memory.grow':
      case 'memory.fill':
        this.skipMemory();
        break;
    }
    return opcode;
  }

  private skipMemory(): void {
    if (this.cursor.byte() !== 0) refuse('multiple memories', this.offset);
  }

  private failOnCode(code: number): never {
    if (code === SIMD_PREFIX && isRelaxedSimd(this.cursor.unsigned())) refuse('relaxed SIMD', this.offset);
    const feature = REFUSED_OPCODES.find(([, codes]) => codes.includes(code))?.[0];
    if (feature) refuse(feature, this.offset);
    return this.fail(`${code < PREFIXED ? hex(code) : `${hex(PREFIX)} ${code - PREFIXED}`} is not an instruction`);
  }
}

// Decodes a method's bytes into instructions. Branch targets are byte offsets until the whole method
// is decoded, and are then turned into instruction indexes.

import classTools from 'java-class-tools';
import type { ConstantPool } from './constant-pool.ts';
import { descriptorOf } from './descriptors.ts';
import { malformed } from './malformed.ts';
import type { DynamicInstruction, FieldOp, Instruction, InvokeKind } from './model.ts';
import { CONDITIONS, VALUE_KINDS, WITHOUT_OPERANDS } from './opcodes.ts';

type Decoded = Instruction | DynamicInstruction;

export interface Bytecode {
  readonly instructions: readonly Decoded[];
  /** The index of the instruction at each byte offset, the end included; -1 inside an instruction. */
  readonly indexAt: Int32Array;
}

const { Opcode } = classTools;
const FIELD_OPS: readonly FieldOp[] = ['getstatic', 'putstatic', 'getfield', 'putfield'];
const INVOKE_KINDS: readonly InvokeKind[] = ['virtual', 'special', 'static', 'interface'];
/** By `newarray` type code. */
const PRIMITIVE_ARRAYS = [undefined, undefined, undefined, undefined, '[Z', '[C', '[F', '[D', '[B', '[S', '[I', '[J'];
const SUBROUTINE: Instruction = {
  op: 'unsupported',
  feature: 'the jsr and ret instructions of compilers before Java 6',
};

export function decodeBytecode(bytes: readonly number[], pool: ConstantPool): Bytecode {
  const decoder = new Decoder(bytes, pool);
  const indexAt = new Int32Array(bytes.length + 1).fill(-1);
  const instructions: Decoded[] = [];
  while (decoder.offset < bytes.length) {
    indexAt[decoder.offset] = instructions.length;
    instructions.push(decoder.next());
  }
  indexAt[bytes.length] = instructions.length;

  const resolve = (offset: number): number =>
    offset < bytes.length && indexAt[offset] >= 0 ? indexAt[offset] : malformed('a branch leads to no instruction');
  for (let i = 0; i < instructions.length; i++) {
    const jump = instructions[i];
    if (jump.op === 'branch' || jump.op === 'goto') instructions[i] = { ...jump, target: resolve(jump.target) };
    else if (jump.op === 'switch') {
      instructions[i] = { ...jump, targets: jump.targets.map(resolve), defaultTarget: resolve(jump.defaultTarget) };
    }
  }
  return { instructions, indexAt };
}

class Decoder {
  offset = 0;

  constructor(
    private readonly bytes: readonly number[],
    private readonly pool: ConstantPool,
  ) {}

  next(): Decoded {
    const start = this.offset;
    const opcode = this.u8();
    return WITHOUT_OPERANDS[opcode] ?? this.local(opcode, false) ?? this.jump(opcode, start) ?? this.other(opcode);
  }

  private local(opcode: number, wide: boolean): Instruction | undefined {
    if (opcode >= Opcode.ILOAD && opcode <= Opcode.ALOAD) {
      return { op: 'load', kind: VALUE_KINDS[opcode - Opcode.ILOAD], slot: this.slot(wide) };
    }
    if (opcode >= Opcode.ISTORE && opcode <= Opcode.ASTORE) {
      return { op: 'store', kind: VALUE_KINDS[opcode - Opcode.ISTORE], slot: this.slot(wide) };
    }
    if (opcode === Opcode.IINC) return { op: 'increment', slot: this.slot(wide), by: wide ? this.s16() : this.s8() };
    if (opcode !== Opcode.RET) return undefined;
    this.slot(wide);
    return SUBROUTINE;
  }

  private jump(opcode: number, start: number): Instruction | undefined {
    if (opcode >= Opcode.IFEQ && opcode <= Opcode.IF_ACMPNE) {
      const condition = CONDITIONS[(opcode - Opcode.IFEQ) % CONDITIONS.length];
      const kind = opcode >= Opcode.IF_ACMPEQ ? 'A' : 'I';
      return { op: 'branch', kind, condition, withZero: opcode <= Opcode.IFLE, target: start + this.s16() };
    }
    switch (opcode) {
      case Opcode.IFNULL:
      case Opcode.IFNONNULL: {
        const condition = opcode === Opcode.IFNULL ? 'eq' : 'ne';
        return { op: 'branch', kind: 'A', condition, withZero: true, target: start + this.s16() };
      }
      case Opcode.GOTO:
        return { op: 'goto', target: start + this.s16() };
      case Opcode.GOTO_W:
        return { op: 'goto', target: start + this.s32() };
      case Opcode.JSR:
        this.s16();
        return SUBROUTINE;
      case Opcode.JSR_W:
        this.s32();
        return SUBROUTINE;
      case Opcode.TABLESWITCH:
      case Opcode.LOOKUPSWITCH:
        return this.switch(start, opcode === Opcode.TABLESWITCH);
      default:
        return undefined;
    }
  }

  private switch(start: number, dense: boolean): Instruction {
    this.offset = (this.offset + 3) & ~3;
    const defaultTarget = start + this.s32();
    const low = dense ? this.s32() : 0;
    const count = dense ? this.s32() - low + 1 : this.s32();
    if (count < (dense ? 1 : 0)) malformed('a switch has a negative number of cases');
    const keys: number[] = [];
    const targets: number[] = [];
    for (let i = 0; i < count; i++) {
      keys.push(dense ? low + i : this.s32());
      targets.push(start + this.s32());
      if (i > 0 && keys[i] <= keys[i - 1]) malformed('the cases of a switch are out of order');
    }
    return { op: 'switch', keys, targets, defaultTarget };
  }

  private other(opcode: number): Decoded {
    const { pool } = this;
    if (opcode >= Opcode.GETSTATIC && opcode <= Opcode.PUTFIELD) {
      return { op: FIELD_OPS[opcode - Opcode.GETSTATIC], field: pool.member(this.u16(), 'field') };
    }
    if (opcode >= Opcode.INVOKEVIRTUAL && opcode <= Opcode.INVOKEINTERFACE) {
      const method = pool.member(this.u16(), 'method');
      if (opcode === Opcode.INVOKEINTERFACE) this.u16();
      return { op: 'invoke', kind: INVOKE_KINDS[opcode - Opcode.INVOKEVIRTUAL], method };
    }
    switch (opcode) {
      case Opcode.BIPUSH:
        return { op: 'const', constant: { type: 'int', value: this.s8() } };
      case Opcode.SIPUSH:
        return { op: 'const', constant: { type: 'int', value: this.s16() } };
      case Opcode.LDC:
        return this.constant(this.u8());
      case Opcode.LDC_W:
      case Opcode.LDC2_W:
        return this.constant(this.u16());
      case Opcode.INVOKEDYNAMIC:
        return pool.callSite(this.s32() >>> 16);
      case Opcode.NEW:
        return { op: 'new', className: pool.className(this.u16()) };
      case Opcode.NEWARRAY: {
        const className = PRIMITIVE_ARRAYS[this.u8()] ?? malformed('an array is of an unknown type');
        return { op: 'newArray', className, dimensions: 1 };
      }
      case Opcode.ANEWARRAY:
        return { op: 'newArray', className: `[${descriptorOf(pool.typeName(this.u16()))}`, dimensions: 1 };
      case Opcode.MULTIANEWARRAY: {
        const className = pool.typeName(this.u16());
        const dimensions = this.u8();
        if (className[dimensions - 1] !== '[') malformed('an array has the wrong number of dimensions');
        return { op: 'newArray', className, dimensions };
      }
      case Opcode.CHECKCAST:
        return { op: 'checkcast', className: pool.typeName(this.u16()) };
      case Opcode.INSTANCEOF:
        return { op: 'instanceof', className: pool.typeName(this.u16()) };
      case Opcode.WIDE:
        return this.local(this.u8(), true) ?? malformed('an instruction has no wide form');
      default:
        return malformed(`opcode ${opcode} is unknown`);
    }
  }

  private constant(index: number): Decoded {
    const constant = this.pool.loadable(index);
    switch (constant.type) {
      case 'dynamic':
        return { op: 'dynamic', name: constant.name, descriptor: constant.descriptor, bootstrap: constant.bootstrap };
      case 'methodHandle':
      case 'methodType':
        return { op: 'unsupported', feature: 'method handles' };
      default:
        return { op: 'const', constant };
    }
  }

  private slot(wide: boolean): number {
    return wide ? this.u16() : this.u8();
  }

  private u8(): number {
    return this.offset < this.bytes.length ? this.bytes[this.offset++] : malformed('the last instruction is cut short');
  }

  private s8(): number {
    return (this.u8() << 24) >> 24;
  }

  private u16(): number {
    return (this.u8() << 8) | this.u8();
  }

  private s16(): number {
    return (this.u16() << 16) >> 16;
  }

  private s32(): number {
    return (this.u16() << 16) | this.u16();
  }
}

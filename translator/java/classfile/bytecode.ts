// Decodes a method's bytes into instructions. Branch targets are byte offsets until the whole method
// is decoded, and are then turned into instruction indexes.

import type { ConstantPool } from './constant-pool.ts';
import { descriptorOf } from './descriptors.ts';
import { malformed } from './malformed.ts';
import type { DynamicInstruction, FieldOp, Instruction, InvokeKind } from './model.ts';
import { CONDITIONS, Opcode, VALUE_KINDS, WITHOUT_OPERANDS } from './opcodes.ts';

type Decoded = Instruction | DynamicInstruction;

/** A branch, a goto or a switch, while its targets are offsets. */
type Jump = { target: number } | { targets: number[]; defaultTarget: number };

const FIELD_OPS: readonly FieldOp[] = ['getstatic', 'putstatic', 'getfield', 'putfield'];
const INVOKE_KINDS: readonly InvokeKind[] = ['virtual', 'special', 'static', 'interface'];
/** By `newarray` type code. */
const PRIMITIVE_ARRAYS = [undefined, undefined, undefined, undefined, '[Z', '[C', '[F', '[D', '[B', '[S', '[I', '[J'];
const CUT_SHORT = 'the last instruction is cut short';
const SUBROUTINE: Instruction = {
  op: 'unsupported',
  feature: 'the jsr and ret instructions of compilers before Java 6',
};

/** The forms with a byte for an operand that are common enough to share, by opcode and operand. */
const SHORT_FORMS = new Map<number, Instruction>();

/** One method's indexes at a time: making an array for each would cost more than decoding most. */
let indexes = new Int32Array(0x400);

/** The instructions in these bytes of the pool's file. */
export class Bytecode {
  readonly instructions: Decoded[] = [];
  private readonly jumps: Jump[] = [];
  private readonly bytes: Uint8Array;
  private offset: number;

  constructor(
    private readonly pool: ConstantPool,
    private readonly start: number,
    private readonly end: number,
  ) {
    const { instructions } = this;
    const { bytes } = pool;
    this.bytes = bytes;
    this.offset = start;
    if (end - start >= indexes.length) indexes = new Int32Array(2 * (end - start));
    const indexAt = indexes.fill(-1, 0, end - start);
    const withoutOperands = WITHOUT_OPERANDS;
    let count = 0;
    for (let at = start; at < end; ) {
      indexAt[at - start] = count;
      const opcode = bytes[at++];
      let instruction: Decoded | undefined = withoutOperands[opcode];
      if (instruction === undefined) {
        this.offset = at;
        instruction = this.withOperands(opcode);
        at = this.offset;
      }
      instructions[count++] = instruction;
    }
    indexAt[end - start] = count;
    for (let i = 0; i < this.jumps.length; i++) this.resolve(this.jumps[i]);
  }

  /** Of the instruction at this offset, the end included, or else -1. It holds until another method is decoded. */
  indexAt(offset: number): number {
    return offset <= this.end - this.start ? indexes[offset] : -1;
  }

  private resolve(jump: Jump): void {
    if ('target' in jump) {
      jump.target = this.targetAt(jump.target);
    } else {
      jump.targets = jump.targets.map((offset) => this.targetAt(offset));
      jump.defaultTarget = this.targetAt(jump.defaultTarget);
    }
  }

  private targetAt(offset: number): number {
    const index = offset >= 0 && offset < this.end - this.start ? indexes[offset] : -1;
    return index >= 0 ? index : malformed('a branch leads to no instruction');
  }

  /** The commonest come first. */
  private withOperands(opcode: number): Decoded {
    if (opcode >= Opcode.GETSTATIC && opcode <= Opcode.INVOKEINTERFACE) return this.access(opcode);
    if (opcode === Opcode.BIPUSH || (opcode >= Opcode.ILOAD && opcode <= Opcode.ASTORE)) return this.shortForm(opcode);
    const jump = opcode >= Opcode.IFEQ && this.jump(opcode, this.offset - 1 - this.start);
    if (!jump) return this.other(opcode);
    this.jumps.push(jump as Jump);
    return jump;
  }

  private access(opcode: number): Instruction {
    if (opcode <= Opcode.PUTFIELD) {
      return { op: FIELD_OPS[opcode - Opcode.GETSTATIC], field: this.pool.member(this.u16(), 'field') };
    }
    const method = this.pool.member(this.u16(), 'method');
    if (opcode === Opcode.INVOKEINTERFACE) this.u16();
    return { op: 'invoke', kind: INVOKE_KINDS[opcode - Opcode.INVOKEVIRTUAL], method };
  }

  private shortForm(opcode: number): Instruction {
    const key = (opcode << 8) | this.u8();
    let instruction = SHORT_FORMS.get(key);
    if (!instruction) {
      this.offset--;
      instruction = this.local(opcode, false) ?? { op: 'const', constant: { type: 'int', value: this.s8() } };
      SHORT_FORMS.set(key, instruction);
    }
    return instruction;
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
      case Opcode.TABLESWITCH:
      case Opcode.LOOKUPSWITCH:
        return this.switch(start, opcode === Opcode.TABLESWITCH);
      default:
        return undefined;
    }
  }

  private switch(start: number, dense: boolean): Instruction {
    this.offset = this.start + ((start + 4) & ~3);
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
    switch (opcode) {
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
      case Opcode.JSR:
        this.s16();
        return SUBROUTINE;
      case Opcode.JSR_W:
        this.s32();
        return SUBROUTINE;
      case Opcode.WIDE:
        return this.local(this.u8(), true) ?? malformed('an instruction has no wide form');
      default:
        return this.local(opcode, false) ?? malformed(`opcode ${opcode} is unknown`);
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
    return this.offset < this.end ? this.bytes[this.offset++] : malformed(CUT_SHORT);
  }

  private s8(): number {
    return (this.u8() << 24) >> 24;
  }

  private u16(): number {
    const { bytes, offset } = this;
    this.offset = offset + 2;
    return offset + 2 <= this.end ? (bytes[offset] << 8) | bytes[offset + 1] : malformed(CUT_SHORT);
  }

  private s16(): number {
    return (this.u16() << 16) >> 16;
  }

  private s32(): number {
    return (this.u16() << 16) | this.u16();
  }
}

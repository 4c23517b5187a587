// The types of the operands, and the blocks that are open, as in the algorithm in the specification's appendix.

import type { InstructionReader } from './instructions.ts';
import type { Kind, Signature, ValueType } from './model.ts';
import { checkLimit } from './refusals.ts';

/** Code that cannot be reached may take operands that nothing pushed, and they suit any type. */
export type Operand = ValueType | 'any';

export interface Block {
  /** The instruction that opened it, or this part of it. A body counts as a `block`. */
  readonly kind: Kind;
  readonly signature: Signature;
  /** How many operands lie beneath it. */
  readonly floor: number;
  isUnreachable: boolean;
}

export class TypeStack {
  private readonly operands: Operand[] = [];
  private readonly blocks: Block[] = [];
  private innermost: Block;
  private readonly reader: InstructionReader;

  constructor(reader: InstructionReader, { results }: Signature) {
    this.reader = reader;
    this.innermost = { kind: 'block', signature: { params: [], results }, floor: 0, isUnreachable: false };
    this.blocks.push(this.innermost);
  }

  get isInBody(): boolean {
    return this.blocks.length > 0;
  }

  push(type: Operand): void {
    this.operands.push(type);
  }

  pushAll(types: readonly ValueType[]): void {
    for (const type of types) this.operands.push(type);
    if (types.length > 1) checkLimit('operands on the stack', this.operands.length, this.reader.offset);
  }

  pop(expected: Operand = 'any'): Operand {
    const found = this.peek(0, expected);
    if (this.operands.length > this.innermost.floor) this.operands.pop();
    return found;
  }

  popAll(types: readonly ValueType[]): void {
    for (let index = types.length - 1; index >= 0; index--) this.pop(types[index]);
  }

  /** Checks the operands at the top, and leaves them there. */
  peekAll(types: readonly ValueType[]): void {
    for (let depth = 0; depth < types.length; depth++) this.peek(depth, types[types.length - 1 - depth]);
  }

  open(kind: Kind, signature: Signature, operands: readonly ValueType[]): void {
    this.innermost = { kind, signature, floor: this.operands.length, isUnreachable: false };
    this.blocks.push(this.innermost);
    this.pushAll(operands);
  }

  /** Ends the innermost block, which one of `openers` must have opened, and takes its results. */
  close(openers?: readonly Kind[]): Block {
    const { innermost, reader } = this;
    if (openers && !openers.includes(innermost.kind)) reader.fail(`${reader.opcode.name} follows no ${openers[0]}`);
    this.popAll(innermost.signature.results);
    const extra = this.operands.at(-1);
    if (this.operands.length > innermost.floor) reader.fail(`${reader.opcode.name} finds an extra ${extra} operand`);
    this.blocks.pop();
    this.innermost = this.blocks.at(-1) ?? innermost;
    return innermost;
  }

  /** The rest of the innermost block cannot be reached. */
  leave(): void {
    this.operands.length = this.innermost.floor;
    this.innermost.isUnreachable = true;
  }

  blockAt(label: number): Block {
    const { blocks } = this;
    return label < blocks.length ? blocks[blocks.length - 1 - label] : this.reader.fail(`there is no label ${label}`);
  }

  /** What a branch to a label takes with it. */
  carriedTo(label: number): readonly ValueType[] {
    const { kind, signature } = this.blockAt(label);
    return kind === 'loop' ? signature.params : signature.results;
  }

  private peek(depth: number, expected: Operand): Operand {
    const at = this.operands.length - 1 - depth;
    if (at < this.innermost.floor) return this.innermost.isUnreachable ? 'any' : this.mismatch(expected, 'none');
    const found = this.operands[at];
    return found === expected || found === 'any' || expected === 'any' ? found : this.mismatch(expected, found);
  }

  private mismatch(expected: Operand, found: string): never {
    const operand = expected === 'any' ? 'an operand' : `an operand of type ${expected}`;
    return this.reader.fail(`${this.reader.opcode.name} needs ${operand}, but finds ${found}`);
  }
}

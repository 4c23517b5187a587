// An interpreter made to be damaged, which shares no code with the engines.
//
// Every value that enters or leaves an instruction passes a named *site*, and every effect asks a site whether to
// happen. Operands and stack effects get theirs from the instruction table; meanings.ts adds the rest.

import { INSTRUCTIONS, type Instruction } from '../../src/instructions.ts';
import { MEANINGS } from './meanings.ts';

export const LOOP = 'the loop';

export interface Site {
  /** An instruction, or the loop. */
  owner: string;
  name: string;
  /** 0 for an effect. */
  bits: number;
}

/** Sees each site of its owner. It gives the value to go on with, or for an effect whether it happens. */
export interface Tap {
  owner: string | undefined;
  at(owner: string, name: string, bits: number, value, isSigned: boolean);
}

class Stop extends Error {}

/** On the stack, whatever is not called so is signed. */
const UNSIGNED = /^(address|next|to|from|count|size|base|index|level)$/;
/** These take all their inputs as unsigned. */
const TAKES_UNSIGNED = /^(I[FS]..|DIV|REM)U$/;
const sitesOf = (name: string) => ({ input: `input ${name}`, push: `push ${name}`, output: `output ${name}` });
const valuesIn = (text = '', isUnsigned = false) =>
  (text.match(/\S+/g) ?? []).map((name, index, all) => ({
    name,
    ...sitesOf(all.indexOf(name) < index ? `${name} again` : name),
    bits: /^[A-Z]/.test(name) ? 64 : 32,
    isSigned: !isUnsigned && !UNSIGNED.test(name),
  }));
const rowOf = (instruction: Instruction) => {
  const [inputs, outputs] = instruction.stackEffect.split('→');
  return {
    ...instruction,
    operands: instruction.operands.map((operand) => ({ ...operand, site: `operand ${operand.name}` })),
    inputs: valuesIn(inputs, TAKES_UNSIGNED.test(instruction.name)).reverse(),
    outputs: valuesIn(outputs),
    values: {},
    meaning: MEANINGS[instruction.fullName],
  };
};
const ROWS = new Map(INSTRUCTIONS.map((instruction) => [instruction.opcode, rowOf(instruction)]));

export class Model {
  code: Uint8Array;
  input: Uint8Array;
  args: number[];
  pc = 0;
  next = 0;
  accumulator = 0;
  epc = 0;
  saved: number[] = [];
  bindings = new Map<number, number>();
  cells = new Map<number, number>();
  registers = { A: 0, B: 0, C: 0 };
  stack: number[] = [];
  /** The first frame's and the library's, and then those of the other frames. A frame finds them as it was left. */
  slots: number[] = [];
  arrays: Int32Array[] = [];
  frame = { base: 0, size: 224, roots: 0, handler: undefined, back: 0, mayReturn: true };
  frames = [];
  flat = new Uint8Array();
  output: number[] = [];
  errors: number[] = [];
  request: number[] = [];
  reply: number[] = [];
  status = 0;
  inputAt = 0;
  hasRead = false;
  slept = 0;
  time = 0n;
  steps = 0;
  private ownsCode = false;
  /** The bytes of the last operand that was read. */
  lastWidth = 0;
  private owner = LOOP;
  private isTapped = false;

  constructor(
    { code, input, args = [] },
    public provided: ReadonlySet<number>,
    private tap?: Tap,
  ) {
    const encode = (text: string) => new TextEncoder().encode(text);
    this.code = code;
    this.input = typeof input === 'string' ? encode(input) : input;
    this.args = args.flatMap((each) => [...encode(each), 0]);
  }

  see(name: string, bits: number, value, isSigned = false) {
    return this.isTapped ? this.tap.at(this.owner, name, bits, value, isSigned) : value;
  }

  does(name: string): boolean {
    return this.see(name, 0, true);
  }

  /** What the specification leaves undefined stops the machine. */
  require(condition): void {
    if (!condition) throw new Stop();
  }

  jump(target: number): void {
    if (this.does('jump')) this.pc = target;
  }

  /** The image is the kit's until it is patched. */
  patch(target: number, bytes: number[]): void {
    this.require(target >= 0 && target + bytes.length <= this.code.length);
    if (!this.ownsCode) this.code = this.code.slice();
    this.ownsCode = true;
    if (this.does('patch')) this.code.set(bytes, target);
  }

  pop(): number {
    this.require(this.stack.length > 0);
    return this.stack.pop();
  }

  run(maxSteps = Number.POSITIVE_INFINITY) {
    let hasHung = false;
    try {
      this.enter(LOOP);
      const size = this.see('size', 32, this.code.length);
      this.code = this.code.subarray(0, Math.max(0, size));
      while (this.pc !== size && !hasHung) {
        this.step();
        hasHung = ++this.steps > maxSteps;
      }
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      this.enter(LOOP);
      if (this.does('error')) this.status = 70;
    }
    const ending = hasHung ? { hasHung, cutShort: 'it did not halt' } : { status: this.status };
    return {
      output: Uint8Array.from(this.output),
      errors: Uint8Array.from(this.errors),
      milliseconds: this.slept,
      ...ending,
    };
  }

  private enter(owner: string): void {
    this.owner = owner;
    this.isTapped = this.tap !== undefined && (this.tap.owner ?? owner) === owner;
  }

  private step(): void {
    const { code } = this;
    this.enter(LOOP);
    const at = this.see('pc', 32, this.pc);
    this.require(at >= 0 && at + 3 <= code.length);
    const opcode = 256 * this.see('family', 8, code[at]) + this.see('number', 8, code[at + 1]);
    this.pc = this.next = at + 3 + this.see('length', 8, code[at + 2]);
    this.require(this.next <= code.length);
    if (this.provided.has(opcode)) this.execute(ROWS.get(opcode), at + 3);
    else this.emulate(opcode, at + 3);
  }

  private emulate(opcode: number, at: number): void {
    this.require(this.bindings.has(opcode));
    if (this.does('save EPC')) this.epc = this.see('EPC', 32, this.next);
    const end = at + this.see('saved count', 8, this.next - at);
    if (this.does('save operands'))
      this.saved = Array.from(this.code.subarray(at, end), (byte) => this.see('saved byte', 8, byte));
    this.jump(this.see('binding', 32, this.bindings.get(opcode)));
  }

  private execute(row: ReturnType<typeof rowOf>, start: number): void {
    this.enter(row.fullName);
    if (!this.does('anything')) return;
    const { values } = row;
    let at = start;
    for (const { name, width, site } of row.operands) {
      const bytes = width === 'x' ? this.next - at : width;
      this.lastWidth = bytes;
      let value = 0;
      for (let index = bytes - 1; index >= 0; index--) value = 256 * value + this.code[at + index];
      values[name] = this.see(site, 8 * bytes, value);
      at += bytes;
    }
    const height = this.stack.length;
    const taken = this.isTapped && row.pops > 0 && !this.does('pop') ? this.stack.slice(height - row.pops) : undefined;
    for (const { name, input, bits, isSigned } of row.inputs) {
      const top = this.pop();
      const word = isSigned ? top : top >>> 0;
      const value = bits === 64 ? (BigInt(word) << 32n) | BigInt(this.pop() >>> 0) : word;
      values[name] = this.isTapped ? this.see(input, bits, value, isSigned) : value;
    }
    if (taken) this.stack.push(...taken);

    // A meaning gives its results by name, or just the one, or null if it leaves none this time.
    const result = row.meaning(this, values);
    if (result === null) return;
    for (const { name, push, output, bits, isSigned } of row.outputs) {
      let value = typeof result === 'object' ? result[name] : (result ?? values[name]);
      if (this.isTapped) {
        if (!this.does(push)) continue;
        value = this.see(
          output,
          bits,
          bits === 64 ? BigInt.asIntN(64, value) : isSigned ? value | 0 : value >>> 0,
          isSigned,
        );
      }
      if (bits === 64) this.stack.push(Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n)));
      else this.stack.push(value | 0);
    }
  }
}

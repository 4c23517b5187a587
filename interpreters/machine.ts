// The core that every interpreter shares: fetching, emulation, and the UNI family.
// Each other family has an executor in plain/: an object with that family's state, and a switch on its instructions.
//
// An instruction is provided if the engine executes it itself, and each such execution is a step. Any other is
// emulated: the machine saves its operand bytes, puts the address after it in EPC, and jumps to its bound routine.
//
// A machine may be run a slice at a time. When a slice is over the machine is suspended: between two instructions, or
// in the middle of some long work, which it finishes before anything else in its next slice.

import { describeOpcode, INSTRUCTIONS, opcodeOf, STOP_OPCODE } from '../src/instructions.ts';
import { FamilyNumber, UNI } from '../src/opcodes.ts';
import { Deadline } from './deadline.ts';
import { MachineFault, noCaseFor, Trap } from './fault.ts';
import { type Host, NO_INPUT_YET } from './host.ts';
import { Layout, type Memory } from './memory.ts';

export interface Executor {
  /** Executes a provided instruction. The machine's `pc` is already at the next one. */
  execute(number: number): void;
}

/** Told of each instruction just before it is executed, or emulated. */
export interface Observer {
  native(machine: Machine, address: number, opcode: number): void;
  emulated(machine: Machine, address: number, opcode: number): void;
}

export interface MachineOptions {
  readonly host: Host;
  /** Opcodes. */
  readonly provided: ReadonlySet<number>;
  readonly maxSteps?: number;
  readonly deadline?: Deadline;
  readonly observer?: Observer;
}

export type Outcome = 'halted' | 'waiting' | 'suspended';

/** Something long, which yields wherever the machine could be suspended. */
export type Work<Result = void> = Generator<void, Result, void>;

const OPCODES = 0x10000;
export const UNBOUND = -1;
const NEVER = Number.POSITIVE_INFINITY;
/** Well under a millisecond, and still under ten when every step is traced. */
const STEPS_BETWEEN_POLLS = 2048;

// The fewest and most operand bytes that each instruction of the table may have.
const FEWEST_BYTES = new Uint8Array(OPCODES);
const MOST_BYTES = new Uint8Array(OPCODES);
for (const { opcode, operands } of INSTRUCTIONS) {
  for (const { width } of operands) {
    FEWEST_BYTES[opcode] += width === 'x' ? 1 : width;
    MOST_BYTES[opcode] += width === 'x' ? 4 : width;
  }
}

export function hasValidOperands(opcode: number, operandBytes: number): boolean {
  return operandBytes >= FEWEST_BYTES[opcode] && operandBytes <= MOST_BYTES[opcode];
}

export class Machine {
  readonly memory: Memory;
  readonly code: Uint8Array;
  readonly host: Host;
  readonly maxSteps: number;
  readonly deadline: Deadline;
  /** By family number. */
  readonly executors: Executor[] = [];
  /** By opcode: 1 where the instruction is provided. */
  readonly provided: Uint8Array;
  /** By opcode: the address of its routine, or UNBOUND. */
  readonly bindings = new Float64Array(OPCODES).fill(UNBOUND);
  observer: Observer | undefined;

  pc = 0;
  /** The address of the instruction being executed, and of the one after it. */
  at = 0;
  next = 0;
  epc = 0;
  readonly savedOperands = new Uint8Array(255);
  savedCount = 0;
  /** Natively executed instructions. */
  steps = 0;
  exitStatus = 0;
  lastInRead = false;
  /** Why the machine is to stop, though it has not halted. */
  stop: Exclude<Outcome, 'halted'> | undefined;
  /** The count of steps at which the machine faults, or its slice is over. */
  lastStep: number;
  private sliceSteps = NEVER;
  private sliceEnd = NEVER;
  /** What its next slice must begin with. */
  unfinished: Work | undefined;
  private stepsAtLastEmulation = -1;
  private emulationsInARow = 0;
  private stepsUntilPoll = STEPS_BETWEEN_POLLS;

  constructor(memory: Memory, options: MachineOptions) {
    this.memory = memory;
    this.code = memory.code;
    this.host = options.host;
    this.maxSteps = options.maxSteps ?? NEVER;
    this.lastStep = this.maxSteps;
    this.deadline = options.deadline ?? new Deadline();
    this.observer = options.observer;
    this.provided = memory.bytes.subarray(Layout.provided, Layout.provided + OPCODES);
    for (const opcode of options.provided) this.provided[opcode] = 1;
  }

  get accumulator(): number {
    return this.memory.bytes[Layout.accumulator];
  }

  set accumulator(byte: number) {
    this.memory.bytes[Layout.accumulator] = byte;
  }

  get halted(): boolean {
    return this.pc === this.code.length;
  }

  /** Runs until the program halts, or needs input or a reply that the host does not have yet. */
  run(): Outcome {
    this.deadline.start();
    return this.guarded(() => {
      this.runToEnd();
      this.host.flush?.();
    });
  }

  /**
   * Runs for at most this many steps, and until about this time of `performance.now`. Whoever calls this starts the
   * deadline, which spans all slices.
   */
  runSlice(steps: number, until: number): Outcome {
    this.sliceSteps = this.steps + steps;
    this.lastStep = Math.min(this.maxSteps, this.sliceSteps);
    this.sliceEnd = until;
    return this.guarded(() => {
      this.deadline.check();
      if (this.unfinished) this.work(this.unfinished);
      this.runToEnd();
    });
  }

  /** Ends the slice at the first chance. */
  suspend(): void {
    this.stop ??= 'suspended';
  }

  /** Does as much of it as the slice has time for. The caller must not rely on its being done if the machine stops. */
  work(work: Work): void {
    this.unfinished = work;
    while (!work.next().done) {
      this.checkClock();
      if (this.stop) return;
    }
    this.unfinished = undefined;
  }

  /** Executes or emulates one instruction, and says why the machine stopped, if it did. */
  stepOnce(): Outcome | undefined {
    const outcome = this.guarded(() => this.halted || this.step());
    return this.halted || this.stop ? outcome : undefined;
  }

  /** Accounts for work that takes about as long as these steps would. All work does, so that polls come regularly. */
  spend(steps: number): void {
    this.stepsUntilPoll -= steps;
    if (this.stepsUntilPoll < 0) this.poll();
  }

  /** Does what a timer would, if one could fire while a machine runs. */
  poll(): void {
    this.stepsUntilPoll = STEPS_BETWEEN_POLLS;
    this.host.poll?.();
    this.checkClock();
  }

  checkClock(): void {
    this.deadline.check();
    if (this.sliceEnd !== NEVER && performance.now() >= this.sliceEnd) this.suspend();
  }

  protected runToEnd(): void {
    const size = this.code.length;
    while (this.pc !== size && this.stop === undefined) this.step();
  }

  private guarded(action: () => void): Outcome {
    this.stop = undefined;
    try {
      action();
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      const named = error.missing === undefined && this.at + 1 < this.code.length;
      throw new MachineFault(error, this.at, named ? describeOpcode(this.opcodeAt(this.at)) : undefined);
    }
    return this.halted ? 'halted' : (this.stop ?? 'halted');
  }

  opcodeAt(address: number): number {
    return (this.code[address] << 8) | this.code[address + 1];
  }

  protected step(): void {
    const { code, pc: at } = this;
    this.at = at;
    this.spend(1);
    if (at + 3 > code.length || at + 3 + code[at + 2] > code.length) {
      throw new Trap('the image ends in the middle of an instruction');
    }
    const family = code[at];
    const number = code[at + 1];
    const opcode = (family << 8) | number;
    this.next = at + 3 + code[at + 2];
    if (this.provided[opcode] === 0) {
      this.emulate(opcode);
      return;
    }
    if (this.steps >= this.lastStep) {
      this.stopAtLastStep();
      return;
    }
    if (!hasValidOperands(opcode, code[at + 2])) throw new Trap(`it cannot have ${code[at + 2]} operand bytes`);
    this.observer?.native(this, at, opcode);
    this.steps++;
    this.pc = this.next;
    if (family === FamilyNumber.UNI) this.executeUni(number);
    else this.executors[family].execute(number);
  }

  private stopAtLastStep(): void {
    if (this.steps < this.sliceSteps) throw new Trap(`the limit of ${this.maxSteps} steps was reached`);
    this.suspend();
  }

  private emulate(opcode: number): void {
    const { code, at } = this;
    const routine = this.bindings[opcode];
    if (opcode === STOP_OPCODE) {
      throw new Trap('the program stopped with UNI 63, as it does when emulated memory runs out', opcode);
    }
    if (routine === UNBOUND) throw new Trap(`${describeOpcode(opcode)} is neither provided nor bound`, opcode);
    // Routines that only start one another take no steps, so the step limit would never end them.
    this.emulationsInARow = this.steps === this.stepsAtLastEmulation ? this.emulationsInARow + 1 : 0;
    this.stepsAtLastEmulation = this.steps;
    if (this.emulationsInARow > OPCODES) throw new Trap('the bindings form a loop');
    this.observer?.emulated(this, at, opcode);
    this.epc = this.next;
    this.savedCount = code[at + 2];
    for (let index = 0; index < this.savedCount; index++) this.savedOperands[index] = code[at + 3 + index];
    this.jump(routine);
  }

  /** Operands of the current instruction, by their offset among its operand bytes. */
  byte(offset: number): number {
    return this.code[this.at + 3 + offset];
  }

  half(offset: number): number {
    return this.memory.view.getUint16(Layout.code + this.at + 3 + offset, true);
  }

  word(offset: number): number {
    return this.memory.view.getInt32(Layout.code + this.at + 3 + offset, true);
  }

  /** The code address that takes the operand bytes from `offset` on. */
  target(offset: number): number {
    const unusedBits = 32 - 8 * (this.next - this.at - 3 - offset);
    return (this.word(offset) << unusedBits) >>> unusedBits;
  }

  jump(address: number): void {
    if (address > this.code.length) throw new Trap(`the jump to ${address} leaves the image`);
    this.pc = address;
  }

  isImplemented(opcode: number): boolean {
    return this.provided[opcode] === 1 || this.bindings[opcode] !== UNBOUND;
  }

  protected bind(opcode: number, routine: number): void {
    this.bindings[opcode] = routine;
  }

  /** Called before an instruction overwrites code. */
  protected prepareToPatch(address: number, count: number): void {
    if (address + count > this.code.length) throw new Trap(`the copy to ${address} leaves the image`);
  }

  private executeUni(number: UNI): void {
    switch (number) {
      case UNI.OUT:
        this.host.write(this.accumulator);
        break;
      case UNI.IN:
        if (!this.readByte()) this.wait();
        break;
      case UNI.BIND:
        this.bind(opcodeOf(this.byte(0), this.byte(1)), this.target(2));
        break;
      case UNI.JIMPL:
        if (this.isImplemented(opcodeOf(this.byte(0), this.byte(1)))) this.jump(this.target(2));
        break;
      case UNI.JNIMPL:
        if (!this.isImplemented(opcodeOf(this.byte(0), this.byte(1)))) this.jump(this.target(2));
        break;
      case UNI.OPCOPY:
        this.copyOperands(this.byte(0), this.byte(1), this.target(2));
        break;
      case UNI.EPCCOPY:
        this.copyEpc(this.byte(0), this.target(1));
        break;
      case UNI.BREAK:
        break;
      default:
        noCaseFor(number);
    }
  }

  /** Stops before the current instruction, which is tried again when the machine next runs. */
  wait(): void {
    this.stop = 'waiting';
    this.pc = this.at;
    this.steps--;
  }

  /** Says whether the host had an answer. */
  readByte(): boolean {
    const byte = this.host.read();
    if (byte === NO_INPUT_YET) return false;
    this.lastInRead = byte >= 0;
    if (byte >= 0) this.accumulator = byte;
    return true;
  }

  private copyOperands(start: number, count: number, address: number): void {
    if (start + count > this.savedCount) throw new Trap(`only ${this.savedCount} operand bytes were saved`);
    this.prepareToPatch(address, count);
    for (let index = 0; index < count; index++) this.code[address + index] = this.savedOperands[start + index];
  }

  private copyEpc(count: number, address: number): void {
    if (count < 4 && this.epc >>> (8 * count) !== 0) throw new Trap(`EPC ${this.epc} does not fit ${count} bytes`);
    this.prepareToPatch(address, count);
    for (let index = 0; index < count; index++) this.code[address + index] = index < 4 ? this.epc >>> (8 * index) : 0;
  }
}

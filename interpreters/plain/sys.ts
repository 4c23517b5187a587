import type { Executor, Machine } from '../machine.ts';

export class Sys implements Executor {
  private readonly machine: Machine;
  private readonly argumentBytes: Uint8Array;
  private argumentPosition = 0;
  private time = 0n;

  constructor(machine: Machine) {
    this.machine = machine;
    this.argumentBytes = new TextEncoder().encode(machine.host.args.map((argument) => `${argument}\0`).join(''));
  }

  execute(number: number): void {
    this.perform(number, this.machine.byte(0));
  }

  perform(number: number, operand: number): void {
    const { machine, argumentBytes } = this;
    switch (number) {
      case 0: // EXIT
        machine.exitStatus = machine.accumulator;
        machine.jump(machine.code.length);
        break;
      case 1: // ERR
        machine.host.writeError(machine.accumulator);
        break;
      case 2: // EOF
        if (machine.lastInRead) machine.accumulator = 0;
        break;
      case 3: // ARG
        if (this.argumentPosition < argumentBytes.length) machine.accumulator = argumentBytes[this.argumentPosition++];
        break;
      case 4: // CLOCK
        if (operand === 0) this.time = machine.host.now();
        machine.accumulator = Number((this.time >> BigInt(8 * operand)) & 0xffn);
        break;
      case 5: // SLEEP
        machine.host.sleep(machine.accumulator);
        break;
    }
  }
}

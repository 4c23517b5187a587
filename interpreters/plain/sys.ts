// The executor of SYS: the exit status, the error stream, the arguments, the clock and requests, all through the
// accumulator.

import { SYS } from '../../src/opcodes.ts';
import { noCaseFor } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import type { Exchange } from '../services/exchange.ts';

export class Sys implements Executor {
  private readonly argumentBytes: Uint8Array;
  private argumentPosition = 0;
  private time = 0n;

  constructor(
    private readonly machine: Machine,
    private readonly exchange: Exchange,
  ) {
    this.argumentBytes = new TextEncoder().encode(machine.host.args.map((argument) => `${argument}\0`).join(''));
  }

  execute(number: SYS): void {
    if (!this.perform(number, this.machine.byte(0))) this.machine.wait();
  }

  /**
   * Says whether it is done, or has to wait. Compiled code calls this too, so the operand is given and not read from
   * the current instruction.
   */
  perform(number: SYS, operand: number): boolean {
    const { machine, argumentBytes, exchange } = this;
    switch (number) {
      case SYS.EXIT:
        machine.exitStatus = machine.accumulator;
        machine.jump(machine.code.length);
        break;
      case SYS.ERR:
        machine.host.writeError(machine.accumulator);
        break;
      case SYS.EOF:
        if (machine.lastInRead) machine.accumulator = 0;
        break;
      case SYS.ARG:
        if (this.argumentPosition < argumentBytes.length) machine.accumulator = argumentBytes[this.argumentPosition++];
        break;
      case SYS.CLOCK:
        if (operand === 0) this.time = machine.host.now();
        machine.accumulator = Number((this.time >> BigInt(8 * operand)) & 0xffn);
        break;
      case SYS.SLEEP:
        if (machine.host.hasSlept) return machine.host.hasSlept(machine.accumulator);
        machine.host.sleep(machine.accumulator);
        break;
      case SYS.PUT:
        exchange.put();
        break;
      case SYS.ASK:
        return exchange.ask();
      case SYS.GET:
        exchange.get();
        break;
      default:
        noCaseFor(number);
    }
    return true;
  }
}

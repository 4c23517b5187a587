/** Why the current instruction cannot go on. The machine adds the place, and reports a MachineFault. */
export class Trap extends Error {
  /** The opcode that is neither provided nor bound, if that is the cause. */
  readonly missing: number | undefined;

  constructor(reason: string, missing?: number) {
    super(reason);
    this.missing = missing;
  }
}

/** The program did something undefined, lacked an instruction or reached a limit. */
export class MachineFault extends Error {
  override readonly name = 'MachineFault';
  readonly status = 70;
  readonly reason: string;
  readonly address: number;
  readonly missing: number | undefined;

  constructor(trap: Trap, address: number, instruction: string | undefined) {
    super(`${trap.message} (${instruction ? `${instruction} ` : ''}at address ${address})`);
    this.reason = trap.message;
    this.address = address;
    this.missing = trap.missing;
  }
}

/** Ends a switch on an enum of src/opcodes.ts. A call compiles only if every instruction has had its case. */
export function noCaseFor(number: never): never {
  throw new Error(`this engine has no case for instruction number ${number}`);
}

// The three levels of --trace.

import type { Machine, Observer } from '../../interpreters/machine.ts';
import { Trace } from '../../interpreters/trace.ts';
import { Follower } from './follower.ts';
import type { Locations } from './locations.ts';

export type TraceLevel = 'instruction' | 'line' | 'call';

const DEEPEST_INDENT = 60;

class ProgramTrace extends Follower {
  private position = '';
  private depth = 0;

  constructor(
    locations: Locations,
    private readonly level: TraceLevel,
    private readonly writeLine: (line: string) => void,
  ) {
    super(locations);
  }

  protected override arrive(machine: Machine, address: number, opcode: number): void {
    super.arrive(machine, address, opcode);
    const { locations, calls } = this;
    const indent = '  '.repeat(Math.min(calls.length, DEEPEST_INDENT));
    if (this.level === 'line') {
      if (this.isHidden(address)) return;
      const position = locations.position(address);
      const isKnown = !locations.symbols || locations.lineAt(address);
      if (position !== this.position && isKnown) this.writeLine(indent + position);
      this.position = position;
    } else if (calls.length > this.depth && !(this.isHidden(address) && this.isHidden(calls[calls.length - 1].site))) {
      const name = locations.functionAt(address) ?? `address ${address}`;
      this.writeLine(`${indent.slice(2)}${name}, from ${locations.describe(calls[calls.length - 1].site)}`);
    }
    this.depth = calls.length;
  }

  /** Few have the sources of C's library, and its work would bury the user's. */
  private isHidden(address: number): boolean {
    return this.locations.hasUsersFiles && this.locations.isLibrary(address);
  }
}

export function createTrace(level: TraceLevel, locations: Locations, writeLine: (line: string) => void): Observer {
  if (level !== 'instruction') return new ProgramTrace(locations, level, writeLine);
  return new Trace({ writeLine, format: locations.format, isProgramCode: locations.isProgramCode });
}

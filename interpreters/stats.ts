import { describeOpcode } from '../src/instructions.ts';
import type { Machine, Observer } from './machine.ts';

/** Counts each instruction's native executions and emulations. */
export class Stats implements Observer {
  readonly nativeCounts = new Float64Array(0x10000);
  readonly emulatedCounts = new Float64Array(0x10000);

  native(_machine: Machine, _address: number, opcode: number): void {
    this.nativeCounts[opcode]++;
  }

  emulated(_machine: Machine, _address: number, opcode: number): void {
    this.emulatedCounts[opcode]++;
  }

  /** A table, the busiest instruction first. */
  report(nameOf: (opcode: number) => string = describeOpcode): string {
    const { nativeCounts, emulatedCounts } = this;
    const total = (opcode: number): number => nativeCounts[opcode] + emulatedCounts[opcode];
    const sum = (counts: Float64Array): number => counts.reduce((a, b) => a + b);
    const cell = (count: number): string => (count === 0 ? '-' : count.toLocaleString('en-US'));
    const used = [...nativeCounts.keys()].filter((opcode) => total(opcode) > 0).sort((a, b) => total(b) - total(a));
    const rows = [
      ['instruction', 'executed', 'emulated'],
      ...used.map((opcode) => [nameOf(opcode), cell(nativeCounts[opcode]), cell(emulatedCounts[opcode])]),
      ['total', cell(sum(nativeCounts)), cell(sum(emulatedCounts))],
    ];
    return rows
      .map(([name, ...counts]) => `${name.padEnd(20)}${counts.map((n) => n.padStart(16)).join('')}\n`)
      .join('');
  }
}

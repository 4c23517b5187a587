// What the debugger prints about where a program is.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeInstruction } from '../../src/decode.ts';
import { rangeAt } from '../../src/symbols.ts';
import { decodeText } from '../../src/text.ts';
import { readInput } from '../host/files.ts';
import { ROUTINES } from '../host/paths.ts';
import type { Locations } from '../observe/locations.ts';
import { isSourcePath, placesOfSource } from '../pipeline/source-files.ts';
import type { Session } from './session.ts';

const LISTED_LINES = 10;
const DEEPEST_BACKTRACE = 200;

export class Display {
  private readonly sources = new Map<string, string[] | undefined>();

  constructor(
    private readonly locations: Locations,
    private readonly folders: readonly string[],
  ) {}

  /** As `Calculator.add (Calculator.java:12)`, then the line itself or the instruction. */
  position(address: number, running: Uint8Array, withInstruction: boolean): string {
    const { locations } = this;
    const line = locations.lineAt(address);
    const text = line && this.sourceOf(line.file)?.[line.line - 1];
    const lines = [locations.describe(address)];
    if (line && text !== undefined) lines.push(`${line.line}\t${text}`);
    if (withInstruction || text === undefined) lines.push(`=> ${address}\t${locations.format(running, address)}`);
    return lines.join('\n');
  }

  /** `skipped` is how many listings of this place came before. */
  list(address: number, skipped: number): string {
    const { locations } = this;
    const line = locations.lineAt(address);
    const source = line && this.sourceOf(line.file);
    if (line && source) {
      const first = Math.max(0, line.line - LISTED_LINES / 2 - 1) + skipped * LISTED_LINES;
      const shown = source
        .slice(first, first + LISTED_LINES)
        .map((text, index) => `${first + index + 1}${first + index + 1 === line.line ? ' >' : ''}\t${text}`);
      return shown.join('\n') || `${line.file} has no more lines.`;
    }
    const lines: string[] = [];
    let each = decodeInstruction(locations.code, address);
    for (; each && lines.length < LISTED_LINES * (skipped + 1); each = decodeInstruction(locations.code, each.end)) {
      lines.push(`${each.address}\t${locations.format(locations.code, each.address)}`);
    }
    return lines.slice(LISTED_LINES * skipped).join('\n');
  }

  backtrace({ machine, follower, isInProgram }: Session): string {
    const { locations } = this;
    const isRoutine = (address: number): boolean => rangeAt(locations.symbols?.routines ?? [], address) !== undefined;
    const routines = isInProgram
      ? []
      : [machine.pc, ...locations.chainFrom(machine.pc, machine).slice(1).filter(isRoutine)];
    const frames = [isInProgram ? machine.pc : follower.address, ...follower.calls.map(({ site }) => site).reverse()];
    const shown = frames.filter(
      (address, index) => address >= 0 && (index === 0 || !/<start>|<ready>/.test(locations.functionAt(address) ?? '')),
    );
    const lines = [...routines, ...shown].map(
      (address, index) => `#${index}  ${isRoutine(address) ? 'the routine for ' : ''}${locations.describe(address)}`,
    );
    return [
      ...lines.slice(0, DEEPEST_BACKTRACE),
      ...(lines.length > DEEPEST_BACKTRACE ? [`and ${lines.length - DEEPEST_BACKTRACE} more`] : []),
    ].join('\n');
  }

  private sourceOf(file: string): string[] | undefined {
    if (!this.sources.has(file)) {
      const places = [
        ...this.folders.flatMap((folder) => placesOfSource(file, folder)),
        file,
        join(dirname(ROUTINES), file),
      ];
      const path = isSourcePath(file) ? places.find(existsSync) : undefined;
      const text = path && decodeText(readInput(path)).replace(/(?![\t\n])\p{Cc}/gu, '?');
      this.sources.set(file, text?.replace(/\n$/, '').split('\n'));
    }
    return this.sources.get(file);
  }
}

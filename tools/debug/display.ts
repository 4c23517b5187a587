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
import type { Session, Stop } from './session.ts';
import type { Frame } from './values.ts';

const LISTED_LINES = 10;
const DEEPEST_BACKTRACE = 200;
const CAUSES: Partial<Record<Stop['reason'], string>> = {
  interrupted: 'Interrupted, ',
  break: 'BREAK, ',
  aborted: 'Aborted, ',
};

/** What comes before the position. */
export function causeOf(stop: Stop): string {
  if (stop.reason === 'trap') return `Trap: ${stop.cause}\n`;
  if (stop.reason === 'expired')
    return `Watchpoint ${stop.breakpoint.number} is deleted, as its function has returned\n`;
  if (stop.reason !== 'breakpoint') return CAUSES[stop.reason] ?? '';
  const { number, text, watch } = stop.breakpoint;
  if (watch) return `Watchpoint ${number}: ${text}\nOld value = ${stop.old}\nNew value = ${watch.shown}\n`;
  return `${stop.problem ? `error: in the condition, ${stop.problem}\n` : ''}Breakpoint ${number}, `;
}

export class Display {
  private readonly sources = new Map<string, string[] | undefined>();

  constructor(
    private readonly locations: Locations,
    private readonly folders: readonly string[],
  ) {}

  /** As `Calculator.add (Calculator.java:12)`, then the line itself or the instruction. */
  position(address: number, running: Uint8Array, withInstruction: boolean, heading?: string): string {
    const { locations } = this;
    const line = locations.lineAt(address);
    const text = line && this.sourceOf(line.file)?.[line.line - 1];
    const lines = [heading ?? locations.describe(address)];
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

  /** The addresses within routines, where the machine has stopped inside one. */
  routinesOf({ machine, isInProgram }: Session): number[] {
    if (isInProgram) return [];
    return [machine.pc, ...this.locations.chainFrom(machine.pc, machine).slice(1).filter(this.isRoutine)];
  }

  backtrace(session: Session): string {
    const { locations, isRoutine } = this;
    const routines = this.routinesOf(session);
    const frames = session.frames();
    const lines = [
      ...routines.map((address) => `${isRoutine(address) ? 'the routine for ' : ''}${locations.describe(address)}`),
      ...frames.slice(0, DEEPEST_BACKTRACE).map((frame) => this.call(frame, session)),
    ].slice(0, DEEPEST_BACKTRACE);
    const more = routines.length + frames.length - lines.length;
    return [...lines.map((line, index) => `#${index}  ${line}`), ...(more > 0 ? [`and ${more} more`] : [])].join('\n');
  }

  /** As `area (w=3, h=4) at shapes.c:12`, where arguments can be known. */
  call(frame: Frame, session: Session): string {
    const { locations } = this;
    const [name, args] = [locations.functionAt(frame.address), session.values(frame).showArguments()];
    if (name === undefined || args === undefined) return locations.describe(frame.address);
    return `${name} (${args}) at ${locations.position(frame.address)}`;
  }

  private readonly isRoutine = (address: number): boolean =>
    rangeAt(this.locations.symbols?.routines ?? [], address) !== undefined;

  private sourceOf(file: string): string[] | undefined {
    if (!this.sources.has(file)) {
      const described = this.locations.fileNamed(file);
      const guesses = [...this.folders.flatMap((folder) => placesOfSource(file, folder)), file];
      // A file of the user's may have the name of one of a library's.
      const places = described?.isLibrary
        ? [described.path]
        : [described?.path ?? [], guesses, join(dirname(ROUTINES), file)].flat();
      const path = places.find((place) => isSourcePath(place) && existsSync(place));
      const text =
        path &&
        decodeText(readInput(path))
          .replaceAll('\r\n', '\n')
          .replace(/(?![\t\n])\p{Cc}/gu, '?');
      this.sources.set(file, text?.replace(/\n$/, '').split('\n'));
    }
    return this.sources.get(file);
  }
}

// The observers that --trace and --stats ask for.

import type { Observer } from '../../interpreters/machine.ts';
import { Stats } from '../../interpreters/stats.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import { Locations } from './locations.ts';
import { createTrace, type TraceLevel } from './traces.ts';

export interface WatchOptions {
  readonly trace?: boolean;
  readonly traceLevel?: TraceLevel;
  readonly stats?: boolean;
}

export function watch(
  program: LoadedProgram,
  options: WatchOptions,
  report: (text: string) => void,
  extra?: Observer,
): { observer: Observer; finish(): void } {
  const locations = new Locations(program.code, program.symbols());
  const level = options.traceLevel ?? (options.trace ? 'instruction' : undefined);
  const stats = options.stats ? new Stats() : undefined;
  const trace = level && createTrace(level, locations, report);
  const all = [stats, trace, extra].filter((each) => each !== undefined);
  const together: Observer = {
    native(machine, address, opcode) {
      for (const each of all) each.native(machine, address, opcode);
    },
    emulated(machine, address, opcode) {
      for (const each of all) each.emulated(machine, address, opcode);
    },
  };
  return {
    observer: all.length === 1 ? all[0] : together,
    finish: () => stats && report(stats.report(locations.nameOf).trimEnd()),
  };
}

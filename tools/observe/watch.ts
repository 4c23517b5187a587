// The observers that --trace and --stats ask for.

import type { Observer } from '../../interpreters/machine.ts';
import { Stats } from '../../interpreters/stats.ts';
import type { Program } from '../pipeline/program.ts';
import type { Runner } from '../run/runner.ts';
import { Locations } from './locations.ts';
import { createTrace } from './traces.ts';

export function watch(
  program: Program,
  { options, host }: Runner,
  extra?: Observer,
): { observer: Observer; finish(): void } {
  const locations = new Locations(program.code, program.symbols());
  const level = options.traceLevel ?? (options.trace ? 'instruction' : undefined);
  const stats = options.stats ? new Stats() : undefined;
  const trace = level && createTrace(level, locations, (line) => host.report(line));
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
    finish: () => stats && host.report(stats.report(locations.nameOf).trimEnd()),
  };
}

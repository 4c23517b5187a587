// Which instruction to implement next. Each candidate is tried by running the program again with it provided.

import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { type Machine, UNBOUND } from '../../interpreters/machine.ts';
import { FLAT_MEMORY, FRAMES, resolveProvided } from '../../interpreters/provided.ts';
import { UsageError } from '../../src/errors.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { FamilyNumber } from '../../src/opcodes.ts';
import { formatTable, grouped, percent } from '../host/columns.ts';
import { endProgress, progress } from '../host/progress.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import { explain, Runner, type RunnerOptions } from '../run/runner.ts';

/** State has one home, so these can be added only together. */
const TOGETHER = {
  'all of stk32': 'stk32',
  'all of dmm32': 'dmm32',
  'all of reg16': 'reg16',
  "flow's frames": FRAMES,
  [FLAT_MEMORY]: FLAT_MEMORY,
};

export async function advise(
  program: LoadedProgram,
  options: RunnerOptions,
  args: readonly string[],
  input: Uint8Array,
): Promise<string> {
  const current = [...resolveProvided(options.engine, options.provide, options.without)];
  const have = INSTRUCTIONS.filter(({ opcode }) => current.includes(opcode)).map(({ fullName }) => fullName);
  const missing = INSTRUCTIONS.filter(
    ({ family, opcode }) => family === FamilyNumber.UNI && !current.includes(opcode),
  ).map(({ fullName }) => fullName);
  const machineWith = (added: string): Machine => {
    const without = missing.filter((name) => name.toLowerCase() !== added).join();
    const runner = new Runner({
      ...options,
      engine: 'fast',
      provide: [...have, added].join(),
      without,
      countSteps: true,
    });
    const host = new BufferHost(input, args);
    host.grants = runner.host.grants;
    return runner.createMachine(program, host);
  };
  const baseline = machineWith('');
  try {
    baseline.run();
  } catch (error) {
    if (error instanceof MachineFault) error.message = await explain(error, baseline, program);
    throw error;
  }

  const emulated = INSTRUCTIONS.filter(({ opcode }) => baseline.bindings[opcode] !== UNBOUND).map(({ fullName }) =>
    fullName.toLowerCase(),
  );
  const isWholeFamily = (list: string): boolean => !list.includes(':');
  const sets = Object.entries(TOGETHER).filter(
    ([, list]) =>
      emulated.some((name) => name.startsWith(list.split(',')[0])) &&
      (!isWholeFamily(list) || !have.some((name) => name.toLowerCase().startsWith(list))),
  );
  const results: [string, number][] = [];
  for (const [name, added] of [...emulated.map((each) => [each, each]), ...sets]) {
    progress(`trying ${name}`);
    try {
      const machine = machineWith(added);
      machine.run();
      if (machine.steps < baseline.steps) results.push([name, machine.steps]);
    } catch (error) {
      // An instruction whose state is emulated cannot be added alone.
      if (!(error instanceof MachineFault || error instanceof UsageError)) throw error;
    }
  }
  endProgress();
  const heading = `This machine executes ${grouped(baseline.steps)} instructions for this run.\n`;
  if (results.length === 0) return `${heading}No further instruction would cut that.\n`;
  const isSet = (name: string): number => Number(name in TOGETHER);
  const rows = results.sort(([a, first], [b, second]) => isSet(a) - isSet(b) || first - second);
  const cells = rows.map(([name, steps]) => [name, percent(baseline.steps - steps, baseline.steps), grouped(steps)]);
  return `${heading}\n${formatTable([['implement', 'cut', 'instructions'], ...cells])}`;
}

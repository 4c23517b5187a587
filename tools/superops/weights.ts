// How often each stretch of a program is executed.

import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import type { Host } from '../../interpreters/host.ts';
import type { Library } from '../../library-gen/library.ts';
import { GENERATED, linkName, type Statement } from '../../src/assembler/index.ts';
import { linkImage } from '../pipeline/linking.ts';
import { replaceStatements } from './apply.ts';
import type { Stretch } from './stretches.ts';

/** A run that reaches `maxSteps` is weighed by what it has done so far. */
export function weighStretches(
  program: readonly Statement[],
  stretches: readonly Stretch[],
  library: Library,
  host: Host,
  maxSteps: number | undefined,
  onProgress: (steps: number) => void,
): number[] {
  const names = stretches.map((_, index) => linkName(`stretch${index}`));
  const labelled = new Map(
    stretches.map(([first], index): [Statement, Statement[]] => [
      first,
      [{ kind: 'label', ...GENERATED, name: names[index] }, first],
    ]),
  );
  const { code, symbols } = linkImage(replaceStatements(program, labelled), library);
  const counts = new Float64Array(code.length);
  const observer = {
    native({ steps }: { steps: number }, address: number): void {
      counts[address]++;
      if ((steps & 0xfffff) === 0) onProgress(steps);
    },
    emulated(): void {},
  };
  const machine = createMachine(code, { engine: 'fast', host, observer, maxSteps });
  try {
    machine.run();
  } catch (error) {
    if (!(error instanceof MachineFault && machine.steps === maxSteps)) throw error;
  }
  const addresses = new Map(symbols.labels.map(({ name, address }) => [name, address]));
  return names.map((name) => counts[addresses.get(name) as number]);
}

import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { Kit } from '../../tools/conform/kit.ts';
import { standardLibrary } from '../../tools/library.ts';

/** Runs the kit against a plain interpreter that `damage` has changed, and gives its failures. */
export function failuresOf(provided: Set<number>, damage: (machine) => void, programs = []) {
  const failures: string[] = [];
  const run = ({ code, input }) => {
    const host = new BufferHost(input);
    const machine = createMachine(code, { engine: 'dmm32', provided, host, maxSteps: 2e7, maxMemory: 1 << 24 });
    damage(machine);
    try {
      machine.run();
    } catch (error) {
      if (!(error instanceof MachineFault)) throw error;
    }
    return { output: host.outputBytes };
  };
  new Kit({
    library: standardLibrary(),
    programs,
    run,
    onPass() {},
    onFailure: (message) => failures.push(message),
  }).run();
  return failures;
}

/** Replaces what one instruction does. `original` does what it should. */
export const planted =
  ({ family, number }, fault: (machine, original: () => void) => void) =>
  (machine) => {
    const [owner, method] = family === 0 ? [machine, 'executeUni'] : [machine.units[family], 'execute'];
    const original = owner[method].bind(owner);
    owner[method] = (which: number) => (which === number ? fault(machine, () => original(which)) : original(which));
  };

import { Word } from '../../interpreters/fast/protocol.ts';

/**
 * Runs a machine to its end in random slices. With `mostSteps` they have a count of steps, which must be exact. Either way
 * one poll in three ends a slice, as a clock would, but repeatably. Gives how many there were.
 */
export function runInSlices(machine, { below }, mostSteps = Infinity) {
  let isCutShort = false;
  machine.host.poll = () => {
    // Compiled code would otherwise seldom poll in a short test.
    machine.memory.words[Word.ticks >> 2] = below(300);
    if (below(3) > 0) return;
    isCutShort = true;
    machine.suspend();
  };
  for (let slices = 1; ; slices++) {
    const [before, steps] = [machine.steps, mostSteps === Infinity ? Infinity : below(mostSteps)];
    isCutShort = false;
    if (machine.runSlice(steps, Infinity) !== 'suspended') return slices;
    const taken = machine.steps - before;
    if (isCutShort ? taken > steps : taken !== steps) throw new Error(`a slice of ${steps} steps took ${taken}`);
  }
}

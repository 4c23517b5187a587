// The parts of the machine that an expression can name, in any language. A variable hides one, but not with a $ before.

import { UsageError } from '../../src/errors.ts';
import type { State, Storage } from '../observe/state.ts';

export const MEMORY_NAME = /^\$?(slot|cell|reg16|mem|stack)$/;

export const constantWord = (value: number): Storage => ({
  get: () => value,
  set() {
    throw new UsageError('that cannot be set');
  },
});

export function registerNamed(name: string, state: State): Storage | undefined {
  if (/^\$?[ABC]$/.test(name)) return state.register(name.slice(-1) as 'A');
  if (/^\$?pc$/.test(name)) return constantWord(state.machine.pc);
  const accumulator = {
    get: () => state.machine.accumulator,
    set: (value: number) => Object.assign(state.machine, { accumulator: value }),
  };
  return /^\$?acc$/.test(name) ? accumulator : undefined;
}

/** As `slot[3]`, in the frame at a level. With no name it is a cell. */
export function wordIn(memory: string, index: number, state: State, level: number): Storage | undefined {
  const name = memory.replace(/^\$/, '');
  if (name === 'slot' && index >= 0 && index < 256) return state.slotAt(level, index);
  if (name === 'cell' || name === '') return state.cell(index);
  if (name === 'reg16') return state.reg16Cell(index);
  if (name === 'mem') return state.flatWord(index);
  if (name !== 'slot' && name !== 'stack') return undefined;
  const place = name === 'stack' ? state.stack().at(-1 - index) : undefined;
  if (!place || index < 0) throw new UsageError(`there is no ${name}[${index}]`);
  return place;
}

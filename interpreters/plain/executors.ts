import type { Machine } from '../machine.ts';
import { Dmm32 } from './dmm32.ts';
import { Flow } from './flow.ts';
import { Mem } from './mem.ts';
import { Reg16 } from './reg16.ts';
import { Stk32 } from './stk32.ts';
import { Sys } from './sys.ts';
import { doubleExecutor, floatExecutor, longExecutor, WideMoves } from './wide.ts';

/** The executors that hold state. */
export interface Executors {
  readonly dmm32: Dmm32;
  readonly stk32: Stk32;
  readonly reg16: Reg16;
  readonly flow: Flow;
  readonly mem: Mem;
  readonly sys: Sys;
}

/** Gives a machine the plain code of every family. It runs only what the machine provides. */
export function attachExecutors(machine: Machine): Executors {
  const dmm32 = new Dmm32(machine);
  const stk32 = new Stk32(machine);
  const reg16 = new Reg16(machine);
  const flow = new Flow(machine, stk32);
  const { stack } = stk32;
  const mem = new Mem(machine, stack, flow);
  const moves = new WideMoves(machine, stk32, mem);
  const wide = [longExecutor(stack, moves), floatExecutor(stack), doubleExecutor(stack, moves)];
  const sys = new Sys(machine);
  [dmm32, stk32, reg16, flow, mem, ...wide, sys].forEach((executor, index) => {
    machine.executors[index + 1] = executor;
  });
  return { dmm32, stk32, reg16, flow, mem, sys };
}

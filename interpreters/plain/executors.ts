// The plain interpreter is a Machine (../machine.ts) and an executor for each family but UNI. An executor holds its
// family's state, and executes one instruction at a time. The dmm32, reg16 and stk32 engines are all this interpreter,
// and differ only in what they provide; the fast engine runs on it whatever it has not compiled.

import { FamilyNumber } from '../../src/opcodes.ts';
import type { Machine } from '../machine.ts';
import { Exchange } from '../services/exchange.ts';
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

/** Gives a machine every family's executor. It runs only what the machine provides. */
export function attachExecutors(machine: Machine): Executors {
  const dmm32 = new Dmm32(machine);
  const stk32 = new Stk32(machine);
  const reg16 = new Reg16(machine);
  const flow = new Flow(machine, stk32);
  const { stack } = stk32;
  const exchange = new Exchange(machine);
  const mem = new Mem(machine, stack, flow, exchange);
  const moves = new WideMoves(machine, stk32, mem);
  const sys = new Sys(machine, exchange);
  const { executors } = machine;
  executors[FamilyNumber.DMM32] = dmm32;
  executors[FamilyNumber.STK32] = stk32;
  executors[FamilyNumber.REG16] = reg16;
  executors[FamilyNumber.FLOW] = flow;
  executors[FamilyNumber.MEM] = mem;
  executors[FamilyNumber.LONG] = longExecutor(stack, moves);
  executors[FamilyNumber.FLOAT] = floatExecutor(stack);
  executors[FamilyNumber.DOUBLE] = doubleExecutor(stack, moves);
  executors[FamilyNumber.SYS] = sys;
  return { dmm32, stk32, reg16, flow, mem, sys };
}

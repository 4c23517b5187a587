import type { BlockBuilder } from '../block-builder.ts';
import { dmm32 } from './dmm32.ts';
import { flow } from './flow.ts';
import { mem } from './mem.ts';
import { reg16 } from './reg16.ts';
import { stk32 } from './stk32.ts';
import { sys, uni } from './uni.ts';
import { double, float, long } from './wide.ts';

/** Compiles the current instruction, or leaves it to the interpreter. If it does not jump, the next one follows. */
type Family = (block: BlockBuilder, number: number) => void;

/** By family number. */
export const FAMILIES: readonly Family[] = [uni, dmm32, stk32, reg16, flow, mem, long, float, double, sys];

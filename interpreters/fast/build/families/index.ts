// What each instruction does to values. There is a function for each family, like its executor in plain/, but with only
// the usual case of each instruction: it checks that the case is usual, and otherwise leaves (see block-builder.ts).
//
// By the time that one is called, the count of operand bytes is right, and the stack has the words that it pops. So the
// least that a new instruction needs is a case with `builder.leave()`.

import { FamilyNumber } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { dmm32 } from './dmm32.ts';
import { flow } from './flow.ts';
import { mem } from './mem.ts';
import { reg16 } from './reg16.ts';
import { stk32 } from './stk32.ts';
import { sys, uni } from './uni.ts';
import { double, float, long } from './wide.ts';

/** Compiles the current instruction, or leaves it to the interpreter. If it does not jump, the next one follows. */
// biome-ignore format: a line per family
export function compileInstruction(builder: BlockBuilder, family: FamilyNumber, number: number): void {
  switch (family) {
    case FamilyNumber.UNI: uni(builder, number); break;
    case FamilyNumber.DMM32: dmm32(builder, number); break;
    case FamilyNumber.STK32: stk32(builder, number); break;
    case FamilyNumber.REG16: reg16(builder, number); break;
    case FamilyNumber.FLOW: flow(builder, number); break;
    case FamilyNumber.MEM: mem(builder, number); break;
    case FamilyNumber.LONG: long(builder, number); break;
    case FamilyNumber.FLOAT: float(builder, number); break;
    case FamilyNumber.DOUBLE: double(builder, number); break;
    case FamilyNumber.SYS: sys(builder, number); break;
    default: noCaseFor(family);
  }
}

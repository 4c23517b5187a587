// Compiles and runs programs that tests build in the IR. They print values as bytes, the low one first.

import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { compile } from '../../translator/backend/index.ts';
import { call, compute, i32, instruction, retype } from '../../translator/backend/ir/expressions.ts';
import { Builder, newProcedure } from '../../translator/backend/ir/procedures.ts';
import { StaticMemory } from '../../translator/backend/ir/static-memory.ts';
import { runCode } from '../support/machine.ts';

export const start = (name, parameters, result, traits = {}) =>
  new Builder({ ...newProcedure(name, parameters, result), ...traits });

export function newProgram() {
  const printer = start('printWord', ['i32'], 'void', { isQuiet: true });
  for (const shift of [0, 8, 16, 24]) {
    const byte = compute('i32.shr_u', printer.args[0], i32(shift));
    printer.perform(instruction('uni out', 'void', [instruction('stk32 accset', 'void', [byte])]));
  }
  printer.return();

  const main = start('main', [], 'void');
  const print = (value, builder = main) => {
    if (value.type === 'i64' || value.type === 'f64') {
      const bits = builder.keep(retype(value, 'i64'));
      print(compute('i32.from_i64', bits), builder);
      print(compute('i32.from_i64', compute('i64.shr_u', bits, i32(32))), builder);
    } else {
      builder.perform(call(printer.procedure, [retype(value, 'i32')]));
    }
  };
  return { main, print, memory: new StaticMemory(), entry: main.procedure };
}

export const imageOf = (program) => linkImage(compile(program, { verify: true }), standardLibrary()).code;

export function wordsPrinted(code, options = {}) {
  const { bytes } = runCode(code, options);
  return [...new Int32Array(Uint8Array.from(bytes).buffer)];
}

// Translates the calculator, and runs it in a sandbox with seven instructions of DMM32.
import { fileURLToPath } from 'node:url';
import { assemble, generateLibrary, run, translate } from 'salamander-vm';

const calculator = fileURLToPath(new URL('../java-examples/Calculator.java', import.meta.resolve('salamander-vm')));
const { assembly } = translate(calculator);
const image = assemble(assembly);
const provide = 'dmm32:sub,dmm32:jmpgr,dmm32:imm,dmm32:load,dmm32:store,dmm32:accset,dmm32:accget';
console.log(run(image, { input: '912T', provide, maxTime: 60_000, maxMemory: 1 << 20 }).output.trim());

try {
  run(assemble('again: stk32 goto again'), { maxSteps: 1e6 });
} catch (error) {
  console.log(error.name, error.status);
}
console.log(generateLibrary('dmm32 not 1 2').includes('Emulate dmm32 NOT'));

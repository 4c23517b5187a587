// What the firmware and the Verilog processor take.

import { join } from 'node:path';
import { count, make, run, table, WORK } from './measure.ts';
import { imageOf } from './programs.ts';

function firmware(config: string): string[] {
  const sizes = make('firmware', 'size', `BUILD=${WORK}`, `CONFIG=${config}`).trim().split('\n').slice(-2);
  const [[interpreter], [flash, , ram]] = sizes.map((line) => line.trim().split(/\s+/).map(Number));
  return [config, count(interpreter), count(flash), count(ram)];
}

function cellsOf(report: string): string[] {
  const cells = (kind: string): number =>
    [...report.matchAll(new RegExp(`SB_${kind}\\w* +(\\d+)`, 'g'))].reduce((sum, [, each]) => sum + Number(each), 0);
  return ['LUT4', 'DFF', 'SPRAM', 'RAM40'].map((kind) => count(cells(kind)));
}

export function measure(): void {
  table('Firmware, in bytes', [
    ['configuration', 'interpreter', 'all flash', 'fixed RAM'],
    ...['MINIMAL', 'DMM32', 'REG16', 'STK32'].map(firmware),
  ]);
  const [core, top] = make('verilog', 'synth').split('svm_top');
  table('Verilog, on iCE40', [
    ['module', 'LUTs', 'flip-flops', '32 KiB RAMs', '512-byte RAMs'],
    ['svm_core', ...cellsOf(core)],
    ['svm_top', ...cellsOf(top)],
  ]);
  make('verilog', `BUILD=${WORK}`);
  const { errors } = run([join(WORK, 'svm-rtl'), imageOf('Calculator'), '--stats'], '912T');
  const [cycles, instructions] = errors.split(', ').map(Number.parseFloat);
  table('The calculator, given 912T', [
    ['cycles', 'instructions', 'cycles per instruction'],
    [count(cycles), count(instructions), (cycles / instructions).toFixed(2)],
  ]);
}

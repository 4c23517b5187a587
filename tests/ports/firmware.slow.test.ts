import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { JAVA_EXAMPLES, ROOT } from '../../tools/host/paths.ts';
import { requireTool, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const FIRMWARE = join(ROOT, 'interpreters', 'firmware');
const make = (args: string[], input = '') =>
  succeed('make', ['-s', '-C', FIRMWARE, `BUILD=${folder}`, ...args], { input });

beforeAll(() => {
  requireTool('make', 'make');
  requireTool('arm-none-eabi-gcc', 'gcc-arm-none-eabi');
  requireTool('qemu-system-arm', 'qemu-system-arm');
  // It allocates ten times the board's RAM.
  const body =
    'Object[] kept = new Object[8]; for (int i = 0; i < 4000; i++) kept[i & 7] = new int[40]; System.out.println("done");';
  writeFileSync(join(folder, 'Forever.java'), `class Forever { public static void main(String[] args) { ${body} } }`);
});

describe.each(['MINIMAL', 'DMM32', 'STK32'])('as %s', (config) => {
  const run = (program: string, input = '') => make(['run', `CONFIG=${config}`, `PROGRAM=${program}`], input);

  test('the calculator answers', () => expect(run(join(JAVA_EXAMPLES, 'Calculator.java'), '912T')).toBe('288\n'));
  test('Life runs', () =>
    expect(run(join(JAVA_EXAMPLES, 'Life.java'), '3\n')).toBe(svm(['demo', 'life'], { input: '3\n' }).output));
  if (config !== 'MINIMAL')
    test('garbage is collected', () => expect(run(join(folder, 'Forever.java'))).toBe('done\n'));
});

test('the minimal firmware is under 1.5 KB of flash', () => {
  expect(Number(/(\d+)\s+0\s.*firmware.elf/.exec(make(['size', 'CONFIG=MINIMAL']))[1])).toBeLessThan(1500);
});

test('it conforms, within its 64 KiB', () => {
  make(['CONFIG=DMM32']);
  const board = [join(FIRMWARE, 'qemu.sh'), join(folder, 'DMM32', 'firmware.elf'), '{}'];
  expect(svm(['conform', '--timeout', '60', '--limit', '64K', '--', ...board]).output).toContain(
    'the interpreter conforms',
  );
});

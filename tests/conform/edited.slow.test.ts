import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/java.ts';
import { conformEdited } from './minimal.ts';

const folder = temporaryFolder();

test.each([
  ['UNI:EPCCOPY', 'big-endian', 'writeUIntLE', 'writeUIntBE'],
  ['UNI:JIMPL', 'a signed 16-bit address', 'pc = target;', 'pc = Int16Array.of(target)[0];'],
  ['UNI:BIND', 'address 0 as no binding', 'else if (bindings.has(name))', 'else if (bindings.get(name))'],
  ['UNI:OPCOPY', 'operands that are not saved', '    savedOperands = operands;\n', ''],
  ['DMM32:LOAD', 'a 16-bit pointer', 'cell(source(0))', 'cell(source(0) & 0xffff)'],
])('%s with %s is named', (name, _, right, wrong) => {
  const { status, failures, output } = conformEdited(folder, [[right, wrong]]);
  expect({ status, failures }).toEqual({ status: 1, failures: [expect.stringMatching(`^${name} with `)] });
  expect(output).not.toContain('--limit');
});

describe('a port that keeps 16 bits of its bindings', () => {
  const edits = [['bindings.set(named(), operand(2))', 'bindings.set(named(), Uint16Array.of(operand(2))[0])']];

  test('fails, and is told of the flag', () => {
    const { status, failures, output } = conformEdited(folder, edits);
    expect({ status, failures }).toEqual({ status: 1, failures: [expect.stringMatching(/^UNI:BIND with .*3-byte/)] });
    expect(output).toMatch(/ok +a Java program\nhint .*--limit 64K\nthe interpreter does not conform\n$/);
  });

  test('passes if it declares that, and is told what it cannot run', () => {
    const { status, output } = conformEdited(folder, edits, '--limit', '64K');
    expect(status).toBe(0);
    expect(output).toMatch(/skip code past 64 KiB.*\n.*UNI:BIND.*\n +It cannot run an image of over 64 KiB/);
    expect(output).toMatch(/the interpreter conforms, within its limits\n$/);
  });
});

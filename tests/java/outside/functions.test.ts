import { beforeAll, describe, expect, test } from 'vitest';
import { Functions } from '../../../interpreters/services/functions.ts';
import { runJava, temporaryFolder, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { compilePrograms } from '../io/compare.ts';

const classes = temporaryFolder();
beforeAll(() => compilePrograms(classes, 'outside', /Calls|Unlinked/));

const FUNCTIONS = {
  'Calls.add': (a, b) => a + b,
  'Calls.describe': (...args) => args.map((each) => `${each.constructor.name} ${each}`).join(', '),
  'Calls.not': (truth) => !truth,
  'Calls.half': (value) => value / 2,
  'Calls.narrow': (value) => value,
  'Calls.letter': () => 0x3b1,
  'Calls.echo': (text) => text,
  'Calls.reverse': (bytes) => bytes?.toReversed(),
  'Calls.fill': (first, second, value) => first.fill(value).length + second.fill(-value).length,
  'Calls$Inner.ping': () => 'ignored',
  'Calls.mistyped': () => '1',
  'Calls.fail'(message) {
    throw new RangeError(message);
  },
};

const expected = (count: number) => `5 -2147483648 ${2n ** 62n - 2n ** 31n}
Boolean true, Number -1, Number 65535, Number -2, Number -3, BigInt ${-(2n ** 63n)}, Number 0.5, Number -0.25, String é, Uint8Array 255
false 1.5 1.1125369292536007E-308 -56 α
true 0 null
[5, 4, -3, 2, 1] null
${3 + count} [7, 7, 7] -7
${2 * count}
java.lang.RuntimeException: no luck
java.lang.RuntimeException: the function Calls.mistyped must give a number, but gave a value of type string
`;

describe('a static native method calls the function of its name', () => {
  const images = {};
  const run = (gcStress: boolean, count: number, machine = {}) => {
    images[gcStress] ??= translated(classes, 'Calls', { gcStress, strict: true }).code;
    const grants = { functions: new Functions(FUNCTIONS) };
    expect(runCode(images[gcStress], { ...machine, args: [count], grants })).toMatchObject({
      output: expected(count),
      errors: '',
    });
  };

  test.each([{}, { emit: 'js' }])('from compiled code, with %j', (machine) => run(false, 100_001, machine));
  test('a byte at a time', () => run(false, 301, { without: 'mem:send,mem:receive' }));
  test('while every object moves', () => run(true, 301));
});

test('a missing function is the error that java gives, also on a machine with no services', () => {
  const { code } = translated(classes, 'Unlinked');
  const { output, errors, status } = runJava(classes, 'Unlinked');
  expect(errors).toContain('Unlinked.absent(Native Method)');
  const grants = { functions: new Functions(FUNCTIONS) };
  for (const options of [{}, { grants }, { without: 'sys:ask' }])
    expect(runCode(code, options)).toMatchObject({ output, errors, status });
});

test('a native method with other types is warned of, with the rule', () => {
  expect(translated(classes, 'Unlinked').warnings).toEqual([
    expect.stringContaining('Unlinked.unfit(int[]) is not supported (native code); a host function is static'),
  ]);
});

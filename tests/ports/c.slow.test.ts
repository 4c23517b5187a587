import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from '../../src/assembler/index.ts';
import { encodeImage } from '../../src/image.ts';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { applyOperators } from '../../tools/superops/apply.ts';
import { partNamed } from '../../tools/superops/narrow.ts';
import { emitC } from '../../tools/superops/sets.ts';
import { generator, randomProgram } from '../engines/random-programs.ts';
import { command, svm } from '../support/commands.ts';
import { corpus } from '../support/corpus.ts';
import { temporaryFolder } from '../support/java.ts';
import { linked } from '../support/machine.ts';
import { expectBeforeInterrupt, FLOOD, floodThenSpin } from '../support/output-programs.ts';
import { operatorsFor } from '../support/superops.ts';
import { SANITIZING, STANDARD_C, svmC } from './c.ts';

const folder = temporaryFolder();
const image = join(folder, 'image.svm');

test.each([
  ['FULL', 193],
  ['MINIMAL', 14],
  ['DMM32', 27],
  ['REG16', 29],
  ['STK32', 87],
])('as %s it provides %i instructions, and conforms', (config, count) => {
  const interpreter = svmC(`CONFIG=${config}`, ...(config === 'FULL' ? [] : [STANDARD_C]));
  const grants = ['--dir', '{folder}', '--dir={readonly}:ro', '--env', '{variable}'];
  const last = config === 'FULL' ? 'answers every service\\n(ok .*\\n){4}ok +a read-only folder' : 'a Java program';
  expect(svm(['conform', '--', interpreter, ...grants, '{}', '{args}']).output).toMatch(
    new RegExp(`provides ${count} instructions[\\s\\S]*${last}\\nthe interpreter conforms\\n`),
  );
});

test('output leaves while the program goes on computing', async () => {
  writeFileSync(image, encodeImage(linked(floodThenSpin()).code));
  await expectBeforeInterrupt(svmC('CONFIG=FULL'), [image], FLOOD);
});

describe('under the sanitizers, with superoperators', () => {
  const programs = [
    ...corpus('language'),
    ...corpus('library').filter(({ name }) => ['Everyday', 'Limits'].includes(name)),
  ];
  const statementsOf = (wanted: string) => programs.find(({ name }) => name === wanted).statements();
  const env = SANITIZING;
  const LEAVING = 'const load const ifeq add accset'.split(' ').map((name) => partNamed(`stk32:${name}`));
  let interpreter: string;
  let operators: ReturnType<typeof operatorsFor>;

  beforeAll(() => {
    operators = [...operatorsFor(statementsOf('Throwing'), 60), LEAVING];
    writeFileSync(join(folder, 'operators.h'), emitC(operators));
    interpreter = svmC('SANITIZE=1', `SUPEROPS=${join(folder, 'operators.h')}`);
  });

  test.each(programs)('$name gives what java gives', (program) => {
    const expected = program.underJava();
    for (const each of [
      program.image().code,
      applyOperators(program.statements(), operators, standardLibrary()).code,
    ]) {
      writeFileSync(image, encodeImage(each));
      expect(command(interpreter, [image, ...program.args], { input: program.input, env })).toEqual(expected);
    }
  });

  test('an operator that jumps from its middle leaves what it has pushed, and needs no more than it has popped', () => {
    const step = (name: string) =>
      `stk32 const 65; stk32 load 0; stk32 const 0; stk32 ifeq ${name}; stk32 add; stk32 accset; ${name}: `;
    const source = `stk32 const 0; stk32 store 0; ${step('taken')} stk32 accset; uni out
      stk32 const 2; stk32 dup; stk32 store 0; uni break; ${step('passed')} uni out`;
    const { code } = applyOperators(parse(source.replaceAll(';', '\n')), operators, standardLibrary());
    writeFileSync(image, encodeImage(code));
    expect(command(interpreter, [image], { env })).toEqual({ output: 'AC', errors: '', status: 0 });
  });

  test('an image made with another set is refused', () => {
    writeFileSync(
      image,
      encodeImage(applyOperators(statementsOf('Garbage'), operators.slice(1), standardLibrary()).code),
    );
    expect(command(interpreter, [image], { env })).toMatchObject({
      output: '',
      status: 70,
      errors: expect.stringContaining('other superoperators'),
    });
  });

  test('mutated images end in a status or a fault', () => {
    const { below } = generator(3);
    const calculator = readFileSync(join(DEMO_IMAGES, 'Calculator.svm'));
    for (let round = 0; round < 200; round++) {
      const bytes = round % 2 ? Buffer.from(calculator) : encodeImage(linked(randomProgram(round).source).code);
      for (let count = below(round % 2 ? 40 : 8); count > 0; count--)
        bytes[bytes.length - 1 - below(Math.min(bytes.length - 4, round % 2 ? 14_000 : 800))] = below(2)
          ? below(16)
          : below(256);
      writeFileSync(image, bytes);
      const { errors, status } = command(interpreter, [image], {
        input: '912T',
        env: { ...env, SVM_MAX_STEPS: '200000' },
      });
      expect(errors, `round ${round}`).not.toMatch(/Sanitizer|runtime error/);
      expect(status).not.toBeNull();
    }
  });
});

test('svm superops makes an image and the interpreter for it', () => {
  const [header, set] = ['life.h', 'life.json'].map((name) => join(folder, name));
  const life = join(JAVA_EXAMPLES, 'Life.java');
  expect(
    svm(['superops', life, '-o', image, '--count', '20', '--emit-c', header, '--save', set], { input: '3' }).errors,
  ).toContain('20 operators');
  const interpreter = svmC(`SUPEROPS=${header}`);
  expect(command(interpreter, [image]).output).toBe(svm(['demo', 'life']).output);
  svm(['superops', join(JAVA_EXAMPLES, 'Calculator.java'), '-o', image, '--use', set]);
  expect(command(interpreter, [image], { input: '912T' }).output).toBe('288\n');
});

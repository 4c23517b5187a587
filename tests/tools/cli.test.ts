import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { beforeAll, expect, test } from 'vitest';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { DEMO_IMAGES, JAVA_EXAMPLES, ROOT } from '../../tools/host/paths.ts';
import { command, SVM, svm } from '../support/commands.ts';
import { compile, temporaryFolder } from '../support/java.ts';

const cwd = join(temporaryFolder(), 'é and a space');
const here = (args: string, input = '') => svm(args.split(' '), { cwd, input });
const write = (name: string, content) => writeFileSync(join(cwd, name), content);
const read = (name: string) => readFileSync(join(cwd, name));

beforeAll(() => {
  mkdirSync(cwd);
  compile([join(JAVA_EXAMPLES, 'Calculator.java')], cwd);
  for (const kind of ['svm', 'sym']) copyFileSync(join(DEMO_IMAGES, `Calculator.${kind}`), join(cwd, `demo.${kind}`));
  write('divide.sasm', 'stk32 const 1\nstk32 const 0\nstk32 div\n');
  write('flood.sasm', 'again: uni out\nstk32 goto again\n');
  write('spin.sasm', 'stk32 const 10\nstk32 accset\nuni out\nagain: stk32 goto again\n');
  // A binding sequence that never reaches its program.
  write(
    'endless.sasm',
    'StartLibrary\nagain: uni bind DMM32:ADD again\nuni jimpl UNI:JIMPL again\nuni jimpl UNI:JIMPL over\nover: uni out\nEndLibrary\n',
  );
  write('add.sasm', 'dmm32 add 1 2 3\n');
  write('empty.svm', '');
  write('empty.sasm', '');
  write('short.svm', Buffer.from([9, 0, 0, 0, 0]));
  write('Source.class', 'public class Source {}');
  write('fake.jar', 'not a zip');
  write('cycle.sasm', 'include cycle.sasm');
});

test('from a class file to an answer, by way of assembly and an image', () => {
  expect(command(process.execPath, [join(ROOT, 'bin', 'svm-java.cjs'), 'Calculator.class'], { cwd })).toEqual({
    output: '',
    errors: '',
    status: 0,
  });
  expect(here('run Calculator.sasm', '912T')).toEqual({ output: '288\n', errors: '', status: 0 });
  here('asm Calculator.sasm');
  here('disasm Calculator.svm -o again.sasm');
  here('asm again.sasm --no-library');
  expect(read('again.svm')).toEqual(read('Calculator.svm'));
  expect(here('run again.svm --engine reg16', '912T').output).toBe('288\n');
});

test('--target brings the calculator under 20 KB', () => {
  here('java Calculator.class --target dmm32 -o small.svm');
  expect(read('small.svm').length).toBeLessThan(20_000);
  expect(here('run small.svm --engine dmm32', '912T').output).toBe('288\n');
});

test.each([
  ['rnu x', 64, 'Did you mean run?'],
  ['run demo.svm --provide dmm32:ad', 64, "'dmm32:ad' is no family or instruction"],
  ['run demo.svm --max-steps many', 64, 'Give a whole number'],
  ['asm add.sasm -o add.sasm', 64, 'would overwrite the input'],
  ['java Calculator.class -o Calculator.class', 64, 'would overwrite the input'],
  ['run absent.svm', 65, 'cannot read absent.svm: no such file'],
  ['run empty.svm', 65, 'the file is empty'],
  ['asm empty.sasm', 65, 'the file is empty'],
  ['run short.svm', 65, 'the size field says 9 bytes of code, but 1 follow'],
  ['run Source.class', 65, 'Source.class'],
  ['run fake.jar', 65, 'fake.jar'],
  ['run cycle.sasm', 65, 'include cycle'],
  ['run notes.txt', 65, 'is not a .svm, .sasm, .class, .jar, .java, .c, .cpp, .cc or .wasm file'],
  ['run spin.sasm --max-steps 1e7', 70, 'the limit of 10000000 steps was reached'],
  ['inspect demo.svm --max-steps 5', 70, 'the limit of 5 steps was reached'],
  ['inspect endless.sasm --max-steps 1e12 --max-time 0.1', 70, 'the time limit of 100 ms was reached'],
  ['run add.sasm --provide dmm32:imm', 70, 'it would be enough to add dmm32:add'],
  [
    'run divide.sasm --engine dmm32',
    70,
    /division by zero.*\n {2}in the routine for STK32:DIV .*\n {2}at divide.sasm:3/,
  ],
  [
    `run divide.sasm --provide ${THIRTEEN}`,
    70,
    /routine for DMM32:DIV .*\n.*routine for STK32:DIV .*\n {2}at divide.sasm:3/,
  ],
])('svm %s ends with %i', (args, status, message) => {
  const result = here(args);
  expect(result.errors).toMatch(message);
  expect(result.errors).not.toMatch(/internal error|\.[cm]?[jt]s:\d/);
  expect(result.status).toBe(status);
});

test('a missing JDK gets a remedy in one line', () => {
  const { errors, status } = svm(['run', join(JAVA_EXAMPLES, 'Hello.java')], { env: { PATH: '' } });
  expect([errors.trim().split('\n').length, status]).toEqual([1, 65]);
  expect(errors).toContain('Install a JDK');
});

test("every command's help has an example", () => {
  const names = [...here('--help').output.matchAll(/^ {2}(\w+) .* {2}/gm)]
    .map(([, name]) => name)
    .filter((name) => !['help', 'svm', 'echo'].includes(name));
  expect(names.length).toBe(15);
  for (const name of names) expect(here(`${name} --help`).output).toMatch(/Examples?:\n.*svm/);
  expect(here('--version').output).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('arguments that the machine cannot deliver get a warning', () => {
  expect(here('run add.sasm --provide dmm32 -- word').errors).toContain('the program will see no arguments');
  expect(here('run add.sasm --provide dmm32,sys -- word').errors).toBe('');
});

test('a closed pipe ends quietly', () => {
  expect(command('sh', ['-c', `"${process.execPath}" "${SVM}" run flood.sasm | head -c 3`], { cwd })).toEqual({
    output: '\0\0\0',
    errors: '',
    status: 0,
  });
});

test('Ctrl-C stops a hot loop', async () => {
  const child = spawn(process.execPath, [SVM, 'run', 'spin.sasm'], { cwd });
  await once(child.stdout, 'data');
  setTimeout(() => child.kill('SIGINT'), 300);
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

test('the calculator answers before its input ends', async () => {
  const child = spawn(process.execPath, [SVM, 'demo', 'calculator']);
  child.stdin.write('912T');
  expect(String((await once(child.stdout, 'data'))[0])).toBe('288\n');
  child.stdin.end();
});

test('--trace indents by emulation depth, and --stats counts', () => {
  const { errors } = here('run add.sasm --without dmm32:add --trace --stats');
  expect(errors).toMatch(/\d {2}dmm32 add 1 2 3\n +\d+ {4}uni opcopy[\s\S]* {4}dmm32 sub /);
  expect(errors).toMatch(/DMM32:SUB +2 +-\n[\s\S]*DMM32:ADD +- +1\n/);
});

test.each([
  ['--trace=call', /^ {6}Calculator.totient, from Calculator.applyFunction \(Calculator.java:\d+\)$/m],
  ['--trace line', /^ {8}Calculator.java:141\n {8}Calculator.java:142$/m],
])('%s is the same on any machine', (option, pattern) => {
  const [native, emulated] = ['fast', 'dmm32'].map((engine) =>
    here(`run demo.svm --engine ${engine} ${option}`, '912T')
      .errors.match(/^.*Calculator.*$/gm)
      .join('\n'),
  );
  expect(native).toMatch(pattern);
  expect(emulated).toBe(native);
});

test('profile charges emulation to its cause, and writes a profile that adds up', () => {
  const { output, errors } = here('profile demo.svm --engine dmm32 --cpuprofile p.json', '1000000007T');
  expect(output).toBe('1000000006\n');
  expect(errors).toMatch(
    /method\n.*Calculator.highestPrimeFactor\n[\s\S]*line\n.*Calculator.java:15\d\n[\s\S]*instruction\n/,
  );
  const [cost, executed] = /([\d,]+) .*% +([\d,]+) +STK32:DIV/
    .exec(errors)
    .slice(1)
    .map((each) => Number(each.replaceAll(',', '')));
  // Trial division by odd numbers up to the root divides twice in each round.
  expect(executed).toBeGreaterThan(Math.sqrt(1000000007));
  expect(cost).toBeGreaterThan(5 * executed);
  expect(errors).not.toContain('DMM32:');
  const { nodes, samples, timeDeltas, endTime } = JSON.parse(read('p.json'));
  expect(endTime).toBe(Number(/^[\d,]+/.exec(errors)[0].replaceAll(',', '')));
  expect(samples.length).toBe(timeDeltas.length);
  expect(nodes.flatMap(({ children }) => children).sort()).toEqual(
    nodes
      .slice(1)
      .map(({ id }) => id)
      .sort(),
  );
  expect(nodes.find(({ callFrame }) => callFrame.functionName === 'Calculator.totient').callFrame).toMatchObject({
    url: 'Calculator.java',
    lineNumber: 140,
  });
});

test('inspect measures and draws an image, with symbols or without', () => {
  const { output } = here(`inspect demo.svm --provide ${THIRTEEN} --png demo.png`);
  expect(output).toMatch(
    /binding +[\d,]+ .*\nroutines [\s\S]*Calculator.press[\s\S]*DMM32:ADD +1 +routines\/dmm32\/identities.sasm:\d+ +dmm32:sub\n/,
  );
  const { width, height } = decode(read('demo.png'));
  expect(width * height).toBeGreaterThanOrEqual(read('demo.svm').length - 4);
  write('bare.svm', read('demo.svm'));
  expect(here('inspect bare.svm --provide dmm32').output.split('\n').slice(1, 3)).toEqual(
    output.split('\n').slice(1, 3),
  );
});

test('advise ranks by the measured cut', () => {
  write('products.sasm', 'dmm32 imm 77777 1\ndmm32 mul 1 1 2\ndmm32 mul 2 1 2\ndmm32 add 1 2 3\n');
  const steps = (list: string) => /total +([\d,]+)/.exec(here(`run products.sasm --provide ${list} --stats`).errors)[1];
  const { output } = here(`advise products.sasm --provide ${THIRTEEN}`);
  expect(output).toContain(`executes ${steps(THIRTEEN)} instructions`);
  expect(output).toMatch(new RegExp(`instructions\\ndmm32:mul +[\\d.]+% +${steps(`${THIRTEEN},dmm32:mul`)}\\n`));
});

test('export writes the code as hex and as C', () => {
  const code = read('demo.svm').subarray(4);
  expect(Buffer.from(here('export demo.svm --format hex').output.replace(/\/\/.*|\s/g, ''), 'hex')).toEqual(code);
  expect(Buffer.from(here('export demo.svm --format c').output.match(/0x../g).map(Number))).toEqual(code);
});

test('a failed command leaves no output file', () => {
  expect(here('asm cycle.sasm').status).toBe(65);
  expect(existsSync(join(cwd, 'cycle.svm'))).toBe(false);
});

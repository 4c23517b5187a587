// What emulation costs: the measurements of 2008 beside ours, and what the fast engine makes of them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMachine, type EngineName } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import type { Machine, Observer } from '../../interpreters/machine.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { MACHINES_OF_2008, THIRTEEN } from '../../library-gen/machines.ts';
import { encodeImage } from '../../src/image.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { programStart } from '../../tools/observe/locations.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { loadImage } from '../../tools/pipeline/program.ts';
import { translateProgram } from '../../tools/pipeline/translation.ts';
import { runToFault } from './embedding.ts';
import { type Command, count, race, svm, table, times } from './measure.ts';
import { imageOf } from './programs.ts';

const BREAK = opcodeNamed('uni:break');
const codeOf = (name: string): Uint8Array =>
  toImage(translateProgram(join(JAVA_EXAMPLES, 'benchmarks', 'assembly', `${name}.sasm`)).statements).code;

/** For counting steps, not for timing them. */
function start(code: Uint8Array, provide: string, observer?: Observer): Machine {
  const provided = resolveProvided('dmm32', provide);
  return createMachine(code, { engine: 'dmm32', host: new BufferHost(), provided, observer });
}

/** Natively executed instructions from one BREAK to the next. */
function stepsPerLoop(code: Uint8Array, provide: string): number {
  const breaks: number[] = [];
  const machine = start(code, provide, {
    native: ({ steps }, _, opcode) => opcode === BREAK && breaks.push(steps),
    emulated() {},
  });
  while (breaks.length < 2) machine.stepOnce();
  return breaks[1] - breaks[0];
}

/** The programs never end, so this times a number of steps, compilation included. */
function secondsPerStep(code: Uint8Array, engine: EngineName, provide: string): number {
  const maxSteps = engine === 'fast' ? 2e9 : 2e7;
  const { milliseconds } = runToFault('the loop', encodeImage(code), { engine, provide, maxSteps }, 'limit');
  return milliseconds / 1000 / maxSteps;
}

function arithmetic(): void {
  const code = codeOf('arithmetic');
  const machines = [...MACHINES_OF_2008, { name: 'the 13 instructions', provide: THIRTEEN, loopsPerSecond: 0 }].map(
    (machine) => {
      const steps = stepsPerLoop(code, machine.provide);
      return { ...machine, steps, seconds: steps * secondsPerStep(code, 'dmm32', machine.provide) };
    },
  );
  const full = machines[MACHINES_OF_2008.length - 1];
  table('The arithmetic loop, against all of DMM32', [
    ['provided', 'instructions', 'ratio', 'in time', '2008, in time'],
    ...machines.map(({ name, steps, seconds, loopsPerSecond }) => [
      name,
      count(steps),
      times(steps / full.steps),
      times(seconds / full.seconds),
      loopsPerSecond ? times(full.loopsPerSecond / loopsPerSecond) : '',
    ]),
  ]);
}

function euclid(): void {
  const cases = [
    ['stk32', 'dmm32', 'dmm32', times(21)],
    ['dmm32', 'reg16', 'reg16', times(795)],
    ['stk32', 'reg16', 'reg16', times(1296)],
    ['stk32', 'dmm32', THIRTEEN, ''],
  ] as const;
  const rows = cases.map(([guest, host, provide, then]) => {
    const [code, own] = [codeOf(`euclid-${guest}`), codeOf(`euclid-${host}`)];
    const [steps, ownSteps] = [stepsPerLoop(code, provide), stepsPerLoop(own, host)];
    const plain = secondsPerStep(code, host, provide);
    const inTime = (steps * plain) / (ownSteps * secondsPerStep(own, host, host));
    const name = `${guest} on ${provide === THIRTEEN ? 'the 13' : host}`;
    return [
      name,
      count(steps),
      times(steps / ownSteps),
      times(inTime),
      then,
      times(plain / secondsPerStep(code, 'fast', provide)),
    ];
  });
  table("Euclid, against the machine's own family", [
    ['program', 'instructions', 'ratio', 'in time', '2008, in time', 'fast over plain'],
    ...rows,
  ]);
}

function bindingSteps(provide: string): string[] {
  const { code } = loadImage(imageOf('Calculator'));
  const machine = start(code, provide);
  for (const end = programStart(code); machine.pc !== end; ) machine.stepOnce();
  return [
    `binding the calculator on ${provide === THIRTEEN ? 'the 13' : provide}`,
    `${count(machine.steps)} instructions`,
  ];
}

function java(): string[][] {
  const calculator = imageOf('Calculator');
  const emulated = (name: string, family: string, input = '', ...args: string[]): string[] => {
    const command = (engine: string): Command =>
      svm('run', imageOf(name), '--engine', engine, '--provide', `${family},sys`, '--', ...args);
    const [plain, fast] = race([command(family), command('fast')], 1, input);
    return [`${name}.java on ${family}: fast over plain`, times(plain / fast)];
  };
  const inner = Buffer.concat([readFileSync(calculator), Buffer.from('1000003T 1000033T 1000037T')]);
  const [nested] = race([svm('run', imageOf('Reg16Interpreter'))], 3, inner);
  const [direct] = race([svm('run', calculator, '--engine', 'reg16')], 3, inner.subarray(inner.indexOf('1000003T')));
  return [
    emulated('Recursion', 'dmm32', '', '1'),
    emulated('Maps', 'dmm32', '', '1'),
    emulated('Calculator', 'reg16', '1000000007T 1000000009T 2000000011T'),
    emulated('Life', 'reg16', '5'),
    ['Reg16Interpreter.java on fast, time over the reg16 engine', times(nested / direct)],
  ];
}

export function measure(): void {
  arithmetic();
  euclid();
  table('Java, emulated', [['measure', 'result'], ...['dmm32', 'reg16', THIRTEEN].map(bindingSteps), ...java()]);
}

// Every instruction that an engine claims has a case of its own, under its name.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BlockBuilder } from '../../interpreters/fast/build/block-builder.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { defaultProvided, ENGINE_NAMES, resolveProvided } from '../../interpreters/provided.ts';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { assemble, parse } from '../../src/assembler/index.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { macroName } from '../../tools/c/cases.ts';
import { ROOT } from '../../tools/host/paths.ts';

const INTERPRETERS = join(ROOT, 'interpreters');
const FILES = readdirSync(INTERPRETERS, { recursive: true }).filter(
  (path) => /\.(ts|mjs|c|h|cpp|v)$/.test(path) && !/^(c|firmware|verilog)\/build\//.test(path),
);

/** The files whose paths match, without comments. */
const sourceOf = (paths: RegExp) =>
  FILES.filter((path) => paths.test(path))
    .map((path) => readFileSync(join(INTERPRETERS, path), 'utf8').replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ''))
    .join('\n');
const namesOf = (instructions) => instructions.map(({ fullName }) => fullName);
const within = (opcodes: Set<number>) => INSTRUCTIONS.filter(({ opcode }) => opcodes.has(opcode));

describe('by running each instruction', () => {
  const TWO_FRAMES = 'flow call second\nsecond: flow call third\nthird:';
  /** What must come first, where inputs of 1 and operands of 0 would fault. Array 1 is the first that is made. */
  const PREPARATIONS = {
    'DMM32:DIV': 'dmm32 imm 1 0',
    'STK32:ALOAD': 'stk32 const 2\nstk32 newarray',
    'STK32:ASTORE': 'stk32 const 2\nstk32 newarray',
    'STK32:ARRAYLENGTH': 'stk32 const 2\nstk32 newarray',
    'FLOW:RETURN': 'flow call inside\nstk32 goto end\ninside:',
    'FLOW:THROW': 'flow catch end',
    'FLOW:CALLER': TWO_FRAMES,
    'FLOW:ROOTS': TWO_FRAMES,
    'FLOW:PEEK': TWO_FRAMES,
    'FLOW:POKE': TWO_FRAMES,
  };

  /**
   * The fast engine compiles from the target of a backward jump, unless an ENTER is there.
   * Only a library may mix REG16 with the other families.
   */
  function programFor({ fullName, familyName, name, operands, pops }) {
    const source = `
      StartLibrary
      ${PREPARATIONS[fullName] ?? ''}
      stk32 goto back
      start: uni break
      ${fullName === 'FLOW:JUMP' ? 'flow address end' : 'stk32 const 1\n'.repeat(pops)}
      ${familyName} ${name} ${operands.map(({ width }) => (width === 'x' ? 'end' : 0)).join(' ')}
      stk32 goto end
      back: stk32 goto start
      end:
      EndLibrary`;
    return assemble(parse(source)).code;
  }

  function start(instruction, options) {
    const provided = defaultProvided('fast');
    return createMachine(programFor(instruction), { ...options, provided, host: new BufferHost(), maxMemory: 1 << 20 });
  }

  afterEach(() => vi.restoreAllMocks());

  // A missing case reaches noCaseFor, which throws.
  test.each(ENGINE_NAMES)('%s interprets them all', (engine) => {
    const unreached = INSTRUCTIONS.filter((instruction) => {
      const machine = start(instruction, { engine });
      const executed = [];
      while (!machine.halted) {
        executed.push(machine.opcodeAt(machine.pc));
        expect(() => machine.stepOnce(), instruction.fullName).not.toThrow();
      }
      return !executed.includes(instruction.opcode);
    });
    expect(namesOf(unreached)).toEqual([]);
  });

  test('fast compiles them all', () => {
    // The builder is asked to fall through just after each instruction's case has run.
    const compiled = new Set();
    const { fallThrough } = BlockBuilder.prototype;
    vi.spyOn(BlockBuilder.prototype, 'fallThrough').mockImplementation(function () {
      compiled.add(this.site.opcode);
      fallThrough.call(this);
    });
    const unreached = INSTRUCTIONS.filter((instruction) => {
      compiled.clear();
      const machine = start(instruction, { engine: 'fast', eager: true });
      // Only what has run is compiled, and no loop can hold an EXIT, so the whole program is run again.
      for (let round = 0; round < 3; round++) {
        machine.pc = 0;
        expect(() => machine.run(), instruction.fullName).not.toThrow();
      }
      return !compiled.has(instruction.opcode);
    });
    expect(namesOf(unreached)).toEqual([]);
  });
});

// Running cannot tell a case from a `default` that stands in for it. And tests/ports runs the ports, but needs their tools.
describe('by reading the source', () => {
  test.each([
    ['the plain interpreter', /^(plain\/|machine\.ts)/],
    ["the fast engine's compiler", /^fast\/.*families\//],
  ])('%s has a label for each', (_, paths) => {
    const source = sourceOf(paths);
    const missing = INSTRUCTIONS.filter(({ fullName }) => !source.includes(`case ${fullName.replace(':', '.')}:`));
    expect(namesOf(missing)).toEqual([]);
  });

  test('the C port has a case and a meaning for each', () => {
    const [cases, meanings] = [/^c\/cases\.h/, /^c\/(base|optional)\.h/].map(sourceOf);
    const has = (each) =>
      new RegExp(`^CASE\\(${each.family}, ${each.number},.* ${macroName(each)}\\(`, 'm').test(cases) &&
      new RegExp(`^#define ${macroName(each)}[( ]`, 'm').test(meanings);
    expect(namesOf(INSTRUCTIONS.filter((each) => !has(each)))).toEqual([]);
  });

  test('the Verilog core has a label for each of REG16, and tests for each of UNI that does anything', () => {
    const core = sourceOf(/^verilog\/svm_core\.v/);
    const labels = /case \(number\)[\s\S]*?endcase/.exec(core)[0].match(/REG16_\w+(?=[,:])/g);
    const tested = core.match(/(?<=number == )UNI_\w+/g);
    const claimed = within(resolveProvided('reg16', 'reg16', 'uni:break'));
    expect(new Set([...labels, ...tested])).toEqual(new Set(claimed.map(macroName)));
  });

  test("the minimal interpreter has a case for each, and its own names are the table's", () => {
    const source = sourceOf(/^minimal\/svm13\.mjs/);
    const claimed = within(resolveProvided('dmm32', THIRTEEN, 'uni:break'));
    const cases = [...source.matchAll(/^ +\[(\w+)\.(\w+)\]:/gm)].map(([, family, name]) => `${family}:${name}`);
    expect(cases).toEqual(namesOf(claimed));
    const numbers = [...source.matchAll(/^const (\w+) = \{(.*)\};/gm)].flatMap(([, family, members]) =>
      [...members.matchAll(/(\w+): '(.*?)'/g)].map(([, name, value]) => `${family}:${name} is ${value}`),
    );
    expect(numbers).toEqual(claimed.map(({ fullName, family, number }) => `${fullName} is ${family}:${number}`));
  });

  test('no case is labelled with a bare number', () => {
    const source = sourceOf(/./);
    expect(source).toContain('case STK32.ADD:');
    expect(source.match(/.*\bcase[\s(]+-?\d.*/g)).toBeNull();
    // In Verilog a label has no keyword.
    expect(sourceOf(/\.v$/).match(/^\s*\d[\w', ]*:.*/gm)).toBeNull();
  });
});

// Nothing verifies bytecode. However an initialiser is damaged, evaluation ends, and gives only well-formed values.

import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNTIME } from '../../tools/host/paths.ts';
import { Evaluator } from '../../translator/java/evaluate/evaluator.ts';
import { openProgram } from '../../translator/java/input/open-program.ts';
import { Classes } from '../../translator/java/link/classes.ts';
import { corpus } from '../support/corpus.ts';

const VICTIMS = ['Shuffles', 'Catches', 'Operator'].map((name) => `Computing$${name}`);
const TYPES = { J: 'long', F: 'float', D: 'double', L: 'object', '[': 'object' };

/** A loader in which each pair of places has had one instruction of the victim's initialiser copied over another. */
function damaging(loader, victim: string, copies: number[][]) {
  const file = loader.load(victim);
  const initializer = file.method('<clinit>', '()V');
  const code = initializer.code();
  const instructions = code.instructions.slice();
  const { length } = instructions;
  for (const [from, to] of copies) instructions[to % length] = instructions[from % length];
  const damaged = Object.create(initializer, { code: { value: () => ({ ...code, instructions }) } });
  const method = (name, descriptor) => (name === '<clinit>' ? damaged : file.method(name, descriptor));
  const { name, access, superName, interfaces, fields, methods, origin } = file;
  const changed = { name, access, superName, interfaces, fields, methods, origin, method };
  return { load: (wanted) => (wanted === victim ? changed : loader.load(wanted)) };
}

function misfitsIn(value, descriptor: string, seen = new Set()): unknown[] {
  if (!value || seen.has(value)) return [];
  seen.add(value);
  const type = ['int', 'long', 'float', 'double'].includes(value.type) ? value.type : 'object';
  if (type !== (TYPES[descriptor[0]] ?? 'int')) return [value];
  if (value.type === 'array') return value.elements.flatMap((each) => misfitsIn(each, value.className[1], seen));
  return [...(value.fields ?? [])].flatMap(([field, held]) => misfitsIn(held, field.descriptor, seen));
}

test('a damaged initialiser is abandoned, or leaves values of the right types', () => {
  const [{ classes: folder }] = corpus('early');
  const program = openProgram({ program: join(folder(), 'Computing.class'), runtime: RUNTIME });
  const outcomes = new Set<boolean>();
  const copies = fc.array(fc.tuple(fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 3 });
  const holds = fc.property(fc.constantFrom(...VICTIMS), copies, (victim, chosen) => {
    const classes = new Classes(damaging(program.loader, victim, chosen));
    const evaluator = new Evaluator(classes);
    const type = classes.get(victim);
    outcomes.add(evaluator.hasRun(type));
    for (const field of type.file.fields) expect(misfitsIn(evaluator.valueOf(field), field.descriptor)).toEqual([]);
  });
  try {
    fc.assert(holds, { seed: 15, numRuns: 200 });
  } finally {
    program.close();
  }
  expect(outcomes).toEqual(new Set([true, false]));
});

// The reader of DWARF: its lines are llvm-dwarfdump's, and no damage stops it.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { isDataDescription } from '../../src/symbol-checks.ts';
import { Dwarf } from '../../translator/wasm/debug/dwarf.ts';
import { describeModule } from '../../translator/wasm/debug/index.ts';
import { readModule } from '../../translator/wasm/module/index.ts';
import { generator } from '../engines/random-programs.ts';
import { workspace } from './support.ts';

const { cwd, module, dwarfdump, run } = workspace();
const read = (name: string) => readModule(readFileSync(join(cwd, name)), name);
const BUILDS = {
  'four.wasm': '-gdwarf-4 values.c',
  'five.wasm': '-gdwarf-5 values.c',
  'optimised.wasm': '-gdwarf-5 walk.o tree.o',
  'shapes.wasm': '-g -fno-exceptions shapes.cpp -lc++ -lc++abi',
};

beforeAll(() => {
  // With -O when it links, clang would run wasm-opt.
  module('-O2 -gdwarf-5 -c walk.c tree.c');
  for (const [name, args] of Object.entries(BUILDS)) module(`${args} -o ${name}`);
});

test.each(Object.keys(BUILDS))('the rows of %s', (name) => {
  const expected = dwarfdump(`--debug-line ${name}`)
    .split(/^debug_line\[/m)
    .flatMap((table) => {
      const files = new Map([...table.matchAll(/file_names\[ *(\d+)\]:\s+name: "(.*)"/g)].map((each) => each.slice(1)));
      const rows = [...table.matchAll(/^(0x\w{16}) +([1-9]\d*) +\d+ +(\d+) (?!.*end_sequence)/gm)];
      return rows.map(([, address, line, file]) => `${Number(address)} ${basename(files.get(file))}:${line}`);
    });
  const parsed = read(name);
  const dwarf = new Dwarf(parsed);
  const rows = [...dwarf.compiled.values()].flatMap(({ rows }) => rows).filter(({ line }) => line > 0);
  expect(dwarf.damage).toBeUndefined();
  expect(expected.length).toBeGreaterThan(1000);
  expect(
    rows.map(({ offset, file, line }) => `${offset - parsed.codeStart} ${basename(file.path)}:${line}`).sort(),
  ).toEqual(expected.sort());
});

test('without a name section, DWARF names the functions', () => {
  const parsed = read('shapes.wasm');
  const customSections = new Map([...parsed.customSections].filter(([name]) => name !== 'name'));
  const functions = parsed.functions.map((fn) => ({ ...fn, name: `func${fn.index}` }));
  const description = describeModule({ ...parsed, customSections, functions });
  expect(functions.map((fn) => description.nameOf(fn))).toEqual(
    expect.arrayContaining(['geo::Point::sum', 'add', 'main', 'vfprintf']),
  );
});

test.each(['four.wasm', 'five.wasm', 'optimised.wasm'])('damage to %s costs only a warning', (name) => {
  const parsed = read(name);
  const sections = [...parsed.customSections.keys()].filter((each) => each.startsWith('.debug_'));
  let warned = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const { below } = generator(seed);
    const customSections = new Map(parsed.customSections);
    const section = sections[below(sections.length)];
    const bytes = Uint8Array.from(customSections.get(section));
    // The user's units come first, and only they are read whole.
    for (let left = 1 + below(12); left > 0; left--)
      bytes[below(Math.min(bytes.length, 2000))] = [0, 255, below(256)][below(3)];
    customSections.set(section, below(10) === 0 ? bytes.subarray(0, below(bytes.length)) : bytes);
    if (below(10) === 0) customSections.delete('name');
    const description = describeModule({ ...parsed, customSections });
    for (const fn of parsed.functions.filter(({ body }) => body)) {
      const count = fn.body.locals.reduce((sum, run) => sum + run.count, fn.signature.params.length);
      const { source, lineAt } = description.describe(fn, (index) => {
        expect(index).toBeLessThan(count);
        return { type: 'i32' };
      });
      const offset = fn.body.code + below(fn.body.end - fn.body.code);
      if (!(lineAt(offset) >= 0 && (source.scopeAt?.(offset) ?? 0) >= 0 && description.nameOf(fn) !== undefined))
        throw new Error(`seed ${seed} gives ${fn.name} no line, scope or name`);
    }
    const data = description.describeData({ base: 256, sizeAt: 12, addressOfGlobal: () => 16 });
    expect(isDataDescription(JSON.parse(JSON.stringify(data))), `seed ${seed}`).toBe(true);
    warned += description.warnings.length;
  }
  expect(warned).toBeGreaterThan(20);
});

test('a module with damaged DWARF runs, with a warning', () => {
  const bytes = readFileSync(join(cwd, 'optimised.wasm'));
  readModule(bytes, '').customSections.get('.debug_info').fill(0xee, 0, 4);
  writeFileSync(join(cwd, 'damaged.wasm'), bytes);
  expect(run('run damaged.wasm')).toEqual({
    output: '42 3 15\n',
    errors: expect.stringMatching(
      /^svm: warning: some of the DWARF in damaged.wasm cannot be read \(.*\), so it is ignored\n$/,
    ),
    status: 0,
  });
});

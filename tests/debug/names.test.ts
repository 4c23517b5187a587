// A module that has no DWARF is debugged by its name section.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { demangle } from '../../translator/wasm/debug/demangle.ts';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { buildModule } from '../wasm/builder.ts';
import { withoutSource } from './support.ts';

const cwd = temporaryFolder();
const PARTS = {
  globals: [{ name: 'total', type: 'i64', mutable: true, initial: 'i64.const -5' }],
  functions: [
    {
      name: 'share',
      type: 'i32 f64 -> i32',
      localNames: ['parts', 'weight'],
      body: 'i64.const 7 global.set 0 i32.const 60 local.get 0 i32.div_u',
    },
    {
      name: 'main',
      export: true,
      type: '-> i32',
      locals: 'i32',
      localNames: ['kept'],
      body: 'i32.const 9 local.set 0 i32.const 0 f64.const 0.5 call $share local.get 0 i32.add',
    },
  ],
} as const;
writeFileSync(join(cwd, 'named.wasm'), buildModule(PARTS));

const debug = (args: string, commands: string) =>
  withoutSource(svm(['debug', ...args.split(' ')], { cwd, input: commands.replaceAll('; ', '\n') }).output).replace(
    /address \d+/g,
    'address N',
  );

test.each(['fast', 'stk32'])('functions, locals and globals have their names, on %s', (engine) => {
  const commands =
    'step; step; backtrace; print total; set parts = 2 + 2; up; set kept = 1; watch total; continue; continue';
  expect(debug(`--engine ${engine} named.wasm`, commands)).toBe(`main (address N)
share (address N)
#0  share (parts=0, weight=0.5) at address N
#1  main () at address N
total = -5
parts = 4
#1  main () at address N
kept = 1
Watchpoint 1: total
Watchpoint 1: total
Old value = -5
New value = 7
share (address N)
The program exited with status 16.
`);
});

test('a trap stops the debugger before it is reported', () => {
  expect(debug('named.wasm', 'run; print parts; print total; continue')).toBe(
    'Trap: integer divide by zero\nshare (address N)\nparts = 0\ntotal = 7\nThe program exited with status 70.\n',
  );
});

// As c++filt gives them, without the parameters and the hash.
test.each([
  ['_ZN3geo5Point4areaEv', 'geo::Point::area'],
  ['_ZNK3geo5Point3sumEi', 'geo::Point::sum'],
  ['_ZN3geo5PointD2Ev', 'geo::Point::~Point'],
  ['_ZL3addRKi', 'add'],
  ['_ZSt9terminatev', 'std::terminate'],
  ['_ZN4core6option15Option$LT$T$GT$6unwrap17ha9095f424e743447E', 'core::option::Option<T>::unwrap'],
  [
    '_ZN54_$LT$$LP$$RP$$u20$as$u20$std..process..Termination$GT$6report17he1ff39c2622464faE',
    '<() as std::process::Termination>::report',
  ],
  ['area::main::h0123456789abcdef', 'area::main'],
])('%s is %s', (symbol, name) => expect(demangle(symbol)).toBe(name));

test.each(['_ZN3geo4ListIiE3addEi', '_ZN99short', '_ZNE', 'printf'])('%s stays as it is', (symbol) =>
  expect(demangle(symbol)).toBe(symbol),
);

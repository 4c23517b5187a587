// Modules that call WASI with constants, and then write out their memory and what each call gave.

import { readFileSync } from 'node:fs';
import { WASI_RUNTIME } from '../../../tools/host/paths.ts';
import { toImage } from '../../../tools/pipeline/library.ts';
import { compileModule } from '../../../translator/wasm/compile.ts';
import { linkImports } from '../../../translator/wasm/imports/index.ts';
import { runCode } from '../../support/machine.ts';
import { buildModule } from '../builder.ts';

export const WASI = 'wasi_snapshot_preview1';
export const THE_13 = {
  engine: 'plain',
  provide: 'dmm32:sub,dmm32:jmpgr,dmm32:imm,dmm32:load,dmm32:store,dmm32:accset,dmm32:accget',
};

/** From WASI's specification. */
// biome-ignore format: a table
export const Errno = {
  acces: 2, again: 6, badf: 8, exist: 20, fault: 21, inval: 28, isdir: 31, mfile: 33, nametoolong: 37, noent: 44,
  notdir: 54, notsock: 57, notsup: 58, perm: 63, spipe: 70,
};

/** A script has the memory below this for itself. */
const OWN_BYTES = 512;
const TEXTS = 4096;

export function translate(parts, options = {}) {
  const link = linkImports({ runtime: WASI_RUNTIME, programName: 'test', ...options });
  return toImage(compileModule(buildModule(parts), { path: 'test.wasm', link, verify: true }).statements);
}

/**
 * A call is a name and its arguments, or else instructions that leave an i32. A number is an i32, and a bigint an i64.
 * A string is a pointer and a length, and `[pointer, length, ...]` or `[text]` is a list of vectors and their count.
 */
export function script(calls, { data = [], custom = {}, ...options } = {}) {
  const types = new Map([['fd_write', 'i32 i32 i32 i32 -> i32']]);
  const segments = [...data];
  let free = TEXTS;
  const place = (bytes) => {
    // No pointer needs to be aligned.
    const at = free | 1;
    segments.push({ at, bytes });
    free = at + bytes.length;
    return at;
  };
  const expand = (arg) => {
    if (typeof arg === 'string') return [place(Buffer.from(arg)), Buffer.byteLength(arg)];
    if (!Array.isArray(arg)) return [arg];
    const words = arg.flatMap(expand);
    return [place(new Uint8Array(Int32Array.from(words).buffer)), words.length / 2];
  };
  const typeOf = (value) => (typeof value === 'bigint' ? 'i64' : 'i32');
  const codeOf = (call) => {
    if (typeof call === 'string') return call;
    const [name, ...args] = call;
    const values = args.flatMap(expand);
    types.set(name, `${values.map(typeOf).join(' ')} -> i32`);
    return `${values.map((value) => `${typeOf(value)}.const ${value}`).join(' ')} call $${name}`;
  };
  const length = OWN_BYTES + calls.length;
  const body = calls.map((call, index) => `i32.const ${OWN_BYTES + index} ${codeOf(call)} i32.store8`);
  body.push(`${codeOf(['fd_write', 1, [0, length], length])} drop`);
  const imports = [...types].map(([name, type]) => ({ name, import: `${WASI}.${name}`, type }));
  const functions = [...imports, { export: '_start', body: body.join(' ') }];
  const { code } = translate({ functions, memory: { min: 1 }, data: segments, custom }, options);
  return (how = {}) => {
    const result = runCode(code, how);
    const memory = Buffer.from(result.bytes.subarray(-length));
    return {
      ...result,
      output: Buffer.from(result.bytes.subarray(0, -length)).toString('latin1'),
      gave: [...memory.subarray(OWN_BYTES)],
      memory,
      word: (at) => memory.readInt32LE(at),
      long: (at) => memory.readBigInt64LE(at),
      text: (at, count) => memory.toString('utf8', at, at + count),
    };
  };
}

export const functionsOfWasi = () =>
  Object.keys(JSON.parse(readFileSync(WASI_RUNTIME, 'utf8')).functions).filter((name) => name.startsWith(WASI));

// Reads a WebAssembly module and validates it, so that the translator may trust all that it finds there.
//
// The sections are read first and the functions' instructions checked last, when the name section, which comes at the
// end, can say which function is at fault. Instructions are not kept: whoever needs them decodes them again.

import { InputError } from '../../../src/errors.ts';
import { decodeText } from '../../../src/text.ts';
import { Cursor, Malformed } from './cursor.ts';
import { Draft } from './draft.ts';
import type { Module, WasmFunction } from './model.ts';
import { applyNames } from './names.ts';
import { checkLimit, Refused, refuse } from './refusals.ts';
import { readSections } from './sections.ts';
import { validateBody } from './validate.ts';

/** "\0asm" */
const MAGIC = 0x6d736100;
const VERSION = 1;
/** The upper half of the version, in a component. */
const COMPONENT_LAYER = 1;
const MAX_SHOWN_NAME = 200;

export function readModule(bytes: Uint8Array, path: string): Module {
  const file = new Cursor(bytes);
  if (bytes.length < 4 || file.int32() !== MAGIC) throw new InputError(`${path} ${describeOtherFile(bytes)}`);
  const draft = new Draft(bytes);
  let current: WasmFunction | undefined;
  try {
    checkLimit('bytes', bytes.length, 0);
    checkVersion(file);
    readSections(file, draft);
    // A linked module may keep its "linking" section, but has a memory of its own.
    if (draft.customSections.has('linking') && draft.memory?.imported?.name === '__linear_memory') {
      throw new InputError(`${path} is an object file, not a whole module. Link it: run clang on it, without -c.`);
    }
    const localNames = applyNames(draft);
    for (const fn of draft.functions) {
      current = fn;
      if (fn.body) fn.behaviour = validateBody(draft, fn.signature, fn.body);
    }
    const { dataCount, declared, ...module } = draft;
    return { ...module, path, localNames };
  } catch (error) {
    throw error instanceof Malformed ? new InputError(describeFault(error, path, current)) : error;
  }
}

function checkVersion(file: Cursor): void {
  const start = file.at;
  const version = file.int32() >>> 0;
  if (version >>> 16 === COMPONENT_LAYER) refuse('the component model', start);
  if (version !== VERSION) file.fail(`its version is ${version}, not ${VERSION}`, start);
}

function describeOtherFile(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'is empty.';
  if (/^\s*(\(|;;)/.test(decodeText(bytes.subarray(0, 512)))) {
    return "is in WebAssembly's text format. Convert it with wat2wasm, from the package wabt.";
  }
  return 'is not a WebAssembly module: it does not start with "\\0asm". Compile it with --target=wasm32-wasi.';
}

function describeFault(fault: Malformed, path: string, fn: WasmFunction | undefined): string {
  const place = `at offset 0x${fault.offset.toString(16)}${fn ? `, in ${fn.name.slice(0, MAX_SHOWN_NAME)}` : ''}`;
  if (fault instanceof Refused) return `${path} ${fault.message} (${place}). ${fault.advice}`.trimEnd();
  return `${path} is not a valid module: ${fault.message} (${place}).`;
}

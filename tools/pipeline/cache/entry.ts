// What the cache keeps of a translation, and its bytes: the length of some JSON, the JSON, and the image's code.

import { MAX_CODE_BYTES } from '../../../src/image.ts';
import { parseJson } from '../../../src/symbol-file.ts';
import { type Fact, isQuestion } from './facts.ts';

/** All that a command needs of a translation, but for the symbols. */
export interface ProgramImage {
  readonly code: Uint8Array;
  /** What to call its output files. */
  readonly name: string;
  /** Every file that was read, as far as it is known. */
  readonly inputs: readonly string[];
  /** As they are shown. */
  readonly warnings: readonly string[];
  /** Whether there was a `--target`, which had nothing to choose from as the program holds its own library. */
  readonly ignoredTarget: boolean;
}

export interface Entry extends ProgramImage {
  readonly facts: readonly Fact[];
}

const LENGTH_BYTES = 4;
export const MAX_JSON_BYTES = 16 * 2 ** 20;

export function encodeEntry({ code, name, inputs, warnings, ignoredTarget, facts }: Entry): Uint8Array {
  const json = Buffer.from(JSON.stringify({ name, inputs, warnings, ignoredTarget, facts }));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, json, code]);
}

/** Gives nothing for what `encodeEntry` cannot have written, or for what is over a limit. */
export function decodeEntry(stored: Uint8Array): Entry | undefined {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  const length = bytes.length >= LENGTH_BYTES ? bytes.readUInt32LE(0) : 0;
  const codeAt = LENGTH_BYTES + length;
  if (length > MAX_JSON_BYTES || codeAt > bytes.length || bytes.length - codeAt > MAX_CODE_BYTES) return undefined;
  const { name, inputs, warnings, ignoredTarget, facts } =
    parseJson(bytes.toString('utf8', LENGTH_BYTES, codeAt)) ?? {};
  if (!isString(name) || !isStrings(inputs) || !isStrings(warnings) || typeof ignoredTarget !== 'boolean')
    return undefined;
  if (!Array.isArray(facts) || !facts.every(isFact)) return undefined;
  return { code: new Uint8Array(bytes.subarray(codeAt)), name, inputs, warnings, ignoredTarget, facts };
}

const isString = (value: unknown): value is string => typeof value === 'string';
const isStrings = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
const isFact = (value: unknown): value is Fact => isStrings(value) && value.length === 4 && isQuestion(value[0]);

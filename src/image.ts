// The image format: a 4-byte little-endian size, then that many bytes of code.

import { InputError } from './errors.ts';

const HEADER_BYTES = 4;
export const MAX_CODE_BYTES = 64 * 2 ** 20;

/** Family, number and the count of operand bytes come before an instruction's operands. */
export const INSTRUCTION_HEADER_BYTES = 3;

export function encodeImage(code: Uint8Array): Uint8Array {
  const file = new Uint8Array(HEADER_BYTES + code.length);
  new DataView(file.buffer).setUint32(0, code.length, true);
  file.set(code, HEADER_BYTES);
  return file;
}

/** The code of an image, as a copy, since running it patches it. */
export function decodeImage(file: Uint8Array, name: string): Uint8Array {
  return new Uint8Array(codeWithin(file, name));
}

/** The same, without making a copy. */
export function codeWithin(file: Uint8Array, name: string): Uint8Array {
  const refuse = (reason: string): InputError => new InputError(`${name}: ${reason}`);
  if (file.length === 0) throw refuse('the file is empty, so it is not an image');
  if (file.length < HEADER_BYTES) throw refuse('the file is too short to be an image, which starts with a 4-byte size');

  const size = new DataView(file.buffer, file.byteOffset).getUint32(0, true);
  const actual = file.length - HEADER_BYTES;
  if (size !== actual) {
    const kind = recognise(file);
    if (kind) throw refuse(`this is ${kind}, not an image`);
    const verdict = size > actual ? 'it is truncated or not an image' : 'it is damaged or not an image';
    throw refuse(`the size field says ${size} bytes of code, but ${actual} follow; ${verdict}`);
  }
  if (size > MAX_CODE_BYTES) throw refuse(`the image has ${size} bytes of code; the limit is ${MAX_CODE_BYTES}`);
  return file.subarray(HEADER_BYTES);
}

/** Names the kinds of file that are most often mistaken for an image. */
function recognise(file: Uint8Array): string | undefined {
  const magic = new DataView(file.buffer, file.byteOffset).getUint32(0);
  if (magic === 0xcafebabe) return 'a Java class file';
  if (magic === 0x504b0304) return 'a jar or zip file';
  return file.subarray(0, 256).every((byte) => byte >= 9) ? 'text' : undefined;
}

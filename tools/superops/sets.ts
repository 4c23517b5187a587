// A set of operators: its file, its C cases, and the fingerprint by which an image and an interpreter recognise it.
//
// An interpreter that provides a set's operators also "provides" 13:63, and 13:N for each bit N of the fingerprint that
// is one. An image asks about those with JIMPL before it starts, and stops if they are another set's.

import { parse, type Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import type { Instruction } from '../../src/instructions.ts';
import { checksum, parseJson } from '../../src/symbol-file.ts';
import { caseFor, labelListOf } from '../c/cases.ts';
import { partNamed } from './narrow.ts';
import {
  asTree,
  FIRST_FAMILY,
  instructionFor,
  keyOf,
  MAX_OPERAND_BYTES,
  MAX_OPERATORS,
  operandBytes,
  type Parts,
} from './operators.ts';
import { canFuse } from './stretches.ts';

const FORMAT = 'salamander-superoperators';
const VERSION = 1;
const FINGERPRINT_FAMILY = 13;
const FINGERPRINT_BITS = 32;
const MARKER = 63;

const fingerprintOf = (operators: readonly Parts[]): number =>
  checksum(new TextEncoder().encode(operators.map(keyOf).join('\n')));

export function setCheck(operators: readonly Parts[]): Statement[] {
  const fingerprint = fingerprintOf(operators);
  const questions = Array.from(
    { length: FINGERPRINT_BITS },
    (_, bit) => `uni ${(fingerprint >>> bit) & 1 ? 'jnimpl' : 'jimpl'} ${FINGERPRINT_FAMILY} ${bit} other`,
  );
  const lines = [
    'StartNamespace',
    `uni jnimpl ${FINGERPRINT_FAMILY} ${MARKER} suits`,
    ...questions,
    'uni jimpl UNI:JIMPL suits',
    'other: uni 63',
    'suits:',
    'EndNamespace',
  ];
  return parse(lines.join('\n'), { file: '<superoperators>' });
}

export function encodeSet(operators: readonly Parts[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, operators: operators.map(keyOf) }, undefined, 2)}\n`;
}

export function decodeSet(text: string, name: string): Parts[] {
  const { format, version, operators } = parseJson(text) ?? {};
  if (format !== FORMAT || !Array.isArray(operators)) throw new InputError(`${name} is not a file of superoperators`);
  if (version !== VERSION) throw new InputError(`${name} has format version ${version}; upgrade svm to read it`);
  if (operators.length > MAX_OPERATORS) throw new InputError(`${name} has more than ${MAX_OPERATORS} operators`);
  return operators.map((key, index) => {
    const parts = String(key).split(' ').map(partNamed) as Instruction[];
    if (parts.every(Boolean) && canFuse(parts) && operandBytes(parts) <= MAX_OPERAND_BYTES) return parts;
    throw new InputError(`${name}: operator ${index + 1} is not a sequence of instructions that can be fused`);
  });
}

/** The interpreter includes this twice: for its masks, and then inside its switch. */
export function emitC(operators: readonly Parts[]): string {
  const mask = (bits: bigint): string => `UINT64_C(0x${bits.toString(16)})`;
  const masks = [0, 1, 2].map((family) =>
    mask((1n << BigInt(Math.max(0, Math.min(64, operators.length - 64 * family)))) - 1n),
  );
  const cases = operators.map(
    (parts, index) =>
      `/* ${asTree(parts).replaceAll('*', '_')} */\n${caseFor(instructionFor(parts, index), 'ALL', parts)}`,
  );
  return [
    '/* Superoperators, from `svm superops`. Build with: make SUPEROPS=this-file */',
    '#ifndef SVM_SUPEROP_CASES',
    `/* Families ${FIRST_FAMILY} to ${FINGERPRINT_FAMILY}: the operators, then the set's fingerprint. */`,
    `#define SVM_SUPEROP_MASKS ${[...masks, mask(BigInt(fingerprintOf(operators)) | (1n << BigInt(MARKER)))].join(', ')}`,
    `#define SVM_EACH_SUPEROP(X) ${labelListOf(operators.map(instructionFor))}`,
    '#else',
    ...cases,
    '#endif\n',
  ].join('\n');
}

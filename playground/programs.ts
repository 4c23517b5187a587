// The programs that the page offers, and those that it is given.

import { decodeText } from '../src/text.ts';
import type { PageProgram } from './messages.ts';

declare const FIRST_PROGRAM: string;

export interface Choice {
  readonly program: PageProgram;
  /** What the editor shows of an image. */
  readonly listing?: string;
  /** The whole input, for a program that takes none from the keyboard. */
  readonly input?: Uint8Array;
  /** Typed for it when its costs are measured. */
  readonly sample?: string;
  readonly hint?: string;
  readonly isAnimated?: boolean;
}

const MAX_FILE_BYTES = 64 * 2 ** 20;

async function fetched(name: string): Promise<Uint8Array> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded`);
  return new Uint8Array(await response.arrayBuffer());
}

async function demo(name: string, details: Partial<Choice>): Promise<Choice> {
  const [image, symbols, java] = await Promise.all(
    ['svm', 'sym', 'java.txt'].map((kind) => fetched(`${name}.${kind}`)),
  );
  return {
    program: { name: `${name}.java`, image, symbols: decodeText(symbols) },
    listing: decodeText(java),
    ...details,
  };
}

export const EXAMPLES: Readonly<Record<string, () => Promise<Choice>>> = {
  Assembly: async () => ({ program: { name: 'primes.sasm', text: FIRST_PROGRAM } }),
  Calculator: () => demo('Calculator', { sample: '912T', hint: 'Try 912T, or 6*7' }),
  Life: () => demo('Life', { input: new TextEncoder().encode('400\n'), isAnimated: true }),
  Nested: async () => demo('Reg16Interpreter', { input: await fetched('stk32.svm') }),
};

const imageChoice = (name: string, image: Uint8Array, symbols?: string): Choice => ({
  program: { name, image, symbols },
  listing: `// ${name} is an image of ${image.length.toLocaleString('en-US')} bytes.\n// "svm disasm" shows its instructions.`,
});

export async function fromFile(file: File): Promise<Choice> {
  if (!/\.(svm|sasm)$/i.test(file.name))
    throw new Error(`${file.name} is not a .svm or .sasm file. Run svm build on it first.`);
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is larger than 64 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return /\.svm$/i.test(file.name)
    ? imageChoice(file.name, bytes)
    : { program: { name: file.name, text: decodeText(bytes) } };
}

/** The PROGRAM of `svm playground`, if there is one. */
export async function fromServer(): Promise<Choice | undefined> {
  const given = JSON.parse(decodeText(await fetched('program.json')));
  if (!given) return undefined;
  return given.image ? imageChoice(given.name, Uint8Array.from(given.image), given.symbols) : { program: given };
}

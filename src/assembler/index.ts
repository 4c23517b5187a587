// The assembler: text → statements → code. The library generator works between the two steps.
// The language is described in docs/assembly.md. A translator's output skips the text, and is mostly packed code.

import { Diagnostics } from '../diagnostics.ts';
import type { Instruction } from '../instructions.ts';
import type { Symbols } from '../symbols.ts';
import { decodeText } from '../text.ts';
import { Emitter } from './emitter.ts';
import { Includes, type ReadFile } from './includes.ts';
import { CodeLayout } from './layout.ts';
import { Parser } from './parser.ts';
import type { Statement } from './statements.ts';
import { lazySymbols } from './symbol-builder.ts';

export { printStatement, printStatements } from './printer.ts';
export * from './statements.ts';
export { unpack } from './unpack.ts';

export interface ParseOptions {
  /** Names the text in errors and symbols; includes are relative to it. */
  readonly file?: string;
  readonly readFile?: ReadFile;
  /** Instructions that another text has declared. */
  readonly declared?: readonly Instruction[];
}

export interface Assembled {
  readonly code: Uint8Array;
  readonly addressWidth: number;
  /** Worked out when first read. */
  readonly symbols: Symbols;
}

/** Throws a `SourceError` with everything that is wrong. */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Statement[] {
  const { file: name = '<input>', readFile, declared = [] } = options;
  const diagnostics = new Diagnostics();
  const parser = new Parser(diagnostics, new Includes(name, readFile), declared);
  const statements = parser.parse({ name, text: decodeText(source) });
  // The run is lost anyway, so it may as well report the errors that assembling would find.
  if (diagnostics.any) assembleInto(diagnostics, statements);
  return statements;
}

/** Throws a `SourceError` with everything that is wrong. Links no library. */
export function assemble(statements: readonly Statement[]): Assembled {
  return assembleInto(new Diagnostics(), statements);
}

function assembleInto(diagnostics: Diagnostics, statements: readonly Statement[]): Assembled {
  const layout = new CodeLayout(statements, diagnostics);
  const emitter = new Emitter(layout, diagnostics);
  emitter.emit(statements, layout.root);
  diagnostics.throwIfAny();
  return { code: emitter.code, addressWidth: layout.addressWidth, symbols: lazySymbols(statements, layout) };
}

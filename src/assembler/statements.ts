// What the parser makes and the assembler takes. Statements are plain, immutable data: a tool may filter, copy
// and join them freely. A tool that wants to see every instruction of a translated program calls `unpack` first.
//
// Names. A namespace, a routine and a library are each a scope; a fragment is not. Inner scopes see outer names,
// except that a library sees none. A name in double quotes (kept in the string) is a *link name*: it belongs to
// the whole image wherever it is defined, and no ordinary name can equal it.

import type { Position } from '../diagnostics.ts';
import type { Instruction } from '../instructions.ts';
import type { Annotation } from './annotations.ts';
import type { PackedCode } from './packed.ts';

/** `name:` as an operand: zeros, whose address is the name's value. `name:12` starts with that value instead. */
export interface BlankOperand {
  readonly kind: 'blank';
  readonly name: string;
  readonly initial?: number;
}

/** `FAMILY:NAME`: two bytes, so it fills two one-byte operands or one wider operand. */
export interface OpcodeOperand {
  readonly kind: 'opcode';
  readonly instruction: Instruction;
}

/** A string is a name: a label, an alias, `AddressWidth` or `ImageSize`. */
export type OperandValue = number | string | BlankOperand | OpcodeOperand;

export interface InstructionStatement extends Position {
  readonly kind: 'instruction';
  readonly instruction: Instruction;
  readonly operands: readonly OperandValue[];
}

export interface AliasStatement extends Position {
  readonly kind: 'alias';
  readonly name: string;
  /** A number, the name of an earlier alias, or absent for a fresh DMM32 cell. */
  readonly value: number | string | undefined;
}

export type Block = Position & { readonly body: readonly Statement[] } & (
    | { readonly kind: 'namespace' }
    | { readonly kind: 'library' }
    | { readonly kind: 'routine'; readonly instruction: Instruction }
    | { readonly kind: 'fragment'; readonly name: string }
  );

type Directive = Position &
  (
    | { readonly kind: 'label'; readonly name: string }
    | { readonly kind: 'bytes'; readonly bytes: readonly number[] | Uint8Array }
    | { readonly kind: 'declaration'; readonly instruction: Instruction }
    | { readonly kind: 'addressWidth'; readonly width: number }
  );

export type Statement = InstructionStatement | AliasStatement | Block | Directive | Annotation | PackedCode;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** The position of statements that a tool makes: `{ kind: 'label', ...GENERATED, name }`. */
export const GENERATED: Position = { file: { name: '<generated>', text: '' }, line: 0, offset: 0 };

export function isLinkName(name: string): boolean {
  return name.charCodeAt(0) === 0x22;
}

export function linkName(text: string): string {
  return JSON.stringify(text);
}

/** Calls `visit` on every statement in order, a block before its body. */
export function forEachStatement(statements: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of statements) {
    visit(statement);
    if (statement.kind !== 'instruction' && 'body' in statement) forEachStatement(statement.body, visit);
  }
}

/**
 * The names that statements define for their own scope, and those they use but do not define.
 * Pass a block's body to learn what it offers and what it refers to.
 */
export function namesOf(statements: readonly Statement[]): { defined: Set<string>; free: Set<string> } {
  const defined = new Set<string>();
  const free = new Set<string>();
  for (const statement of statements) {
    if (statement.kind === 'label' || statement.kind === 'alias') {
      defined.add(statement.name);
    } else if (statement.kind === 'instruction') {
      for (const operand of statement.operands) {
        if (typeof operand === 'string') free.add(operand);
        else if (typeof operand === 'object' && operand.kind === 'blank') defined.add(operand.name);
      }
    } else if ('body' in statement) {
      const inner = namesOf(statement.body);
      for (const name of inner.defined) if (statement.kind === 'fragment' || isLinkName(name)) defined.add(name);
      for (const name of inner.free) free.add(name);
    }
  }
  for (const name of defined) free.delete(name);
  return { defined, free };
}

export const BLOCK_KEYWORDS = {
  namespace: ['StartNamespace', 'EndNamespace'],
  library: ['StartLibrary', 'EndLibrary'],
  routine: ['Emulate', 'EndEmulate'],
  fragment: ['Fragment', 'EndFragment'],
} as const;

/** Routines and fragments are entered only by a jump. */
export function isOutOfLine(statement: Statement): boolean {
  return statement.kind === 'routine' || statement.kind === 'fragment';
}

// The library as text, to read, or to put at the very start of a program.

import {
  assemble,
  GENERATED,
  isLinkName,
  namesOf,
  printStatements,
  type Statement,
  unpack,
} from '../src/assembler/index.ts';
import { INSTRUCTIONS } from '../src/instructions.ts';
import type { Library } from './library.ts';
import { link } from './link.ts';

const comment = (text: string): Statement => ({ kind: 'comment', ...GENERATED, text });

export function printLibrary(library: Library, program?: readonly Statement[]): string {
  if (!program) {
    const everything = INSTRUCTIONS.map(({ opcode }) => opcode);
    return printStatements([
      comment('The whole library. The routines for returns and computed jumps know no address of any program:'),
      comment('for a program that uses FLOW, generate the library with --for.'),
      ...link([], library, { alsoFor: everything, demands: false }).statements,
    ]);
  }
  // The library refers to places in the program. Here they are numbers, which hold if the program follows directly.
  const statements = unpack(link(unpack(program), library).statements);
  const { symbols, addressWidth } = assemble(statements);
  const outside = namesOf([statements[0]]).free;
  const places = symbols.labels.filter(({ name }) => isLinkName(name) && outside.has(name));
  return printStatements([
    { kind: 'addressWidth', ...GENERATED, width: addressWidth },
    ...places.map(({ name, address }): Statement => ({ kind: 'alias', ...GENERATED, name, value: address })),
    statements[0],
  ]);
}

// Packed code and the prepared library are short cuts. The long way, through text, must end in the same place.

import { expect, test } from 'vitest';
import { loadLibrary } from '../../library-gen/library.ts';
import { printLibrary } from '../../library-gen/print.ts';
import { parse, printStatements } from '../../src/assembler/index.ts';
import { routineFiles, standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { compile } from '../../translator/backend/index.ts';
import { randomProgram } from './random-ir.ts';

const fromText = loadLibrary(routineFiles());

/** Text has lines of its own, and gives a name to each destination. */
const comparable = ({ assemblyLines, labels, aliases, ...rest }) => ({
  ...rest,
  labels: labels.flatMap(({ name, address }) => (name.startsWith('"destination') ? [] : `${address} ${name}`)).sort(),
  aliases: aliases.map((alias) => JSON.stringify(alias)).sort(),
});

test.each([2, 3, 4])('with addresses of %i bytes, printed assembly gives the same image and symbols', (width) => {
  for (let seed = 10 * width; seed < 10 * width + 6; seed++) {
    const program = [...parse(`AddressWidth ${width}`), ...compile(randomProgram(seed))];
    const direct = linkImage(program, standardLibrary());
    const printed = linkImage(parse(printStatements(program)), fromText);
    expect(Buffer.from(direct.code).equals(printed.code), `seed ${seed}`).toBe(true);
    expect(comparable(direct.symbols), `seed ${seed}`).toEqual(comparable(printed.symbols));
  }
});

test('the prepared library is the one in the files', () => {
  expect(printLibrary(standardLibrary())).toBe(printLibrary(fromText));
});

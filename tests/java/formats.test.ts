// A constant format is parsed at translation. It must print what a computed one does, and link only what it names.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compile, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();

const FORMATS =
  `plain %n %% %-3% %d %4d %-4d| %04d %+d %(d %,d %,(012d %,+d %2$d %<d %1$d%<5d %1$<d %d%d %o %#o %x %#010X
  %+x %(o %s %-6s| %6.2s %S %#s %b %.2B %h %H %c %-3C| %f %.0f %#.0f %.02f %9.3f %-+9.1f| %,(.2f %012.4f %e %.0E %g %,.9g
  %a %#020.3A %Ty`.split(/\s+/);

/** %t refuses a Long, so the one here is left out for it. */
const VALUES = `null, 0, -1234567, 0x1F600, (byte) -1, (short) 65, Long.MIN_VALUE, new BigInteger("-12345678901234567890"),
  0.0, -999.9996, 1e-5, 1.5e300, 0.1f, Double.NaN, -1 / 0.0, new BigDecimal("-1234.565"), "stra\\u00dfe", 'i', false`;

const everyFormat = (spell: (format: string) => string) => `for (Object value : new Object[] {${VALUES}}) {
  ${FORMATS.map(
    (format) => `try {
      if (${!format.includes('T')} || !(value instanceof Long)) System.out.printf(${spell(format)}, value).println();
    } catch (IllegalFormatException e) { System.out.println(e); }`,
  ).join('\n')} }`;

const SIZES = [['Items', 'System.out.printf("%4d items%n", n);', 48_000]];

const MAINS = {
  Constant: everyFormat((format) => `"${format}"`),
  Computed: everyFormat((format) => `new String("${format}")`),
  ...Object.fromEntries(SIZES.map(([name, body]) => [name, `int n = args.length + 1234; ${body}`])),
};

beforeAll(() => {
  const files = Object.entries(MAINS).map(([name, body]) => {
    const file = join(folder, `${name}.java`);
    const imports = 'import java.io.*; import java.math.*; import java.util.*;';
    writeFileSync(file, `${imports} class ${name} { public static void main(String[] args) { ${body} } }`);
    return file;
  });
  compile(files, folder);
});

const linksParser = ({ statements }) => JSON.stringify(statements).includes('java.util.FormatParser.');

test('constant and computed formats print as under java, and only the computed ones link the parser', () => {
  const expected = runJava(folder, 'Constant');
  expect(expected.status).toBe(0);
  const [constant, computed] = [translated(folder, 'Constant'), translated(folder, 'Computed')];
  expect(runCode(constant.code)).toMatchObject(expected);
  expect(runCode(computed.code)).toMatchObject(expected);
  expect([linksParser(constant), linksParser(computed)]).toEqual([false, true]);
});

test.each(SIZES)('%s: the image of %s is under %i bytes', (name, _, limit) => {
  expect(translated(folder, name).code.length).toBeLessThan(limit);
});

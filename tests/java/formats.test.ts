// A constant format is parsed at translation. It must print what a computed one does, and link only what it names.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compile, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();

const FORMATS = `plain %n %% %-3% %d %4d %-4d| %04d %+d %(d %,d %,(012d %,+d %2$d %<d %1$d%<5d %1$<d %d%d %o %#o %x
  %#010X %+x %(o %s %-6s| %6.2s %S %#s %b %.2B %h %H %c %-3C| %f %.0f %#.0f %.02f %9.3f %-+9.1f| %,(.2f %012.4f %e %.0E
  %g %,.9g %a %#020.3A %Ty`.split(/\s+/);

const VALUES = `null, 0, -1234567, 0x1F600, (byte) -1, (short) 65, Long.MIN_VALUE, 0.0, -999.9996, 1e-5, 1.5e300, 0.1f,
  Double.NaN, -1 / 0.0, new BigInteger("-12345678901234567890"), new BigDecimal("-1234.565"), new BigDecimal("0.00"),
  new BigDecimal("1234567890123456789012.5E+3"), "stra\\u00dfe", 'i', false`;

/** A Long is a time to %t, and dates are not supported. */
const everyFormat = (spell: (format: string) => string) => `for (Object value : new Object[] {${VALUES}}) {
  ${FORMATS.map(
    (format) => `try {
      if (${!format.includes('T')} || !(value instanceof Long)) System.out.printf(${spell(format)}, value).println();
    } catch (IllegalFormatException e) { System.out.println(e); }`,
  ).join('\n')} }`;

const SIZES = [
  ['Items', 'System.out.printf("%4d items%n", n);', 40_000],
  ['Words', 'System.out.format("%-10s %s %c%n", "n", n, (char) n);', 40_000],
  ['Flags', 'System.out.printf(Locale.US, "%,d %04X%n", n, n);', 43_000],
  ['Wide', 'System.out.println("%5d".formatted(7L * n) + String.format("%d", n));', 45_000],
  ['Real', 'System.out.printf("%.2f%n", n / 7.0);', 54_000],
  ['Fraction', 'System.out.println(n / 7.0);', 44_000],
  ['Written', 'new PrintWriter(System.out, true).printf("%4d items%n", n).format(Locale.US, "%d%n", n);', 52_000],
  ['Unknown', 'System.out.printf("%" + n + "d items%n", n);', 68_000],
  ['Scanned', 'System.out.println(new Scanner("1,2").useDelimiter(",").nextInt());', 54_000],
  ['Dice', 'System.out.println(new Random(n).nextInt(1, 7));', 40_000],
];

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
  const { code } = translated(folder, name);
  expect(runCode(code)).toMatchObject(runJava(folder, name));
  expect(code.length).toBeLessThan(limit);
});

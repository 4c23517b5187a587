import { expect, test } from 'vitest';
import { runCode } from '../../support/machine.ts';
import { expectAsJava } from '../files/compare.ts';
import { fuzz, program } from './programs.ts';

test.each(['Deflating', 'Inflating', 'Summing'])('%s is as under java', (fuzzer) => {
  fuzz(program('Codecs'), fuzzer, { rounds: 30, size: 70_000 });
});

test('a checksum links nothing else of the package, and no buffers or collections', () => {
  const { code, methods } = program('Summed').image();
  // The check value that catalogues of CRCs give.
  expect(runCode(code).output).toBe(`${0xcbf43926}\n`);
  expect(methods).toContain('java.util.zip.Crc.update');
  expect(methods).not.toMatch(/java\.nio|java\.util\.(?!zip\.(CRC32|Crc|Checksum)\.)/);
});

test('streams in memory link no files, buffers or calendars', () => {
  const small = program('Small');
  expectAsJava(small);
  expect(small.image().methods).toContain('java.util.zip.ZipInputStream.');
  expect(small.image().methods).not.toMatch(
    /HostFiles|java\.io\.File(?!Descriptor)|HeapByteBuffer|LocalDate|BigInteger/,
  );
});

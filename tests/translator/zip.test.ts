import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readJar } from '../../translator/java/input/jar.ts';

const TEXT = Buffer.from('Salamander '.repeat(100));
const open = (bytes) => readJar(bytes, 'a.jar', () => 17);
const zipOf = (files, options = {}) => Buffer.from(zipSync(files, options));
const lastEntry = (zip) => zip.lastIndexOf('PK\x01\x02');

test.each([0, 9])('entries are read at level %i, whatever their names and the comment', (level) => {
  const zip = Buffer.concat([zipOf({ 'é/€.class': TEXT, empty: new Uint8Array() }, { level }), Buffer.from('note')]);
  zip.writeUInt16LE(4, zip.length - 6);
  const jar = open(zip);
  expect(jar.find('é/€').bytes).toEqual(TEXT);
  expect(jar.read(['empty'])[0]).toHaveLength(0);
});

test('a damaged entry matters only when it is wanted', () => {
  const zip = zipOf({ 'p/A.class': TEXT, 'p/B.class': TEXT });
  zip[zip.indexOf('p/B.class') + 'p/B.class'.length] = 0xff;
  expect(open(zip).find('p/A').bytes).toEqual(TEXT);
  expect(() => open(zip).find('p/B')).toThrow('a.jar is a corrupt or truncated jar');
});

test('an entry that unpacks to more than it claims is refused', () => {
  const zip = zipOf({ 'A.class': TEXT });
  zip.writeUInt32LE(TEXT.length - 1, lastEntry(zip) + 24);
  expect(() => open(zip).find('A')).toThrow('a.jar is a corrupt or truncated jar');
});

test('Zip64 gives the sizes and the place of the directory', () => {
  const plain = zipOf({ 'A.class': TEXT }, { extra: { 9999: new Uint8Array(16) } });
  const [entry, end] = [lastEntry(plain), plain.length - 22];
  plain.writeUInt16LE(1, end - 20);
  plain.writeUInt32LE(plain.readUInt32LE(entry + 24), end - 16);
  plain.writeUInt32LE(plain.readUInt32LE(entry + 20), end - 8);
  plain.fill(0xff, entry + 20, entry + 28).fill(0xff, end + 8, end + 20);
  const records = Buffer.alloc(76);
  records.write('PK\x06\x06');
  records.writeUInt32LE(1, 32);
  records.writeUInt32LE(entry, 48);
  records.write('PK\x06\x07', 56);
  records.writeUInt32LE(end, 64);
  const jar = open(Buffer.concat([plain.subarray(0, end), records, plain.subarray(end)]));
  expect(jar.find('A').bytes).toEqual(TEXT);
});

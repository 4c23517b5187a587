import type { Area } from '../area.ts';
import { strings } from '../common-values.ts';

const TEXTS = strings('', '/', 'a', 'a/b', '/a/b/', '../a', './/b/..', 'caf\u00e9');

export const paths: Area = {
  name: 'paths',
  owns: /^java\.nio\.(file\.|MappedByteBuffer)|^jdk\.internal\.util\.Exceptions$/,
  also: ['java.nio.file.Path'],
  reachedThrough: {
    'java.nio.file.TempFileHelper': 'it makes files, as files/nio/Tour.java has it do',
    'jdk.internal.util.Exceptions': 'it words the errors of URIs, which files/nio-fuzz/RandomPaths.java makes',
  },
  uncalled: {
    'it reaches the disk, or tells of the working folder; tests/java/files calls it': [
      'Files.*',
      'FileSystems.*',
      '*FileSystemProvider*',
      'MappedByteBuffer.*',
      'Path.of(URI)',
      'Path.toUri()',
      'Path.to*Path(*',
    ],
    'files cannot be watched': ['Path.register(*'],
    'Iterable is audited with the collections': ['Path.forEach(*', 'Path.spliterator()'],
  },
  shown: { 'java.nio.file.Path': 'it.toString()', 'java.nio.file.FileSystem': 'it.getSeparator()' },
  values: {
    String: TEXTS,
    'String[]': ['new String[0]', 'new String[] {"", "b/", "/c"}', 'new String[] {null}'],
    Path: TEXTS.map((text) => `java.nio.file.Path.of(${text})`),
    'Path[]': [
      'new java.nio.file.Path[0]',
      'new java.nio.file.Path[] {java.nio.file.Path.of("/x"), java.nio.file.Path.of("y")}',
    ],
  },
};

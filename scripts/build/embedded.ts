// Compiles the layer of embedded files, and translates it into assembly that a program of any language can hold.

import { join } from 'node:path';
import { GENERATED, linkName, printStatements, type Statement } from '../../src/assembler/index.ts';
import { filesUnder, replaceFile } from '../../tools/host/files.ts';
import { EMBEDDED_LAYER, ROOT, RUNTIME } from '../../tools/host/paths.ts';
import { translateFragments } from '../../translator/java/index.ts';
import { namesUnder } from '../../translator/java/input/class-source.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { inTemporaryFolder } from './folders.ts';

const ENTRY_CLASS = 'EmbeddedFiles';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    compileSources(filesUnder(join(ROOT, 'library-gen', 'embedded')), classes, RUNTIME);
    const fragments = translateFragments(classes, namesUnder(classes, '.class'), RUNTIME, [`embedded/${ENTRY_CLASS}`]);
    const body = fragments.flatMap((fragment): Statement[] => {
      if (fragment.kind !== 'fragment') return [];
      const { name } = fragment;
      // In a namespace, only link names can be seen from outside.
      const exported = name.startsWith(`${ENTRY_CLASS}.`) ? [linkName(name)] : [];
      return [
        { kind: 'function', ...GENERATED, name: `embedded.${name}` },
        ...exported.map((each): Statement => ({ kind: 'label', ...GENERATED, name: each })),
        ...fragment.body,
      ];
    });
    replaceFile(EMBEDDED_LAYER, printStatements([{ kind: 'namespace', ...GENERATED, body }]));
  });
}

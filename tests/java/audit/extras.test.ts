// A method that only our version of a class has could collide with one in a user's subclass. The linker hides it from
// such a subclass, unless it is a public or protected instance method.

import { afterAll, expect, test } from 'vitest';
import { Access } from '../../../translator/java/classfile/model.ts';
import { has } from '../../../translator/java/link/classes.ts';
import { DEFAULT_JDK } from '../../support/java.ts';
import { Library, labelOf } from './library.ts';

const library = new Library(DEFAULT_JDK);
afterAll(() => library.close());

/** These are the JDK's own, but came after release 17. */
const NEWER = [
  'CharSequence.getChars(int, int, char[], int)',
  'PrintStream.charset()',
  'Thread.isVirtual()',
  'Thread.join(Duration)',
  'Thread.threadId()',
];

/** A program cannot name our types, and so cannot repeat a descriptor that has one. */
const OUR_TYPE = /Ljava\/(svm\/|util\/ParsedFormat;)/;

test('no class that a program can extend shows it a method of ours', () => {
  const extensible = [...library.replaced, ...library.patched].filter(
    (name) => library.isPublic(name) && !has(library.find(name), Access.final),
  );
  const extras = extensible.flatMap((name) => {
    const known = library.lineage(name).flatMap(({ methods }) => methods.map((each) => each.name + each.descriptor));
    return library
      .ourMethods(name)
      .filter((method) => has(method, Access.public | Access.protected) && !has(method, Access.static))
      .filter((method) => method.name !== '<init>')
      .filter(({ name, descriptor }) => !known.includes(name + descriptor) && !OUR_TYPE.test(descriptor))
      .map((method) => labelOf(name, method));
  });
  expect(extensible).toEqual(expect.arrayContaining(['java/lang/Thread', 'java/io/PrintStream']));
  expect(extras.filter((label) => !NEWER.includes(label))).toEqual([]);
});

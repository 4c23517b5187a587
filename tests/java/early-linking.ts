// The programs of early/ agree with `java` wherever their work is done. These tests say where that is.

import { expect, test } from 'vitest';
import { corpus } from '../support/corpus.ts';

const assemblyOf = (name: string, jdk, settings = {}): string =>
  corpus('early', jdk)
    .filter((program) => program.name === name)[0]
    .image(settings).assembly;

/** The program's own classes whose initialisers are in its image. */
export function initializersIn(name: string, jdk, settings = {}): string[] {
  const found = assemblyOf(name, jdk, settings).matchAll(new RegExp(`\\b(${name}[$\\w]*)\\.<clinit>`, 'g'));
  return [...new Set([...found].map((match) => match[1]))].sort();
}

export function checkWhatIsLinked(jdk) {
  test.each(['Computing', 'Identity'])('every initialiser of %s runs at translation', (name) => {
    expect(initializersIn(name, jdk)).toEqual([]);
  });

  test('an initialiser that takes long, or fills a large table, is left for run time', () => {
    const linked = initializersIn('Purity', jdk);
    expect(linked).toEqual(expect.arrayContaining(['Purity$Heavy', 'Purity$Fills']));
    expect(linked).not.toContain('Purity$Shared');
  });

  test("only a computed pattern links Pattern's parser, and none links the JDK's scripts or blocks", () => {
    const parser = /Pattern\.sequence\b/;
    expect(parser.test(assemblyOf('Constants', jdk))).toBe(false);
    expect(parser.test(assemblyOf('Computed', jdk))).toBe(true);
    expect(/Character\$Unicode(Script|Block)/.test(assemblyOf('Computed', jdk))).toBe(false);
  });
}

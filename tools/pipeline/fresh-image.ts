// The first two steps together, for when the cache cannot help.
//
// The command line has this as a script of its own, whose bytecode is loaded only then (scripts/build/bundle.ts). Its
// modules are copies, so only plain data may pass in and out: hence a language's name, and not its entry in the table.

import { hasLibrary } from '../../library-gen/library.ts';
import type { Symbols } from '../../src/symbols.ts';
import type { Witness } from '../../src/witness.ts';
import { endProgress, progressOnTerminal } from '../host/progress.ts';
import { tunedForTranslation } from '../host/v8-tuning.ts';
import type { ProgramImage } from './cache/entry.ts';
import { FRONT_ENDS } from './front-ends.ts';
import { toImage } from './library.ts';
import type { LibraryChoice } from './linking.ts';
import { runFrontEnd, type TranslationOptions } from './translation.ts';

export interface FreshImage {
  readonly image: ProgramImage;
  symbols(): Symbols;
}

export function freshImage(
  language: string,
  paths: readonly string[],
  options: TranslationOptions & LibraryChoice,
  witness?: Witness,
): FreshImage {
  const [frontEnd] = FRONT_ENDS.filter((each) => each.language === language);
  const make = (): FreshImage => {
    const { statements, name, inputs, warnings } = runFrontEnd(frontEnd, paths, options, { witness });
    progressOnTerminal('linking');
    const linked = toImage(statements, options);
    const ignoredTarget = options.target !== undefined && hasLibrary(statements);
    return { image: { name, inputs, warnings, code: linked.code, ignoredTarget }, symbols: () => linked.symbols };
  };
  try {
    return tunedForTranslation(make);
  } finally {
    endProgress();
  }
}

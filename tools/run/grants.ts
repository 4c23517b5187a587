// What `--dir` and `--env` let a program reach.

import type { Grants } from '../../interpreters/host.ts';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { UsageError } from '../../src/errors.ts';
import { openDisks } from '../host/disks.ts';

export interface GrantOptions {
  readonly dir?: readonly string[];
  readonly env?: readonly string[];
}

const MOST_SHOWN = 200;

/** `report` is given one hint, when the program first wants a file that it was not granted. */
export function grantsOf({ dir = [], env = [] }: GrantOptions, report: (line: string) => void): Grants {
  let hasHinted = false;
  const onNotGranted = (path: string, isReadOnly: boolean): void => {
    if (hasHinted) return;
    hasHinted = true;
    // The program chose the path, and must not be able to steer the terminal with it.
    const shown = `'${path.slice(0, MOST_SHOWN).replace(/[\p{Cc}\p{Cf}]/gu, '?')}'`;
    report(
      isReadOnly
        ? `svm: hint: the program may not change ${shown}, since --dir granted its folder read-only`
        : `svm: hint: the program may not reach ${shown}; grant a folder with --dir PATH, as in --dir .`,
    );
  };
  return { environment: environmentOf(env), files: new FileSystem({ disks: openDisks(dir), onNotGranted }) };
}

/** A name alone passes our own variable, if there is one. */
function environmentOf(settings: readonly string[]): Record<string, string> {
  const pairs = settings.map((setting) => {
    const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(setting) as RegExpExecArray;
    if (name === '') throw new UsageError(`--env takes NAME or NAME=VALUE, not '${setting}'`);
    return [name, value ?? (Object.hasOwn(process.env, name) ? process.env[name] : undefined)];
  });
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

// Every supported JDK on this machine, one for each release, the default one first.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/errors.ts';
import { findJdk, type Jdk, toolOf } from '../../translator/java/input/jdk.ts';

const NEWEST_RELEASE = 25;

function homesIn(folder: string, suffix = ''): string[] {
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name, suffix)) : [];
}

export function installedJdks(): Jdk[] {
  const jdks = [findJdk('to run the tests')];
  for (const home of [...homesIn('/usr/lib/jvm'), ...homesIn('/Library/Java/JavaVirtualMachines', 'Contents/Home')]) {
    try {
      const jdk = findJdk('to run the tests', home);
      const isNew = !jdks.some(({ release }) => release === jdk.release);
      if (isNew && jdk.release <= NEWEST_RELEASE && existsSync(toolOf(jdk, 'javac'))) jdks.push(jdk);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return jdks;
}

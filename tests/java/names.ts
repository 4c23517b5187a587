// The sources of a program whose names are like ours: those in names/, and some that differ only in their package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';

/** The class library's code is spared some checks, is left out of traces in part, and is stepped over. */
const trusted = (name: string) => `package ${name};
public class Trusted {
  public static void run() {
    Object[] strings = new String[1];
    try { strings[0] = 1; } catch (ArrayStoreException e) { System.out.println(e + " " + e.getStackTrace()[0]); }
    try { String text = (String) (Object) new Trusted(); } catch (ClassCastException e) { System.out.println(e); }
  }
}`;
const LOOK_ALIKES = ['javafoo', 'javax.mine', 'jdk.mine', 'sun.mine', 'com.sun.mine'];

export function writeNames({ path, write }) {
  cpSync(join(ROOT, 'tests', 'java', 'names'), path('.'), { recursive: true });
  for (const name of LOOK_ALIKES) write(`${name.replaceAll('.', '/')}/Trusted.java`, trusted(name));
  for (const name of ['a', 'b']) {
    write(
      `${name}/Util.java`,
      `package ${name}; public class Util {\nstatic public int value(int n) { return n / ${name.charCodeAt(0)}; } }`,
    );
  }
}

// `npm start`: translates the calculator and shows it running.

import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT } from '../tools/host/paths.ts';

function svm(args: string[], input?: string): void {
  console.log(`$ ${input ? `echo '${input}' | ` : ''}svm ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [join(ROOT, 'bin', 'svm.cjs'), ...args], {
    cwd: ROOT,
    input: input && `${input}\n`,
    stdio: [input ? 'pipe' : 'inherit', 'inherit', 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const folder = join(ROOT, 'build');
const assembly = relative(ROOT, join(folder, 'Calculator.sasm'));
mkdirSync(folder, { recursive: true });
svm(['java', join('java-examples', 'Calculator.java'), '-o', assembly]);
svm(['run', assembly], '912T');
svm(['run', assembly, '--engine', 'reg16'], '6*7=');
if (process.stdin.isTTY) svm(['demo', 'calculator']);

// Runs the debugger, and the tools that it is compared with, on copies of the files in programs/.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

export function workspace() {
  const cwd = temporaryFolder();
  cpSync(join(import.meta.dirname, 'programs'), cwd, { recursive: true });
  const tool = (name: string, debianPackage: string) => (args: string) =>
    succeed(requireTool(name, debianPackage), args.split(' '), { cwd });
  const clang = tool('clang', 'clang');
  return {
    cwd,
    clang,
    gcc: tool('gcc', 'gcc'),
    dwarfdump: tool('llvm-dwarfdump', 'llvm'),
    module: (args: string) => clang(`--target=wasm32-wasi -w ${args}`),
    rustc: (args: string) => succeed('/usr/bin/rustc', ['--target', 'wasm32-wasi', ...args.split(' ')], { cwd }),
    run: (args: string) => svm(args.split(' '), { cwd }),
    debug: (args: string, commands: string[]) =>
      svm(['debug', ...args.split(' ')], { cwd, input: commands.join('\n') }).output,
    /** It is kept out of the C library, and off the network. */
    gdb: (program: string, commands: string[]) => {
      const settings = ['set debuginfod enabled off', 'set debug-file-directory /nonexistent', 'set charset UTF-8'];
      const args = [...settings.flatMap((each) => ['-iex', each]), ...commands.flatMap((each) => ['-ex', each])];
      return succeed(requireTool('gdb', 'gdb'), ['-nx', '-q', '-batch', ...args, program], { cwd });
    },
  };
}

export const withoutAddresses = (text: string) => text.replace(/0x[1-9a-f][\da-f]*/g, '0x…');
export const withoutSource = (text: string) => text.replace(/^(\d+|=> \d+)\t.*\n/gm, '');

// The command line. A command is a file in commands/ and a line in COMMANDS.
//
// A small image should start almost as quickly as Node itself, so a command's file only declares its options.
// It loads whatever does the work with `await import` once it is chosen.

import { addAdviseCommand } from './advise.ts';
import { addAsmCommand } from './asm.ts';
import { addBuildCommand } from './build.ts';
import { execute } from './command-line.ts';
import { addConformCommand } from './conform.ts';
import { addDebugCommand } from './debug.ts';
import { addDemoCommand } from './demo.ts';
import { addDisasmCommand } from './disasm.ts';
import { addExportCommand } from './export.ts';
import { addInspectCommand } from './inspect.ts';
import { addJavaCommand } from './java.ts';
import { addLibgenCommand } from './libgen.ts';
import { addPlaygroundCommand } from './playground.ts';
import { addProfileCommand } from './profile.ts';
import { addRunCommand } from './run.ts';
import { addSuperopsCommand } from './superops.ts';

const COMMANDS = [
  addRunCommand,
  addDemoCommand,
  addBuildCommand,
  addJavaCommand,
  addAsmCommand,
  addDisasmCommand,
  addLibgenCommand,
  addInspectCommand,
  addExportCommand,
  addDebugCommand,
  addProfileCommand,
  addAdviseCommand,
  addConformCommand,
  addSuperopsCommand,
  addPlaygroundCommand,
];

export const main = (args: readonly string[]): Promise<void> => execute(COMMANDS, args);

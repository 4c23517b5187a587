// Runs tools to their ends, with no shell, and several at once if that pays.

import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';

export interface Outcome {
  readonly succeeded: boolean;
  /** What it wrote, to either stream, or why it could not start. */
  readonly report: string;
}

const MAX_OUTPUT_BYTES = 256 * 2 ** 20;
/** These would bring in the host's own headers, or flags that the cache knows nothing of. */
const IGNORED_VARIABLES = /^(CPATH|(C|CPLUS)_INCLUDE_PATH|CCC_OVERRIDE_OPTIONS)$/;

/** A translation is synchronous, and so can wait for only one process. This one starts the others. */
const OVERSEER = `
  const { execFile } = require('node:child_process');
  const { program, commands, width, maxBuffer } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const outcomes = [];
  let next = 0;
  function startNext() {
    const index = next++;
    if (index >= commands.length) return;
    execFile(program, commands[index], { maxBuffer }, (error, stdout, stderr) => {
      outcomes[index] = { succeeded: !error, report: stdout + stderr || (error?.message ?? '') };
      startNext();
    });
  }
  for (let count = 0; count < width; count++) startNext();
  process.on('beforeExit', () => process.stdout.write(JSON.stringify(outcomes), () => process.exit()));`;

export function runTool(program: string, args: readonly string[], input = ''): Outcome {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !IGNORED_VARIABLES.test(name)));
  const settings = { env, input, encoding: 'utf8', maxBuffer: MAX_OUTPUT_BYTES } as const;
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, settings);
  const report = `${stdout ?? ''}${stderr ?? ''}`;
  if (status === 0) return { succeeded: true, report };
  return { succeeded: false, report: report || `${program} failed: ${error?.message ?? signal ?? `status ${status}`}` };
}

/** Starting the overseer takes about as long as compiling a small file. */
const FEWEST_IN_PARALLEL = 3;

export function runEach(program: string, commands: readonly (readonly string[])[]): Outcome[] {
  const width = availableParallelism();
  if (width > 1 && commands.length >= FEWEST_IN_PARALLEL) {
    const work = JSON.stringify({ program, commands, width, maxBuffer: MAX_OUTPUT_BYTES });
    const { succeeded, report } = runTool(process.execPath, ['--no-warnings', '-e', OVERSEER], work);
    if (succeeded && report.startsWith('[{') && report.endsWith('}]')) return JSON.parse(report);
  }
  return commands.map((args) => runTool(program, args));
}

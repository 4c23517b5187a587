// Runs the kit against a command, or writes its images for a board.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { UsageError } from '../../src/errors.ts';
import { encodeImage } from '../../src/image.ts';
import { writeOutput } from '../files.ts';
import { coloured } from '../host/colour.ts';
import { STDOUT, writeAll } from '../host/descriptors.ts';
import { endProgress, progress } from '../host/progress.ts';
import { standardLibrary } from '../library.ts';
import { errorCode, explainSystemError } from '../system-errors.ts';
import { Kit, type Outcome, type Trial } from './kit.ts';
import { wholePrograms } from './programs.ts';

export interface ConformOptions {
  readonly out?: string;
  readonly provide: string;
  readonly timeout: number;
}

const MAX_OUTPUT_BYTES = 1 << 20;

function runCommand(command: readonly string[], image: string, { code, input }: Trial, seconds: number): Outcome {
  writeFileSync(image, encodeImage(code));
  const [program, ...args] = command.map((word) => word.replaceAll('{}', image));
  const { stdout, stderr, error } = spawnSync(program, args, {
    input,
    timeout: 1000 * seconds,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  const reason = errorCode(error);
  if (!stdout) throw new UsageError(`cannot run ${program}: ${explainSystemError(error)}`);
  const said = stderr
    .toString()
    .trim()
    .split('\n')[0]
    .slice(0, 200)
    .replace(/\p{Cc}/gu, '?');
  const trouble =
    reason === 'ETIMEDOUT'
      ? `it did not halt in ${seconds} s`
      : reason === 'ENOBUFS'
        ? 'it wrote without end'
        : said && `it said: ${said}`;
  // An interpreter that never halts has failed, whatever it wrote first.
  return { output: reason === 'ETIMEDOUT' ? Buffer.concat([stdout, Buffer.from('…')]) : stdout, trouble };
}

function runOurs({ code, input }: Trial, provide: string): Outcome {
  const host = new BufferHost(input);
  try {
    createMachine(code, { engine: 'dmm32', provided: resolveProvided('fast', provide), host }).run();
  } catch (error) {
    if (!(error instanceof MachineFault)) throw error;
  }
  return { output: host.outputBytes };
}

function save(folder: string, number: number, { name, code, input, expected }: Trial): void {
  const stem = join(folder, `${String(number).padStart(3, '0')}-${name.toLowerCase().replace(/\W+/g, '-')}`);
  writeOutput(`${stem}.svm`, encodeImage(code));
  writeOutput(`${stem}.in`, input);
  writeOutput(`${stem}.out`, expected ?? '');
}

/** Says whether the interpreter passes. */
export async function conform(command: readonly string[], { out, provide, timeout }: ConformOptions): Promise<boolean> {
  if (command.length === 0 && out === undefined)
    throw new UsageError('give the interpreter to test, as in: svm conform -- ./my-svm {}');
  if (command.length > 0 && !command.some((word) => word.includes('{}')))
    throw new UsageError("the command needs {} where the image's path goes");
  try {
    if (out !== undefined) mkdirSync(out, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot write ${out}: ${explainSystemError(error)}`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'svm-conform-'));
  const say = (verdict: string, text: string): void => {
    endProgress();
    writeAll(STDOUT, `${verdict} ${text}\n`);
  };
  let saved = 0;
  const kit = new Kit({
    library: standardLibrary(),
    programs: await wholePrograms(),
    run(trial) {
      progress(`testing ${trial.name}`);
      if (out !== undefined && trial.expected) save(out, ++saved, trial);
      return command.length > 0
        ? runCommand(command, join(folder, 'test.svm'), trial, timeout)
        : runOurs(trial, provide);
    },
    onPass: (what) => command.length > 0 && say(coloured('ok  ', 'green', STDOUT), what),
    onFailure: (message) => say(coloured('FAIL', 'red', STDOUT), message),
  });
  try {
    const passes = kit.run();
    if (out !== undefined)
      say('wrote', `${saved} images to ${out}, each with its input (.in) and expected output (.out)`);
    if (command.length > 0) say('the interpreter', passes ? 'conforms' : 'does not conform');
    return passes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

// Runs the kit against a command, or writes its images for a board.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resolveProvided, resolveTarget } from '../../interpreters/provided.ts';
import { UsageError } from '../../src/errors.ts';
import { encodeImage } from '../../src/image.ts';
import { findInstruction } from '../../src/instructions.ts';
import { coloured } from '../host/colour.ts';
import { STDOUT, writeAll } from '../host/descriptors.ts';
import { writeOutput } from '../host/files.ts';
import { endProgress, progress } from '../host/progress.ts';
import { errorCode, explainSystemError } from '../host/system-errors.ts';
import { standardLibrary } from '../pipeline/library.ts';
import { Kit, type KitOptions } from './kit.ts';
import { wholePrograms } from './programs.ts';
import { runReference } from './reference.ts';
import { LEAST_LIMIT } from './rooms.ts';
import { examineServices } from './services/index.ts';
import { Scene } from './services/scene.ts';
import type { Observation, Trial } from './trial.ts';

export interface ConformOptions {
  readonly out?: string;
  readonly provide: string;
  readonly timeout: number;
  /** In bytes. */
  readonly limit?: number;
}

const MAX_OUTPUT_BYTES = 1 << 20;
const ARGS = '{args}';

function runCommand(command: readonly string[], image: string, trial: Trial, seconds: number): Observation {
  const { code, input } = trial;
  writeFileSync(image, encodeImage(code));
  const [program, ...args] = command.flatMap((word) =>
    word === ARGS ? (trial.args ?? []) : word.replaceAll('{}', image),
  );
  const started = performance.now();
  const { stdout, stderr, status, signal, error } = spawnSync(program, args, {
    input,
    timeout: 1000 * seconds,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  if (!stdout) throw new UsageError(`cannot run ${program}: ${explainSystemError(error)}`);
  const observation = { output: stdout, errors: stderr, milliseconds: performance.now() - started };
  if (errorCode(error) === 'ETIMEDOUT')
    return { ...observation, cutShort: `it did not halt in ${seconds} s`, hasHung: true };
  if (errorCode(error) === 'ENOBUFS') return { ...observation, cutShort: 'it wrote without end', hasHung: true };
  return status === null ? { ...observation, cutShort: `it crashed with ${signal}` } : { ...observation, status };
}

function save(folder: string, number: number, { name, code, input, expected }: Trial): void {
  const stem = join(folder, `${String(number).padStart(3, '0')}-${name.toLowerCase().replace(/\W+/g, '-')}`);
  writeOutput(`${stem}.svm`, encodeImage(code));
  writeOutput(`${stem}.in`, input);
  writeOutput(`${stem}.out`, expected ?? '');
}

/** A family's name stands for what it had in the first release. What it has gained since is named one by one. */
function providedByBoard(list: string): Set<number> {
  const [target, named] = [resolveTarget(list), list.split(',').flatMap((item) => findInstruction(item.trim()) ?? [])];
  const isMeant = (opcode: number): boolean => target.has(opcode) || named.some((each) => each.opcode === opcode);
  return new Set([...resolveProvided('fast', list)].filter(isMeant));
}

/** Says whether the interpreter passes. */
export async function conform(command: readonly string[], options: ConformOptions): Promise<boolean> {
  const { out, provide, timeout, limit } = options;
  if (command.length === 0 && out === undefined)
    throw new UsageError('give the interpreter to test, as in: svm conform -- ./my-svm {}');
  if (command.length > 0 && !command.some((word) => word.includes('{}')))
    throw new UsageError("the command needs {} where the image's path goes");
  if (limit !== undefined && limit < LEAST_LIMIT)
    throw new UsageError(`the kit needs 64 KiB, so --limit is at least 64K; ${limit} bytes is too little`);
  const board = command.length === 0 ? providedByBoard(provide) : undefined;
  try {
    if (out !== undefined) mkdirSync(out, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot write ${out}: ${explainSystemError(error)}`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'svm-conform-'));
  const say = (verdict: string, text: string): void => {
    endProgress();
    writeAll(STDOUT, `${verdict} ${text.replaceAll('\n', '\n     ')}\n`);
  };
  let saved = 0;
  const scene = new Scene(folder);
  const placeholders = Object.keys(scene.placeholders).filter((each) => command.some((word) => word.includes(each)));
  const words = command.map((word) => word.replace(/\{\w+\}/g, (each) => scene.placeholders[each] ?? each));
  const kitOptions: KitOptions = {
    library: standardLibrary(),
    programs: await wholePrograms(),
    limit,
    takesArguments: command.includes(ARGS),
    isBoard: board !== undefined,
    run(trial, isRoutine) {
      progress(`testing ${trial.name}`);
      if (out !== undefined && isRoutine && trial.expected && !trial.args) save(out, ++saved, trial);
      return board
        ? { output: runReference(trial, board).output }
        : runCommand(words, join(folder, 'test.svm'), trial, timeout);
    },
    onPass: (what) => command.length > 0 && say(coloured('ok  ', 'green', STDOUT), what),
    onFailure: (message) => say(coloured('FAIL', 'red', STDOUT), message),
    onLeftOut: (message) => say('skip', message),
    onHint: (message) => say('hint', message),
  };
  const kit = new Kit(kitOptions);
  try {
    const passes = kit.run() && (board !== undefined || examineServices(kitOptions, kit.provided, scene, placeholders));
    if (out !== undefined)
      say('wrote', `${saved} images to ${out}, each with its input (.in) and expected output (.out)`);
    if (command.length > 0)
      say('the interpreter', passes ? `conforms${kit.isPartial ? ', within its limits' : ''}` : 'does not conform');
    return passes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

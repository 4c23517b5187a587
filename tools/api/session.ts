// One image on one machine, with what the options grant it. Every way of running an image begins and ends here.

import { Deadline } from '../../interpreters/deadline.ts';
import { createMachine, type EngineOptions } from '../../interpreters/engines.ts';
import type { TierHint } from '../../interpreters/fast/fast-machine.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { type BufferHost, END_OF_INPUT } from '../../interpreters/host.ts';
import type { Machine } from '../../interpreters/machine.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { DEFAULT_MAX_FILE_BYTES, type Disks, FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Functions } from '../../interpreters/services/functions.ts';
import { codeWithin } from '../../src/image.ts';
import { demand, isBytes } from './checks.ts';
import type { MachineOptions, RunResult } from './types.ts';

/** What differs between Node and a browser. */
export interface Platform {
  openDisks(dirs: readonly string[]): Disks | undefined;
  createTierHint?(): TierHint;
}

export class Session {
  readonly machine: Machine;
  readonly functions: Functions;
  readonly fileSystem: FileSystem;
  private readonly givesFiles: boolean;

  /** The options have been checked. Once this has returned, `dispose` must be called. */
  constructor(
    platform: Platform,
    image: Uint8Array,
    options: MachineOptions,
    private readonly host: BufferHost,
    slicing: Pick<EngineOptions, 'suspends' | 'countSteps' | 'loadsInSlices'> = {},
  ) {
    demand(isBytes(image), 'the image', 'a Uint8Array');
    const { engine = 'fast', maxSteps, maxMemory, onOutput, onError } = options;
    const provided = resolveProvided(engine, options.provide, options.without);
    const deadline = new Deadline(options.maxTime);
    // Waiting for the host's optimiser could take longer than a slice.
    const tierHint = slicing.suspends ? undefined : platform.createTierHint?.();
    const settings = { engine, provided, host, maxSteps, maxMemory, deadline, tierHint };
    this.machine = createMachine(codeWithin(image, 'the image'), { ...settings, ...slicing });
    if (onOutput) {
      host.write = this.timed(onOutput);
      host.writeBytes = undefined;
    }
    if (onError) host.writeError = this.timed(onError);
    this.functions = new Functions({ ...options.functions }, slicing.suspends);
    this.givesFiles = Boolean(options.files);
    this.fileSystem = openFiles(platform, options);
    const variables = Object.entries(options.env ?? {}).filter(([, value]) => value !== undefined);
    host.grants = {
      files: this.fileSystem,
      environment: Object.fromEntries(variables) as Record<string, string>,
      functions: this.functions,
    };
  }

  get files(): Record<string, Uint8Array> | undefined {
    return this.givesFiles ? this.fileSystem.contents() : undefined;
  }

  get result(): RunResult {
    const { files, host } = this;
    return { status: this.machine.exitStatus, output: host.output, errors: host.errors, ...(files && { files }) };
  }

  /** Has the input come from a function, which has each byte ready. */
  readFrom(input: () => number): void {
    this.host.read = this.timed(() => byteFrom(input()));
    this.host.readBytes = undefined;
  }

  /** Gives back the error. If it is a fault, it now has what the program had made. */
  withProducts(error: unknown): unknown {
    // One that has them already is another machine's, and came through a function of the embedder's.
    if (!(error instanceof MachineFault) || 'output' in error) return error;
    const { files } = this;
    const { written, writtenErrors } = this.host;
    // They may be huge, so they are not printed with the error, nor decoded unless they are wanted.
    return Object.defineProperties(error, {
      output: { get: () => written.text },
      errors: { get: () => writtenErrors.text },
      ...(files && { files: { value: files } }),
    });
  }

  dispose(): void {
    this.fileSystem.dispose();
  }

  /** For a function of the embedder's, which may take any time. */
  private timed<Result>(action: (byte: number) => Result): (byte?: number) => Result {
    const { machine } = this;
    return (byte) => {
      const result = action(byte as number);
      machine.checkClock();
      return result;
    };
  }
}

function openFiles(platform: Platform, { files, dirs, maxMemory, maxFileBytes }: MachineOptions): FileSystem {
  maxFileBytes ??= Math.min(DEFAULT_MAX_FILE_BYTES, maxMemory ?? Number.POSITIVE_INFINITY);
  const disks = dirs?.length ? platform.openDisks(dirs) : undefined;
  try {
    return new FileSystem({ files: files ?? undefined, maxFileBytes, disks });
  } catch (error) {
    disks?.close();
    throw error;
  }
}

function byteFrom(given: number | undefined): number {
  if (typeof given === 'number') return given >= 0 ? given : END_OF_INPUT;
  demand(given === undefined || given === null, 'what the input function gives', 'a byte or -1, except in runAsync');
  return END_OF_INPUT;
}

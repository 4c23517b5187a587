// The types of the public interface. This file imports nothing, so that no inner type becomes public by accident.

export interface AssembleOptions {
  /** Names the text in errors. Includes are relative to it. */
  readonly file?: string;
  /** Gives an included file, or nothing if there is none. Without it, nothing can be included. */
  readonly readFile?: (path: string) => Uint8Array | string | undefined;
  /** False links no routines. */
  readonly library?: boolean;
  /** As `--target`: keep only the routines that this machine needs. */
  readonly target?: string;
}

/** By path. A path that ends in a slash, or whose value is another tree, is a folder. A string is stored as UTF-8. */
export interface FileTree {
  readonly [path: string]: string | Uint8Array | FileTree;
}

/** It takes and gives numbers, booleans, bigints, strings, Uint8Arrays and null, as the program declares. */
// biome-ignore lint/suspicious/noExplicitAny: only the image knows the types, and `unknown` would need a cast for each
export type HostFunction = (...args: any[]) => unknown;

/** What every way of running an image takes. */
export interface MachineOptions {
  readonly engine?: 'fast' | 'dmm32' | 'reg16' | 'stk32';
  /** Lists, as `--provide` and `--without` take them. */
  readonly provide?: string;
  readonly without?: string;
  /** Natively executed instructions, and bytes. */
  readonly maxSteps?: number;
  readonly maxMemory?: number;
  /** Wall time, in milliseconds. It includes the time that your functions take, but cannot interrupt one. */
  readonly maxTime?: number;
  /** Bytes collected for `output` and `errors` together: 128 MiB by default, and at most 512 MiB. */
  readonly maxOutput?: number;
  /** Bytes that the program may add to `files`: by default 128 MiB, or `maxMemory` if that is less. */
  readonly maxFileBytes?: number;
  readonly args?: readonly string[];
  /** Given each byte as it is written. What these take is not in the result. */
  readonly onOutput?: (byte: number) => void;
  readonly onError?: (byte: number) => void;
  /** Files in memory. The program works on a copy, in which relative paths start at its working folder. */
  readonly files?: FileTree;
  /** Real folders that the program may reach, each as `PATH`, or `PATH:ro` for reading only. They need Node. */
  readonly dirs?: readonly string[];
  /** The program's whole environment. A variable that is undefined is left out. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** By name, which for a `static native` method of Java is like `Main.add`. */
  readonly functions?: Readonly<Record<string, HostFunction>>;
}

export interface RunOptions extends MachineOptions {
  /** All of the input, or a function that gives the next byte, and -1 at the end. */
  readonly input?: string | Uint8Array | (() => number);
}

/** What a program has made. */
export interface Products {
  /** Decoded as UTF-8. */
  readonly output: string;
  readonly errors: string;
  /**
   * Present if `files` was given: every file in memory, and every empty folder with a slash at its end. Paths within the
   * working folder are relative to it.
   */
  readonly files?: Record<string, Uint8Array>;
}

export interface RunResult extends Products {
  readonly status: number;
}

/** What is thrown when a program does something undefined or reaches a limit, with what it had made by then. */
export interface MachineFault extends Error, Products {
  readonly name: 'MachineFault';
  readonly status: 70;
}

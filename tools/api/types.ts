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

/** Some more input: a byte, a chunk, or for the end -1 or nothing. */
export type InputPiece = number | string | Uint8Array | null | undefined;

export interface AsyncOptions extends MachineOptions {
  /** All of the input, a function that gives its next piece, or a stream. A stream is left open. */
  readonly input?:
    | string
    | Uint8Array
    | (() => InputPiece | PromiseLike<InputPiece>)
    | AsyncIterable<string | Uint8Array>
    | ReadableStream<string | Uint8Array>;
  /** Ends the run, whose promise is then rejected with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What a program has made. */
export interface Products {
  /** Decoded as UTF-8. */
  readonly output: string;
  readonly errors: string;
  /**
   * Present if `files` was given: every file in memory, and every empty folder with a slash at its end. Paths within
   * the working folder are relative to it.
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

/** It ends at whichever limit comes first. With neither, it lasts until the program halts or waits. */
export interface Slice {
  /** Natively executed instructions. This is exact, and so repeatable. */
  readonly steps?: number;
  readonly milliseconds?: number;
}

/**
 * Why a slice ended: it was used up (`paused`), the program ended (`halted`), or the program waits for input
 * (`reading`), for a function's promise (`awaiting`) or for a time (`sleeping`).
 */
export type MachineState = 'paused' | 'halted' | 'reading' | 'awaiting' | 'sleeping';

/** A program that runs only when it is advanced. What it has made so far can be read at any time. */
export interface Machine extends Products {
  /** Runs one slice. If the program still has to wait, it says so at once. A fault is thrown, by later calls too. */
  advance(slice?: Slice): MachineState;
  /** Adds to the input, unless that has ended. It has from the start if the options had `input`. */
  giveInput(data: string | Uint8Array): void;
  endInput(): void;
  /** Abandons the program, and closes its files. One that has halted or faulted does not need this. */
  dispose(): void;
  /** Natively executed instructions, up to the end of the last slice. */
  readonly steps: number;
  /** Present once the program has halted. */
  readonly status: number | undefined;
  /** While it is `sleeping`: when it can go on, by the clock of `performance.now()`. */
  readonly wakeTime: number | undefined;
  /** While it is `awaiting`: resolves when it can go on, whether the function succeeded or not. */
  readonly pending: Promise<void> | undefined;
}

// The table of front ends. A *front end* turns the files of one language into statements of assembly.
//
// To add a language, give it a folder in translator/ whose index.ts exports `translate`, and an entry in FRONT_ENDS.
// The help, the options, the errors and the debugger's search for sources all derive from the entry.
//
// Every command reads this table as it starts, and none should pay for a language that it does not use. So the bundles
// load a function that is imported here at its first call (scripts/build/lazy-front-ends.ts). `await import` would
// not serve, as the API is synchronous.

import { delimiter } from 'node:path';
import type { Statement } from '../../src/assembler/index.ts';
import type { OnProgress } from '../../src/progress.ts';
import type { Store } from '../../src/store.ts';
import type { Witness } from '../../src/witness.ts';
import { type Embedding, translate as translateJava } from '../../translator/java/index.ts';
import { describeTools as describeJavaTools } from '../../translator/java/tools.ts';
import { translate as translateWasm } from '../../translator/wasm/index.ts';
import { describeTools as describeCTools } from '../../translator/wasm/tools.ts';
import { readInput } from '../host/files.ts';
import { C_SUPPORT, RUNTIME, WASI_RUNTIME } from '../host/paths.ts';
import { readSize } from '../host/sizes.ts';
import { translate as translateAssembly } from './assembly.ts';

export type { Embedding };

export interface FrontEnd {
  /** As a sentence would have it. */
  readonly language: string;
  /** Of the files that it takes as a PROGRAM, in lower case. */
  readonly extensions: readonly string[];
  /** Those of which several files make one program. */
  readonly joins: readonly string[];
  /** Advice for whoever gives several files that cannot be joined. */
  readonly insteadOfJoining: string;
  /** Whether a command that takes arguments for the program joins files too, as `svm run main.c util.c` does. */
  readonly joinsEverywhere?: boolean;
  /** Rewrites a word of a command line that has one of its files, as its usual compiler would understand the word. */
  respell?(word: string, previous: string | undefined): string;
  readonly flags: { readonly [Name in keyof LanguageOptions]?: Flag };
  /** The extensions of the *sources*: the text files that its programs' symbols name. */
  readonly sources: readonly string[];
  /** Matches the name of a source whose folders count. Any other source is looked for by its last part alone. */
  readonly qualifiedSource?: RegExp;
  /** There are several paths only if `joins` allows it. */
  translate(paths: readonly string[], options: LanguageOptions, surroundings: Surroundings): FrontEndOutput;
  /** For the cache: whatever else than files and options a translation would now depend on. Every run asks it. */
  describeTools?(options: LanguageOptions): string;
}

/** How the command line sets one of the `LanguageOptions`, whose name must be the flag's in camel case. */
export interface Flag {
  readonly usage: string;
  readonly help: string;
  /** Spellings with one dash, which commander would take for a row of short options. */
  readonly aliases?: readonly string[];
  /** Throws a `UsageError` that says what to give. `earlier` is the value so far, if the flag is repeated. */
  read?(text: string, earlier: unknown): unknown;
}

export const nameOf = ({ usage }: Flag): string => usage.split(/[ ,]/)[0];

/** What the pipeline offers to a front end. The API has only the first two. */
export interface Surroundings {
  /** What `embed` names, read already. */
  readonly embedding?: Embedding;
  /** For results that many programs share. Absent under `--no-cache`. */
  readonly store?: Store;
  /** Must hear of every file that is read or looked for, or the cache will give stale images. */
  readonly witness?: Witness;
  readonly onProgress?: OnProgress;
  /** The text of a line of a source, for comments in the assembly. */
  readonly sourceLine?: (file: string, line: number) => string | undefined;
}

export interface FrontEndOutput {
  readonly statements: Statement[];
  /** What to call the output files, if not after the first path. */
  readonly name?: string;
  /** What was read besides the paths, as far as it is known. No output may replace one. */
  readonly alsoRead?: readonly string[];
  readonly warnings?: readonly string[];
  readonly reasons?: Reasons;
}

/** Why things are in an image, for `svm inspect --why`. */
export interface Reasons {
  /** A text for each thing of that name. */
  explain(name: string): string[];
  /** In full, with dots between their parts. */
  names(): string[];
}

/** The options of every language. Each front end reads its own. */
export interface LanguageOptions {
  readonly embed?: readonly string[];
  readonly classPath?: readonly string[];
  readonly main?: string;
  readonly heap?: number;
  readonly strict?: boolean;
  readonly gcStress?: boolean;
  readonly checked?: boolean;
  readonly includeDir?: readonly string[];
  readonly define?: readonly string[];
  readonly optimise?: string;
  readonly stack?: number;
  readonly clang?: readonly string[];
  /** The JDK to link against. It has no flag, as a user sets JAVA_HOME. */
  readonly javaHome?: string;
  /** Has the back end check the IR that it is given. It has no flag, as it is for tests. */
  readonly verify?: boolean;
  /** Leaves all of the user's code for run time, where it can have breakpoints. `svm debug` sets it. */
  readonly isForDebugger?: boolean;
}

const collect = (text: string, earlier: unknown): string[] => [...((earlier as string[] | undefined) ?? []), text];

/** For any front end that passes its requests about files through translator/backend/embedded. */
const EMBED: Flag = {
  usage: '--embed <path>',
  help: 'put this file or folder in the image, at the same path; may be repeated',
  read: collect,
};
const MAIN: Flag = { usage: '--main <name>', help: "the Java class, or the module's export, to start in" };
const CHECKED: Flag = { usage: '--checked', help: 'make C or a module trap on every access outside its memory' };

export const ASSEMBLY: FrontEnd = {
  language: 'assembly',
  extensions: ['.sasm'],
  joins: [],
  insteadOfJoining: "give one file, and let it 'include' the others",
  flags: {},
  sources: ['.sasm'],
  translate: ([path], _options, { witness, onProgress }) => translateAssembly(path, witness, onProgress),
};

export const JAVA: FrontEnd = {
  language: 'Java',
  extensions: ['.class', '.jar', '.java'],
  joins: ['.java'],
  insteadOfJoining:
    'give only .java files, or the one file that has the main method, and put other folders and jars on --class-path',
  flags: {
    classPath: {
      usage: '--class-path <path>',
      help: `(or -cp) folders and jars with more classes, separated by '${delimiter}'`,
      aliases: ['-cp', '-classpath'],
      read: (path) => path.split(delimiter).map((entry) => entry || '.'),
    },
    main: MAIN,
    heap: {
      usage: '--heap <size>',
      help: "the most that a Java program's objects may take, up to 512M",
      read: readSize,
    },
    embed: EMBED,
    strict: { usage: '--strict', help: 'refuse a Java program that can reach anything unsupported' },
    gcStress: { usage: '--gc-stress', help: 'collect garbage at every allocation, to test the collector' },
  },
  sources: ['.java'],
  // As `java.base/Heap.java` or `com/example/Heap.java`. The translator gives a folder only to tell files apart.
  qualifiedSource: /^(\w+(\.\w+)+\/|([^./\\]+\/)+)[^/\\]+\.java$/,
  translate([program, ...moreSources], options, { embedding, store, witness, onProgress, sourceLine }) {
    const { statements, warnings, reasons, mainClass } = translateJava({
      program,
      moreSources,
      runtime: RUNTIME,
      classPath: options.classPath,
      mainClass: options.main,
      heapLimit: options.heap,
      strict: options.strict,
      collectAlways: options.gcStress,
      javaHome: options.javaHome,
      verify: options.verify,
      isForDebugger: options.isForDebugger,
      embedding,
      store,
      sourceLine,
      witness,
      onProgress,
    });
    // A shell's pattern decides which of several files comes first, so they take their main class's name.
    const name = moreSources.length > 0 ? mainClass.split('/').at(-1) : undefined;
    return { statements, warnings, reasons, name, alsoRead: options.classPath };
  },
  describeTools: ({ javaHome }) => describeJavaTools(javaHome),
};

const C_EXTENSIONS = ['.c', '.cpp', '.cc'];
/** The flags of gcc and clang that people type by habit. */
const COMPILER_FLAG = /^-(std=.+|[lLUWfm].+|g\w*|w|ansi|pedantic(-errors)?)$/;

export const C: FrontEnd = {
  language: 'C',
  extensions: C_EXTENSIONS,
  joins: C_EXTENSIONS,
  insteadOfJoining: 'give only its sources',
  joinsEverywhere: true,
  respell(word, previous) {
    if (previous === '--clang') return word;
    return word === '-O' ? '-O1' : COMPILER_FLAG.test(word) ? `--clang=${word}` : word;
  },
  flags: {
    embed: EMBED,
    checked: CHECKED,
    includeDir: { usage: '-I, --include-dir <folder>', help: 'look for headers here; may be repeated', read: collect },
    define: { usage: '-D, --define <name[=value]>', help: 'define a macro of C; may be repeated', read: collect },
    optimise: { usage: '-O, --optimise <level>', help: 'as clang takes it; -O2 by default, and -O0 to debug' },
    stack: { usage: '--stack <size>', help: "a C program's stack, 8M by default", read: readSize },
    clang: {
      usage: '--clang <flag>',
      help: 'give clang this flag; may be repeated. -std=…, -W…, -f…, -U…, -g and -lm need no --clang',
      read: collect,
    },
  },
  sources: [...C_EXTENSIONS, '.h', '.hpp'],
  translate(paths, options, { store, witness, ...surroundings }) {
    const { checked, verify } = options;
    const { onProgress } = surroundings;
    const c = { ...options, support: C_SUPPORT, store, witness, onProgress };
    return translateWasm({ ...surroundings, paths, c, read: readInput, runtime: WASI_RUNTIME, checked, verify });
  },
  describeTools: describeCTools,
};

export const WASM: FrontEnd = {
  language: 'WebAssembly',
  extensions: ['.wasm'],
  joins: [],
  insteadOfJoining: 'link them into one module',
  flags: { main: MAIN, embed: EMBED, checked: CHECKED },
  sources: ['.rs', '.go'],
  translate(paths, { checked, main, verify }, { witness, ...surroundings }) {
    const read = (path: string): Uint8Array => {
      const bytes = readInput(path);
      witness?.sawContent(path, bytes);
      return bytes;
    };
    return translateWasm({ ...surroundings, paths, read, runtime: WASI_RUNTIME, checked, main, verify });
  },
};

export const FRONT_ENDS: readonly FrontEnd[] = [ASSEMBLY, JAVA, C, WASM];

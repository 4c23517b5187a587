// Where the package keeps its own files.

import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));

/** This code runs from its source in tools/host, or from a bundle in dist. */
export const IS_SOURCE = basename(here) === 'host';
export const ROOT = IS_SOURCE ? dirname(dirname(here)) : dirname(here);
export const DIST = join(ROOT, 'dist');
export const JAVA_EXAMPLES = join(ROOT, 'java-examples');
export const C_INTERPRETER = join(ROOT, 'interpreters', 'c');
export const ROUTINES = join(ROOT, 'library-gen', 'routines');
/** What C programs are given besides wasi-libc. The user's clang compiles it. */
export const C_SUPPORT = join(ROOT, 'translator', 'wasm', 'c', 'support');

/** The class files of the Java runtime. */
export const RUNTIME = join(DIST, 'runtime');
/** The routines that are written in Java, as assembly. */
export const SOFT_ROUTINES = join(DIST, 'soft.sasm');
/** All the routines, ready to link. */
export const PREPARED_LIBRARY = join(DIST, 'library.jsonl');
/** The code that an image with embedded files holds, as assembly. */
export const EMBEDDED_LAYER = join(DIST, 'embedded-files.sasm');
/** The code that answers a WebAssembly module's calls of WASI. */
export const WASI_RUNTIME = join(DIST, 'wasi.json');
export const VERSION_FILE = join(DIST, 'version');
export const PLAYGROUND = join(DIST, 'playground');
/** Images of the demos, so that they run without a JDK. */
export const DEMO_IMAGES = join(DIST, 'demos');

// Where the package keeps its own files. This file and the bundle both lie one folder below the root.

import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const DIST = join(ROOT, 'dist');
export const EXAMPLES = join(ROOT, 'java-examples');
export const ROUTINES = join(ROOT, 'library-gen', 'routines');

/** The class files of the Java runtime. */
export const RUNTIME = join(DIST, 'runtime');
/** The routines that are written in Java, as assembly. */
export const SOFT_ROUTINES = join(DIST, 'soft.sasm');
export const PLAYGROUND = join(DIST, 'playground');
/** Images of the demos, so that they run without a JDK. */
export const DEMO_IMAGES = join(DIST, 'demos');

// What the build makes, in order. Each part loads its own code, so one that is broken leaves the others working.

import { join } from 'node:path';
import {
  DEMO_IMAGES,
  DIST,
  EMBEDDED_LAYER,
  PLAYGROUND,
  PREPARED_LIBRARY,
  RUNTIME,
  WASI_RUNTIME,
} from '../../tools/host/paths.ts';

export interface Part {
  readonly name: string;
  /** Files and folders, from the root. The part is rebuilt when a file there with a matching name changes. */
  readonly inputs: readonly string[];
  readonly matching: RegExp;
  readonly output: string;
  /** The parts whose output this one reads. */
  readonly needs: readonly string[];
  readonly load: () => Promise<{ build: () => void | Promise<void> }>;
}

export const PARTS: readonly Part[] = [
  {
    name: 'bundle',
    inputs: ['bin', 'src', 'library-gen', 'translator', 'interpreters', 'tools', 'package.json', 'package-lock.json'],
    matching: /\.(ts|json|cjs)$/,
    output: join(DIST, 'svm.cjs'),
    needs: [],
    load: () => import('./bundle.ts'),
  },
  {
    name: 'runtime',
    inputs: ['runtime', 'locales', 'input/javac.ts', 'input/class-pack.ts'].map((each) => `translator/java/${each}`),
    matching: /\.(java|ts)$/,
    output: RUNTIME,
    needs: [],
    load: () => import('./runtime.ts'),
  },
  {
    name: 'soft',
    inputs: ['library-gen', 'translator', 'src'],
    matching: /\.(ts|sasm)$|soft.\w+\.java$/,
    output: PREPARED_LIBRARY,
    needs: ['runtime'],
    load: () => import('./soft.ts'),
  },
  {
    name: 'embedded',
    inputs: ['library-gen/embedded', 'translator', 'src'],
    matching: /\.ts$|(embedded.\w+|Vm|Requests)\.java$/,
    output: EMBEDDED_LAYER,
    needs: ['runtime'],
    load: () => import('./embedded.ts'),
  },
  {
    name: 'wasi',
    inputs: ['translator/wasm/imports', 'translator/java', 'translator/backend', 'src'],
    matching: /\.ts$|(imports.runtime.\w+|Vm|Requests)\.java$/,
    output: WASI_RUNTIME,
    needs: ['runtime'],
    load: () => import('./wasi.ts'),
  },
  {
    name: 'demos',
    inputs: ['src', 'library-gen', 'translator', 'tools', 'java-examples'],
    matching: /\.(ts|java|sasm)$/,
    output: DEMO_IMAGES,
    needs: ['runtime', 'soft'],
    load: () => import('./demos.ts'),
  },
  {
    name: 'api',
    inputs: ['src', 'library-gen', 'translator', 'interpreters', 'tools'],
    matching: /\.ts$/,
    output: join(DIST, 'api.js'),
    needs: [],
    load: () => import('./api.ts'),
  },
  {
    name: 'engine',
    inputs: ['src', 'library-gen', 'translator', 'interpreters', 'tools'],
    matching: /\.(ts|sasm)$|soft.\w+\.java$/,
    output: join(DIST, 'engine.js'),
    needs: ['soft', 'api'],
    load: () => import('./engine.ts'),
  },
  {
    name: 'playground',
    inputs: ['src', 'library-gen', 'translator', 'interpreters', 'tools', 'java-examples', 'playground'],
    matching: /\.(ts|java|sasm|html|css)$/,
    output: PLAYGROUND,
    needs: ['demos'],
    load: () => import('./playground.ts'),
  },
];

/** The named parts and those they need, in the order to build them. */
export function partsFor(names: readonly string[]): Part[] {
  const wanted = new Set(names);
  for (const part of PARTS.toReversed()) {
    if (wanted.has(part.name)) for (const need of part.needs) wanted.add(need);
  }
  return PARTS.filter((part) => wanted.has(part.name));
}

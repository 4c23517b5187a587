// The cache of translations. It knows no language, and a hit loads no front end, assembler or library.
//
// What is known beforehand makes the *key*: the files that were named, with their contents, the options, and the
// front end's tools. What only translating shows, such as the other files that were read and the places where none was
// found, is kept in the *entry* as facts (facts.ts). An entry is used only if each of them still holds.
//
// Symbols take long to encode, and a run seldom wants them. So they have an entry of their own, which is written when
// a command first does.

import type { Store } from '../../../src/store.ts';
import { encodeSymbols } from '../../../src/symbol-file.ts';
import { tell } from '../../host/descriptors.ts';
import { openStore } from '../../host/disk-store.ts';
import type { FreshImage } from '../fresh-image.ts';
import type { FrontEnd, LanguageOptions } from '../front-ends.ts';
import type { LibraryChoice } from '../linking.ts';
import type { TranslationOptions } from '../translation.ts';
import { decodeEntry, type Entry, encodeEntry, type ProgramImage } from './entry.ts';
import { ask, type Fact, holds, Recorder } from './facts.ts';

export type PipelineOptions = TranslationOptions & LibraryChoice;

export interface ImageWithSymbols extends ProgramImage {
  /** As in a .sym file. */
  readonly symbolText: string;
}

export interface ImageAlone extends ProgramImage {
  /** It may translate again, silently. There are none if the files have changed meanwhile. */
  findSymbolText(): Promise<string | undefined>;
}

/** A command's options also say how to run, which must not split the cache. The type keeps this list complete. */
const KEYED: Record<keyof (LanguageOptions & LibraryChoice), true> = {
  embed: true,
  classPath: true,
  main: true,
  heap: true,
  strict: true,
  gcStress: true,
  checked: true,
  includeDir: true,
  define: true,
  optimise: true,
  stack: true,
  clang: true,
  javaHome: true,
  verify: true,
  isForDebugger: true,
  target: true,
  library: true,
};

/** The first two steps of the pipeline, or what they gave before. Warnings go to stderr either way. */
export async function imageOf(
  frontEnd: FrontEnd,
  paths: readonly string[],
  options: PipelineOptions,
): Promise<ImageAlone> {
  const job = new Job(frontEnd, paths, options);
  const entry = job.findEntry();
  if (!entry) {
    const fresh = await job.translate();
    return { ...warned(fresh.image), findSymbolText: async () => job.keepSymbols(fresh) };
  }
  const findSymbolText = async (): Promise<string | undefined> => {
    const kept = job.findSymbols(entry);
    if (kept !== undefined || !entry.facts.every(holds)) return kept;
    const fresh = await job.translate();
    return Buffer.compare(fresh.image.code, entry.code) === 0 ? job.keepSymbols(fresh) : undefined;
  };
  return { ...warned(entry), findSymbolText };
}

export async function imageWithSymbolsOf(
  frontEnd: FrontEnd,
  paths: readonly string[],
  options: PipelineOptions,
): Promise<ImageWithSymbols> {
  const job = new Job(frontEnd, paths, options);
  const entry = job.findEntry();
  const symbolText = entry && job.findSymbols(entry);
  if (entry && symbolText !== undefined) return { ...warned(entry), symbolText };
  const fresh = await job.translate();
  return { ...warned(fresh.image), symbolText: job.keepSymbols(fresh) };
}

function warned(image: ProgramImage): ProgramImage {
  for (const warning of image.warnings) tell(warning);
  return image;
}

/** The facts are absent if it was not kept. */
type Translated = FreshImage & { readonly facts?: readonly Fact[] };

class Job {
  private readonly options: PipelineOptions;
  /** Absent if the cache is not to be used. */
  private readonly store: Store | undefined;
  private readonly contents = new Map<string, string>();
  private readonly tools: string | undefined;
  private readonly key: string = '';

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly paths: readonly string[],
    options: PipelineOptions,
  ) {
    const keyed = Object.fromEntries(Object.keys(KEYED).map((name) => [name, options[name as keyof typeof KEYED]]));
    // Giving the library is the default, whether or not a command has a flag for it.
    keyed.library ??= true;
    this.options = { ...keyed, cache: options.cache };
    const folder = options.cache === false ? undefined : ask('realPath', '.');
    if (!folder) return;
    for (const path of paths) this.contents.set(path, ask('content', path));
    this.store = openStore();
    this.tools = frontEnd.describeTools?.(this.options);
    this.key = JSON.stringify([frontEnd.language, folder, [...this.contents], keyed, this.tools]);
  }

  findEntry(): Entry | undefined {
    const stored = this.store?.get(`image ${this.key}`);
    const entry = stored && decodeEntry(stored);
    const isKnown = ([question, path]: Fact): boolean => question === 'content' && this.contents.has(path);
    const holdsNow = (fact: Fact): boolean => (isKnown(fact) ? this.contents.get(fact[1]) === fact[2] : holds(fact));
    return entry?.facts.every(holdsNow) ? entry : undefined;
  }

  findSymbols({ facts }: Entry): string | undefined {
    const stored = this.store?.get(this.keyOfSymbols(facts));
    return stored && Buffer.from(stored).toString();
  }

  async translate(): Promise<Translated> {
    const { frontEnd, options, store } = this;
    const { freshImage } = await import('../fresh-image.ts');
    const recorder = store && new Recorder();
    const fresh = freshImage(frontEnd.language, this.paths, options, recorder);
    const facts = recorder?.facts();
    if (!facts || frontEnd.describeTools?.(options) !== this.tools) return fresh;
    store?.put(`image ${this.key}`, encodeEntry({ ...fresh.image, facts }));
    return { ...fresh, facts };
  }

  keepSymbols({ image, symbols, facts }: Translated): string {
    const text = encodeSymbols(symbols(), image.code);
    if (facts) this.store?.put(this.keyOfSymbols(facts), Buffer.from(text));
    return text;
  }

  private keyOfSymbols(facts: readonly Fact[]): string {
    return `symbols ${this.key} ${JSON.stringify(facts)}`;
  }
}

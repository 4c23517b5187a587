// Finds included files, and stops cycles and runaway expansion. The caller supplies the files.

import { quote, type SourceFile } from '../diagnostics.ts';
import { decodeText } from '../text.ts';
import { LineError } from './line-reader.ts';

/** Gives a file's contents, or nothing if there is no such file. What it throws is shown as the reason. */
export type ReadFile = (path: string) => Uint8Array | string | undefined;

const MAX_DEPTH = 64;
const MAX_INCLUDES = 100_000;
const MAX_INCLUDED_CHARACTERS = 128 * 2 ** 20;

/** Ends the parse, where going on would give only errors that follow from this one. */
export class FatalError extends LineError {}

export class Includes {
  private readonly readFile: ReadFile | undefined;
  private readonly loaded = new Map<string, SourceFile>();
  private readonly open: string[];
  private count = 0;
  private characters = 0;

  constructor(root: string, readFile: ReadFile | undefined) {
    this.readFile = readFile;
    this.open = [resolvePath('', root)];
  }

  /** Opens a file, named relative to the innermost open one. */
  enter(written: string): SourceFile {
    const path = resolvePath(this.open[this.open.length - 1], written);
    if (this.open.includes(path)) {
      throw new FatalError(`include cycle: ${[...this.open.slice(this.open.indexOf(path)), path].join(' → ')}`);
    }
    if (this.open.length > MAX_DEPTH) throw new FatalError(`includes are nested more than ${MAX_DEPTH} deep`);
    if (++this.count > MAX_INCLUDES) throw new FatalError(`includes expand to more than ${MAX_INCLUDES} files`);
    const file = this.loaded.get(path) ?? this.load(path);
    this.characters += file.text.length;
    if (this.characters > MAX_INCLUDED_CHARACTERS) {
      throw new FatalError(`includes expand to more than ${MAX_INCLUDED_CHARACTERS / 2 ** 20} MiB of text`);
    }
    this.open.push(path);
    return file;
  }

  leave(): void {
    this.open.pop();
  }

  private load(path: string): SourceFile {
    let contents: ReturnType<ReadFile>;
    try {
      contents = this.readFile?.(path);
    } catch (error) {
      throw new FatalError(`cannot include ${quote(path)}: ${error instanceof Error ? error.message : error}`);
    }
    if (contents === undefined) throw new FatalError(`cannot include ${quote(path)}: there is no such file`);
    const file = { name: path, text: decodeText(contents) };
    this.loaded.set(path, file);
    return file;
  }
}

function resolvePath(from: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  const joined = /^([a-z]:)?\//i.test(path) ? path : from.slice(0, from.lastIndexOf('/') + 1) + path;
  const root = joined.match(/^\/{0,2}/)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return root + parts.join('/');
}

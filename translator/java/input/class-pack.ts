// The compiled runtime in one file, which spares a translation a look at the disk for every class that it loads.
// A pack holds the size of its index, the index, and the classes. The index is JSON: where each class starts and ends.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ClassFile, type ClassSource, namesUnder, openFolder, statusOf } from './class-source.ts';

type Index = [name: string, place: [start: number, end: number]][];

const PACK = 'classes.pack';
const INDEX_AT = 4;

/** Adds a pack of its classes to a folder. */
export function packClasses(folder: string): void {
  const names = namesUnder(folder, '.class');
  const files = names.map((name) => readFileSync(join(folder, `${name}.class`)));
  const index: Index = [];
  for (let i = 0, start = 0; i < files.length; start += files[i++].length) {
    index.push([names[i], [start, start + files[i].length]]);
  }
  const text = Buffer.from(JSON.stringify(index));
  const size = Buffer.alloc(INDEX_AT);
  size.writeUInt32LE(text.length);
  writeFileSync(join(folder, PACK), Buffer.concat([size, text, ...files]));
}

/** The classes of a folder that our own build made, by way of its pack if it has one. */
export function openPack(folder: string): ClassSource {
  const path = join(folder, PACK);
  if (!statusOf(path)) return openFolder(folder);
  const pack = readFileSync(path);
  const classesAt = INDEX_AT + pack.readUInt32LE(0);
  const places = new Map(JSON.parse(pack.toString('utf8', INDEX_AT, classesAt)) as Index);
  return {
    find(className: string): ClassFile | undefined {
      const place = places.get(className);
      if (!place) return undefined;
      const bytes = pack.subarray(classesAt + place[0], classesAt + place[1]);
      return { bytes, source: `${className}.class in ${path}` };
    },
  };
}

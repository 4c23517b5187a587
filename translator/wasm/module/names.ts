// Reads the name section. It is only for people, so a damaged part of it counts as absent.

import { Cursor, Malformed } from './cursor.ts';
import type { Draft } from './draft.ts';
import type { Module } from './model.ts';
import { readList } from './refusals.ts';

enum Subsection {
  functions = 1,
  locals = 2,
  globals = 7,
}

/** A name may hold a terminal's controls. */
export const printable = (name: string): string => name.replace(/\p{Cc}/gu, '?');

/** Names the functions and globals. The names of locals are read only if someone asks for them. */
export function applyNames(module: Draft): Module['localNames'] {
  const section = module.customSections.get('name') ?? new Uint8Array();
  const { functions, globals } = module;
  for (const [index, name] of readSubsection(section, Subsection.globals, readName)) {
    if (index < globals.length) globals[index].name = name;
  }
  for (const [index, name] of readSubsection(section, Subsection.functions, readName)) {
    if (index < functions.length) functions[index].name = name;
  }
  for (const [name, { kind, index }] of module.exports) {
    if (kind === 'function') functions[index].name ||= printable(name);
  }
  for (const fn of functions) fn.name ||= printable(fn.imported?.name ?? '') || `func${fn.index}`;

  let locals: ReadonlyMap<number, ReadonlyMap<number, string>> | undefined;
  return (functionIndex) => {
    locals ??= readSubsection(section, Subsection.locals, (cursor) => readMap(cursor, readName));
    return locals.get(functionIndex) ?? new Map();
  };
}

const readName = (cursor: Cursor): string => printable(cursor.name());

function readMap<T>(cursor: Cursor, readValue: (cursor: Cursor) => T): Map<number, T> {
  return new Map(readList(cursor, undefined, (): [number, T] => [cursor.unsigned(), readValue(cursor)]));
}

function readSubsection<T>(section: Uint8Array, wanted: Subsection, readValue: (cursor: Cursor) => T): Map<number, T> {
  try {
    for (const cursor = new Cursor(section); !cursor.isDone; ) {
      const code = cursor.byte();
      const contents = cursor.part(cursor.unsigned());
      if (code === wanted) return readMap(contents, readValue);
    }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
  }
  return new Map();
}

// Reads a module's sections, and checks all but the instructions of its functions.

import type { Cursor } from './cursor.ts';
import type { Draft } from './draft.ts';
import type { Behaviour, Body, Export, ImportName } from './model.ts';
import { printable } from './names.ts';
import { checkLimit, readList, refuse } from './refusals.ts';
import { readConstant, readDataSegment, readElementSegment } from './segments.ts';
import {
  hex,
  itemAt,
  readGlobalType,
  readMemoryType,
  readSignatures,
  readTableType,
  readTagType,
  readValueType,
} from './types.ts';

type Reader = (cursor: Cursor, module: Draft) => void;
type Definer = (cursor: Cursor, module: Draft, imported?: ImportName) => void;

const CUSTOM_SECTION = 0;
const NO_BEHAVIOUR: Behaviour = { callees: [], indirectSignatures: [], throws: false };
/** What can be imported and exported, in the order of their codes. */
const KINDS: readonly Export['kind'][] = ['function', 'table', 'memory', 'global', 'tag'];
const COMPACT_IMPORTS = [0x7e, 0x7f];

/** Each adds one item to an index space. */
const DEFINERS: Record<Export['kind'], Definer> = {
  function(cursor, { functions, signatures }, imported) {
    const signature = itemAt(signatures, cursor.unsigned(), 'type', cursor);
    functions.push({
      index: functions.length,
      signature,
      imported,
      name: '',
      body: undefined,
      behaviour: NO_BEHAVIOUR,
    });
  },
  table(cursor, { tables }, imported) {
    tables.push({ ...readTableType(cursor), imported, isAccessed: false });
  },
  memory(cursor, module, imported) {
    if (module.memory) refuse('multiple memories', cursor.at);
    module.memory = { ...readMemoryType(cursor), imported };
  },
  global(cursor, module, imported) {
    const { type, isMutable } = readGlobalType(cursor);
    const initial = imported ? undefined : readConstant(cursor, module, type);
    module.globals.push({ type, isMutable, imported, initial, name: undefined });
  },
  tag(cursor, { tags, signatures }, imported) {
    tags.push({ signature: readTagType(cursor, signatures), imported });
  },
};

/** By their codes, in the order in which they must come. */
const SECTIONS: readonly (readonly [code: number, name: string, read: Reader])[] = [
  [1, 'type', (cursor, module) => (module.signatures = readSignatures(cursor))],
  [2, 'import', (cursor, module) => readList(cursor, 'imports', () => readImport(cursor, module))],
  [3, 'function', (cursor, module) => readList(cursor, 'functions', () => DEFINERS.function(cursor, module))],
  [4, 'table', (cursor, module) => readList(cursor, 'tables', () => DEFINERS.table(cursor, module))],
  [5, 'memory', (cursor, module) => readList(cursor, undefined, () => DEFINERS.memory(cursor, module))],
  [13, 'tag', (cursor, module) => readList(cursor, 'tags', () => DEFINERS.tag(cursor, module))],
  [6, 'global', (cursor, module) => readList(cursor, 'globals', () => DEFINERS.global(cursor, module))],
  [7, 'export', (cursor, module) => readList(cursor, 'exports', () => readExport(cursor, module))],
  [8, 'start', readStart],
  [9, 'element', readElements],
  [12, 'data count', (cursor, module) => (module.dataCount = cursor.unsigned())],
  [10, 'code', readCode],
  [11, 'data', readData],
];

export function readSections(file: Cursor, module: Draft): void {
  let lastPlace = -1;
  while (!file.isDone) {
    const start = file.at;
    const code = file.byte();
    const place = SECTIONS.findIndex(([each]) => each === code);
    if (place < 0 && code !== CUSTOM_SECTION) file.fail(`${hex(code)} is not a kind of section`, start);
    const cursor = file.part(file.unsigned());
    if (code === CUSTOM_SECTION) {
      const name = cursor.name();
      if (!module.customSections.has(name)) module.customSections.set(name, cursor.take(cursor.end - cursor.at));
      continue;
    }
    const [, name, read] = SECTIONS[place];
    if (place <= lastPlace) file.fail(`the ${name} section follows the ${SECTIONS[lastPlace][1]} section`, start);
    lastPlace = place;
    read(cursor, module);
    if (!cursor.isDone) cursor.fail(`the ${name} section has bytes left over`);
  }
  const bodiless = module.functions.find(({ imported, body }) => !imported && !body);
  if (bodiless) file.fail(`function ${bodiless.index} has no body`);
  const { dataCount, data } = module;
  if (dataCount !== undefined && dataCount !== data.length) {
    file.fail(`${dataCount} data segments were announced, but there are ${data.length}`);
  }
}

function readKind(cursor: Cursor): Export['kind'] {
  const code = cursor.byte();
  return KINDS[code] ?? cursor.fail(`${hex(code)} is not a kind of import or export`, cursor.at - 1);
}

function readImport(cursor: Cursor, module: Draft): void {
  const imported = { module: cursor.name(), name: cursor.name() };
  if (imported.name === '' && COMPACT_IMPORTS.includes(cursor.peek())) refuse('compact imports', cursor.at);
  DEFINERS[readKind(cursor)](cursor, module, imported);
}

function readExport(cursor: Cursor, module: Draft): void {
  const start = cursor.at;
  const name = cursor.name();
  const kind = readKind(cursor);
  const index = cursor.unsigned();
  const { functions, tables, memory, globals, tags } = module;
  const spaces = { function: functions, table: tables, memory: memory ? [memory] : [], global: globals, tag: tags };
  itemAt<unknown>(spaces[kind], index, kind, cursor);
  if (module.exports.has(name)) cursor.fail(`two exports are named "${printable(name)}"`, start);
  if (kind === 'function') module.declared.add(index);
  module.exports.set(name, { kind, index });
}

function readStart(cursor: Cursor, module: Draft): void {
  const start = cursor.at;
  module.start = cursor.unsigned();
  const { params, results } = itemAt(module.functions, module.start, 'function', cursor).signature;
  if (params.length + results.length > 0) cursor.fail('the start function has parameters or results', start);
}

function readElements(cursor: Cursor, module: Draft): void {
  module.elements = readList(cursor, 'element segments', () => readElementSegment(cursor, module));
}

function readData(cursor: Cursor, module: Draft): void {
  module.data = readList(cursor, 'data segments', () => readDataSegment(cursor, module));
}

function readCode(cursor: Cursor, module: Draft): void {
  module.codeStart = cursor.at;
  const defined = module.functions.filter(({ imported }) => !imported);
  const count = cursor.unsigned();
  if (count !== defined.length) cursor.fail(`${defined.length} functions have ${count} bodies`, module.codeStart);
  let allLocals = 0;
  for (const fn of defined) {
    const body = readBody(cursor.part(cursor.unsigned()));
    const locals = body.locals.reduce((sum, run) => sum + run.count, fn.signature.params.length);
    allLocals += locals;
    checkLimit('bytes in a function', body.end - body.start, body.start);
    checkLimit('locals in a function', locals, body.start);
    checkLimit('locals in all', allLocals, body.start);
    fn.body = body;
  }
}

function readBody(cursor: Cursor): Body {
  const start = cursor.at;
  const locals = readList(cursor, undefined, () => ({ count: cursor.unsigned(), type: readValueType(cursor) }));
  return { start, code: cursor.at, end: cursor.end, locals };
}

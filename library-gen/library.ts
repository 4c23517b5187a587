// Reads routine files into rules. A rule is what the binding sequence decides on: one routine, or a group of
// routines that share state and so are bound together.

import { forEachStatement, namesOf, parse, type Statement, type StatementOf, unpack } from '../src/assembler/index.ts';
import type { SourceFile } from '../src/diagnostics.ts';
import {
  findFamily,
  type Instruction,
  instructionWithOpcode,
  MANDATORY_OPCODES,
  opcodeNamed,
  STOP_OPCODE,
} from '../src/instructions.ts';
import { FamilyNumber } from '../src/opcodes.ts';
import { generateRoutines } from './generated-routines.ts';

export type Fragment = StatementOf<'fragment'>;

export interface Routine {
  readonly opcode: number;
  readonly block: StatementOf<'routine'>;
  /** The shared code that it jumps to or calls. */
  readonly fragments: readonly Fragment[];
  /** What its body and those fragments execute. */
  readonly needs: readonly number[];
}

export interface Rule {
  readonly routines: readonly Routine[];
  /** Present for a group. */
  readonly name?: string;
  /** The rule is passed over if any of these is provided or bound. */
  readonly unless: readonly number[];
  /** Executed once the group is bound. */
  readonly init?: number;
  /** For a group that emulates one base family on another, and for a rule within it, the two families. */
  readonly edge?: { readonly guest: number; readonly host: number };
}

export interface Library {
  /** In order of preference. */
  readonly rules: readonly Rule[];
  readonly aliases: readonly Statement[];
  readonly declared: readonly Instruction[];
}

export const BASE_FAMILIES = [1, 2, 3];
export const familyOf = (opcode: number): number => opcode >> 8;

/** The instructions that some statements execute, apart from those that every machine has or lacks. */
export function instructionsUsed(statements: readonly Statement[], used = new Set<number>()): Set<number> {
  for (const statement of statements) {
    if (statement.kind === 'instruction') used.add(statement.instruction.opcode);
    else if (statement.kind === 'packed') for (const { opcode } of statement.instructions) used.add(opcode);
    else if (statement.kind === 'namespace' || statement.kind === 'fragment') instructionsUsed(statement.body, used);
  }
  for (const opcode of [...MANDATORY_OPCODES, STOP_OPCODE]) used.delete(opcode);
  return used;
}

/** Whether the text already holds a library, as the output of `svm-libgen` does. */
export function hasLibrary(program: readonly Statement[]): boolean {
  let found = false;
  forEachStatement(program, ({ kind }) => {
    found ||= kind === 'library';
  });
  return found;
}

export function readRoutine(block: Routine['block'], fragmentsByName?: ReadonlyMap<string, Fragment>): Routine {
  const parts = new Set<Routine['block'] | Fragment>([block]);
  const needs = new Set<number>();
  for (const part of parts) {
    instructionsUsed(part.body, needs);
    for (const name of namesOf(part.body).free) {
      const fragment = fragmentsByName?.get(name);
      if (fragment) parts.add(fragment);
    }
  }
  const fragments = [...parts].filter((part) => part.kind === 'fragment');
  return { opcode: block.instruction.opcode, block, fragments, needs: [...needs] };
}

export function ruleFor(routine: Routine): Rule {
  return { routines: [routine], unless: [routine.opcode] };
}

/** Of UNI or a base family. The library's rules for those need no other family. */
export const isBasicOpcode = (opcode: number): boolean => familyOf(opcode) <= FamilyNumber.REG16;
export const isBasic = ({ unless }: Rule): boolean => isBasicOpcode(unless[0]);

/** What must be implemented before the rule can be bound. */
export function needsOf({ routines }: Rule): number[] {
  if (routines.length === 1) return routines[0].needs.filter((opcode) => opcode !== routines[0].opcode);
  const needs = new Set(routines.flatMap((routine) => routine.needs));
  for (const { opcode } of routines) needs.delete(opcode);
  return [...needs];
}

function edgeOf(group: Rule): Rule['edge'] {
  const guest = familyOf(group.unless[0]);
  const hosts = needsOf(group).map(familyOf);
  const host = BASE_FAMILIES.find((family) => family !== guest && hosts.includes(family));
  return BASE_FAMILIES.includes(guest) && host !== undefined ? { guest, host } : undefined;
}

export function loadLibrary(files: readonly SourceFile[]): Library {
  const declarations = files.flatMap(({ text }) => text.match(/^Instruction .*$/gm) ?? []).join('\n');
  const declared = parse(declarations).flatMap((each) => (each.kind === 'declaration' ? [each.instruction] : []));
  const parsed = files.map(({ name, text }) => parse(text, { file: name, declared }));
  const generated = generateRoutines(declared, [], 1);
  const all = [...parsed.flat(), ...generated];
  const fragments = new Map(all.flatMap((each) => (each.kind === 'fragment' ? [[each.name, each] as const] : [])));

  const singles: Rule[] = [];
  const groups = new Map<string, Rule>();
  /** By routine, the name of the group that must be bound before it. */
  const hosts = new Map<Routine, string>();
  for (const [index, { text }] of files.entries()) {
    const routines = parsed[index].flatMap((each) => (each.kind === 'routine' ? [readRoutine(each, fragments)] : []));
    const [name] = pragma(text, 'group');
    if (name) groups.set(name, extendGroup(groups.get(name), name, routines, text, declared));
    else singles.push(...routines.map(ruleFor));
    for (const host of pragma(text, 'within')) for (const routine of routines) hosts.set(routine, host);
  }
  for (const each of generated) if (each.kind === 'routine') singles.push(ruleFor(readRoutine(each)));
  const costs = new Map(singles.map((rule) => [rule, hosts.has(rule.routines[0]) ? 0 : costOf(rule.routines[0])]));
  singles.sort((a, b) => (costs.get(a) as number) - (costs.get(b) as number));
  for (const [name, group] of groups) groups.set(name, { ...group, edge: edgeOf(group) });
  const rules = [...singles, ...groups.values()].map((rule) => {
    const host = hosts.get(rule.routines[0]);
    return host === undefined ? rule : within(groups.get(host) as Rule, rule);
  });
  return {
    rules: [...rules.filter(isBasic), ...rules.filter((rule) => !isBasic(rule))],
    aliases: all.filter((each) => each.kind === 'alias'),
    declared,
  };
}

/** The words after each `'@name`, a comment that only this file reads. */
function pragma(text: string, name: string): string[] {
  return [...text.matchAll(new RegExp(`^'@${name} (.*)$`, 'gm'))].flatMap(([, words]) => words.trim().split(/\s+/));
}

function extendGroup(
  group: Rule | undefined,
  name: string,
  routines: readonly Routine[],
  text: string,
  declared: readonly Instruction[],
): Rule {
  const state = new Set(group?.unless);
  for (const word of pragma(text, 'state')) {
    if (word.startsWith('-')) state.delete(opcodeNamed(word.slice(1)));
    else
      for (const each of findFamily(word)?.instructions.map(({ opcode }) => opcode) ?? [opcodeNamed(word)])
        state.add(each);
  }
  const [init] = pragma(text, 'init');
  return {
    name,
    routines: [...(group?.routines ?? []), ...routines],
    unless: [...state],
    init: declared.find(({ fullName }) => fullName.toLowerCase() === init)?.opcode ?? group?.init,
  };
}

/** Only a group that is bound has its init routine, so to need that is to need the group. */
function within({ init, edge }: Rule, rule: Rule): Rule {
  const routines = rule.routines.map((routine) => ({ ...routine, needs: [init as number, ...routine.needs] }));
  return { ...rule, routines, edge };
}

const LOOP_COST = 1000;

/** A routine costs its length. Those that loop all cost the same, and so stay in the order they were written in. */
function costOf({ block }: Routine): number {
  const labels = new Set<string>();
  let cost = 0;
  forEachStatement(unpack(block.body), (statement) => {
    if (statement.kind === 'label') labels.add(statement.name);
    if (statement.kind !== 'instruction') return;
    const target = statement.operands.at(-1);
    cost += typeof target === 'string' && labels.has(target) ? LOOP_COST : 1;
  });
  return Math.min(cost, LOOP_COST);
}

/** Whether an interpreter could provide it. */
export function isInTable(opcode: number): boolean {
  return instructionWithOpcode(opcode) !== undefined;
}

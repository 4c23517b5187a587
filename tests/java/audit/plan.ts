// Decides what an area's program calls, and with which values.

import { displayClass } from '../../../translator/java/classfile/descriptors.ts';
import { Access, type Member } from '../../../translator/java/classfile/model.ts';
import { has, OBJECT_CLASS } from '../../../translator/java/link/classes.ts';
import { type Area, matchesAny, patternsOf } from './area.ts';
import { AREAS } from './areas/index.ts';
import { COMMON_VALUES } from './common-values.ts';
import { isConstructor, type Library, labelOf, parametersOf, simpleName } from './library.ts';

/** A receiver or an argument. */
export interface Operand {
  readonly type: string;
  readonly pool: readonly string[];
  /** The earlier operands that can be passed again in its place. */
  readonly aliases: readonly number[];
}

export interface Call {
  readonly label: string;
  readonly className: string;
  readonly member: Member;
  /** The receiver, if there is one, comes first. */
  readonly operands: readonly Operand[];
  /** Whether it constructs the class's spy instead of the class. */
  readonly makesSpy?: boolean;
}

export interface Plan {
  readonly calls: readonly Call[];
  /** The classes that have a spy: a subclass whose methods log their calls. */
  readonly spied: readonly string[];
  /** The labels of all that could be called, excused or not. */
  readonly callable: readonly string[];
  /** What escapes the audit with no reason given. */
  readonly omissions: readonly string[];
}

/** The name of the area that a class belongs to. */
export const ownerOf = (className: string): string | undefined =>
  AREAS.find(({ owns }) => owns.test(displayClass(className)))?.name;

export const hasReceiver = (member: Member): boolean => !has(member, Access.static) && !isConstructor(member);
export const spyName = (className: string): string => `Spy${simpleName(`L${className};`).replaceAll('.', '')}`;

export function planArea(area: Area, library: Library): Plan {
  const changed = [...library.replaced, ...library.patched].filter((name) => ownerOf(name) === area.name);
  const omissions = changed
    .filter((name) => !library.isPublic(name) && !area.reachedThrough?.[displayClass(name)]?.length)
    .map((name) => `${displayClass(name)} is internal, and needs an entry in reachedThrough`);
  const listed = [
    ...Object.values(area.reachedThrough ?? {})
      .filter(Array.isArray)
      .flat(),
    ...(area.also ?? []),
  ];
  const subjects = [...changed.filter((name) => library.isPublic(name)), ...listed].map((entry) => {
    const [name, only = '.*'] = entry.split('#');
    return { className: name.replaceAll('.', '/'), only: new RegExp(`^(${only})$`) };
  });
  const classNames = [...new Set(subjects.map(({ className }) => className))];
  const spied = classNames.filter((name) => canExtend(name, library));

  const candidates = new Map<string, Omit<Call, 'operands'>>();
  for (const { className, only } of subjects) {
    const isAbstract = has(library.find(className) ?? { access: 0 }, Access.abstract);
    for (const member of library.members(className)) {
      if (!only.test(member.name) || !isWorthCalling(className, member, library)) continue;
      if (isConstructor(member) && isAbstract) continue;
      const call = { label: labelOf(className, member), className, member };
      if (has(member, Access.public)) candidates.set(call.label, call);
      if (isConstructor(member) && spied.includes(className)) {
        candidates.set(`${call.label} spy`, { ...call, makesSpy: true });
      }
    }
  }

  const excused = patternsOf(area.uncalled);
  const calls = [...candidates.values()]
    .filter(({ label }) => !matchesAny(excused, label))
    .map((call) => ({ ...call, operands: operandsOf(call, area, spied, library) }))
    .filter(({ label, operands }) => {
      const empty = operands.find(({ pool }) => pool.length === 0);
      if (empty) omissions.push(`${label} is not called: there are no values of ${simpleName(empty.type)}`);
      return !empty;
    });
  return { calls, spied, callable: [...candidates.values()].map(({ label }) => label), omissions };
}

function canExtend(className: string, library: Library): boolean {
  const type = library.find(className);
  if (!type || has(type, Access.final | Access.interface) || className === 'java/lang/Enum') return false;
  return library.members(className).some((each) => isConstructor(each) && library.counterpart(className, each));
}

/** What both libraries inherit from a class of the runtime's is called as a member of that class. */
function isWorthCalling(className: string, member: Member, library: Library): boolean {
  const ours = library.counterpart(className, member);
  // The members test accounts for what a replacement lacks. What a patch has dropped is called, and fails.
  if (!ours) return !library.replaced.includes(className) && !library.replaced.includes(member.owner);
  if (member.owner === className || ours.owner !== member.owner) return true;
  if (member.owner === OBJECT_CLASS) return false;
  return !library.replaced.includes(member.owner) || !library.isPublic(member.owner);
}

function operandsOf(call: Omit<Call, 'operands'>, area: Area, spied: readonly string[], library: Library): Operand[] {
  const receivers = hasReceiver(call.member) ? [`L${call.className};`] : [];
  const types = [...receivers, ...parametersOf(call.member)];
  const special = (area.valuesFor ?? []).filter(({ members }) => matchesAny(members, call.label));
  const sources = [...special.map(({ values }) => values), area.values ?? {}, COMMON_VALUES];
  return types.map((type, index) => {
    const isReceiver = index < receivers.length;
    const place = isReceiver ? 'this' : `#${index - receivers.length + 1}`;
    const written = sources.map((pools) => pools[place] ?? pools[simpleName(type)]).find(Boolean) ?? [];
    const usable = written.filter((value) => Number(/^\/\*(\d+)\*\//.exec(value)?.[1] ?? 0) <= library.jdk.release);
    const isNullable = type.length > 1 && !isReceiver && usable.length > 0;
    return {
      type,
      pool: [...usable, ...usable.flatMap((value) => withSpy(value, spied)), ...(isNullable ? ['null'] : [])],
      aliases: types.slice(0, index).flatMap((earlier, at) => (library.isAssignable(earlier, type) ? [at] : [])),
    };
  });
}

function withSpy(value: string, spied: readonly string[]): string[] {
  for (const [made, name] of value.matchAll(/\bnew ([\w.]+)\(/g)) {
    const className = spied.find((each) => simpleName(`L${each};`) === name);
    if (className) return [value.replace(made, `new ${spyName(className)}(`)];
  }
  return [];
}

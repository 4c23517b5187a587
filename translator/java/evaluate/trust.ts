// What a run may take for granted about the fields and arrays that are not its own. It cannot know how much of the
// program will have run by the time that Java would run it, so it may read only what never changes.

import { Access, type JavaField } from '../classfile/model.ts';
import { has, type LinkedClass } from '../link/classes.ts';

/** Their instances never change in a way that a program can see. Any int in them that is not final is a cache. */
const VALUES = /^java\/(lang\/(String|Enum)|math\/Big(Integer|Decimal)|util\/Locale)$/;
/** Nothing writes to their fields, or to the arrays in those, once they are made. */
const FROZEN = /^java\/util\/(ImmutableCollections\$(List|Set|Map)N|regex\/Pattern(\$[A-Z]\w*)?)$/;
/** Their static tables are never changed, though a longer one may take the place of one. */
const BIG_NUMBERS = /^java\/math\/Big(Integer|Decimal)$/;
/** These are final in all but name. */
const LOCALE_PARTS = /^(baseLocale|localeExtensions)$/;
/** A user's array may be changed, unless the compiler made it: the values of an enum, or the table of a switch. */
const COMPILERS_TABLES = /\$(VALUES$|SwitchMap\$)/;

/** Whether nothing changes what this class's initialiser makes, though it is of classes that allow that. */
export const makesOnlyConstants = ({ name }: LinkedClass): boolean => name === 'java/util/stream/Collectors';

export interface Trust {
  /** Whether the field holds the same value whenever the program looks, or one that is as good. */
  readonly isStable: boolean;
  /** Whether any run may fill it. */
  readonly isCache: boolean;
  /** Whether it is a static field of which each run may have a copy of its own. */
  readonly isScratch: boolean;
  /** Whether it holds an array that nothing writes to. */
  readonly holdsFixedArray: boolean;
}

export function trustIn(field: JavaField, owner: LinkedClass): Trust {
  const isFinal = has(field, Access.final);
  const isStatic = has(field, Access.static);
  const isArray = field.descriptor[0] === '[';
  if (owner.file.origin === 'user') {
    const holdsFixedArray = isArray && isStatic && has(field, Access.synthetic) && COMPILERS_TABLES.test(field.name);
    return { isStable: isFinal, isCache: false, isScratch: false, holdsFixedArray };
  }
  const isOfValue = !isStatic && VALUES.test(owner.name);
  const isFrozen = FROZEN.test(owner.name);
  const isCache = isOfValue && !isFinal && field.descriptor === 'I';
  const isSettled = isStatic ? BIG_NUMBERS.test(owner.name) : isOfValue && LOCALE_PARTS.test(field.name);
  return {
    isStable: isFinal || isCache || isFrozen || isSettled,
    isCache,
    isScratch: isStatic && field.annotations.some(({ type }) => type === 'java/svm/Scratch'),
    holdsFixedArray: isArray && (isStatic || isOfValue || isFrozen),
  };
}

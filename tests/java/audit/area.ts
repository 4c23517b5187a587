// What an area tells the audit. A member is named as in `String.indexOf(int, int)`, `new String(char[])`,
// `System.out` or, for a supertype, `String is Constable`. In a pattern of such names, * stands for any text.

/** Patterns of members, under the reason that they share. */
export type Excuses = Readonly<Record<string, readonly string[]>>;

/**
 * Java expressions by the simple name of their type, evaluated afresh for each call. One that is repeated is drawn
 * more often, and one that starts with a comment holding only 21 is for that JDK and later. The audit adds null,
 * aliases, and for `new C(...)` of an audited class, `new SpyC(...)`: a subclass whose methods log their calls.
 */
export type Pools = Readonly<Record<string, readonly string[]>>;

export interface AcceptedDifference {
  /** The words of docs/java.md that tell users of it. */
  readonly documented: string;
  readonly members: readonly string[];
  /** Narrows it to some calls. It is matched against `CALL\njava: OUTCOME\nours: OUTCOME`. */
  readonly when?: RegExp;
  /** Narrows it to a part of the outcome: they must agree once this is taken out of both. */
  readonly ignoring?: RegExp;
}

export interface Area {
  readonly name: string;
  /** Matches the full names of its classes. The first area that matches a class has it. */
  readonly owns: RegExp;
  /**
   * For each class that a program cannot name, the public classes that reach it, or else why none does.
   * `java.util.Arrays#sort|fill` takes only the members with those names.
   */
  readonly reachedThrough?: Readonly<Record<string, readonly string[] | string>>;
  /** More classes to call, in the same form. */
  readonly also?: readonly string[];
  /** What the JDK's class has and our replacement does not. */
  readonly lacking?: Excuses;
  /** What we have, and the audit does not call. */
  readonly uncalled?: Excuses;
  /** What gives another result in each run of `java` too. Only the rest of the outcome is compared. */
  readonly varying?: Excuses;
  readonly accepted?: readonly AcceptedDifference[];
  /** These take the place of common-values.ts's for the same type. */
  readonly values?: Pools;
  /** Other pools for some members; the first that fits wins. `this` is the receiver's, and `#1` the first argument's. */
  readonly valuesFor?: readonly { readonly members: readonly string[]; readonly values: Pools }[];
  /** By type, an expression in `it` that gives an object's state, where Probe.java's way will not do. */
  readonly shown?: Readonly<Record<string, string>>;
  /** By type, statements that change `it` between a call and the late reading of its result. */
  readonly disturbed?: Readonly<Record<string, string>>;
  /** Statements that put global state back before each call. */
  readonly reset?: string;
  /** Java members for the expressions to use, beside those of Probe.java. */
  readonly helpers?: string;
}

const compiled = new Map<string, RegExp>();

export function matches(pattern: string, member: string): boolean {
  let regex = compiled.get(pattern);
  if (!regex) {
    regex = new RegExp(`^${pattern.replace(/[.()[\]$]/g, '\\$&').replaceAll('*', '.*')}$`);
    compiled.set(pattern, regex);
  }
  return regex.test(member);
}

export const matchesAny = (patterns: readonly string[], member: string): boolean =>
  patterns.some((pattern) => matches(pattern, member));

export const patternsOf = (excuses: Excuses = {}): string[] => Object.values(excuses).flat();

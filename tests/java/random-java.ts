// Seeded random Java programs. Each prints a hash of everything that it computes, exceptions included.

import { generator } from '../engines/random-programs.ts';

const TYPES = ['int', 'long', 'float', 'double', 'byte', 'char', 'short'];
const METHODS = 4;

export function randomJava(seed: number) {
  const { below, pick, word, many } = generator(seed);
  let names = 0;
  let callable = 0;
  const isWhole = (type: string) => type !== 'float' && type !== 'double';
  const index = (depth: number) => `${value('int', depth)} & ${below(12) ? 3 : 7}`;
  const place = (type: string, depth: number) =>
    pick([
      `${type}${below(2)}`,
      `${type}${below(2)}`,
      `${type}Static`,
      `${object()}.${type}Field`,
      `${type}s[${index(depth - 1)}]`,
    ]);
  const object = () => pick(['box', 'box', 'box', 'box', 'box.next']);
  const literal = (type: string) =>
    type === 'long'
      ? `${BigInt(word()) * BigInt(word() | 1)}L`
      : isWhole(type)
        ? `(${type}) (${word()})`
        : `(${type}) (${pick(['0.0 / 0', '-0.0', '1e40', '0.1', `${word()} / 7.0`])})`;

  function value(type: string, depth: number): string {
    if (depth <= 0) return below(3) ? `${type}${below(2)}` : literal(type);
    const any = () => value(pick(TYPES), depth - 1);
    const whole = () => value(pick(TYPES.filter(isWhole)), depth - 1);
    const make = pick([
      () => `${any()} ${pick(['+', '-', '*', '/'])} ${any()}`,
      () => `${value(type, depth - 1)} ${pick(['+', '-', '*'])} ${value(type, depth - 1)}`,
      () => `${whole()} ${pick(['<<', '>>', '>>>', '&', '|', '^', '%'])} ${whole()}`,
      () => `-(${any()})`,
      () => place(pick(TYPES), depth),
      () => `${condition(depth - 1)} ? ${any()} : ${any()}`,
      () =>
        pick([
          `${place(pick(TYPES), depth)}++`,
          `--${place(pick(TYPES), depth)}`,
          `${place(pick(TYPES), depth)} += ${any()}`,
        ]),
      () =>
        callable > 0
          ? `method${below(callable)}(${value('int', depth - 1)}, ${value('long', depth - 1)}, ${object()})`
          : `${object()}.mix(${value('int', depth - 1)})`,
    ]);
    return `((${type}) (${make()}))`;
  }

  function condition(depth: number): string {
    const comparison = () =>
      `${value(pick(TYPES), depth)} ${pick(['<', '<=', '>', '>=', '==', '!='])} ${value(pick(TYPES), depth)}`;
    return pick([
      comparison,
      () => `!(${comparison()})`,
      () => `(${comparison()} ${pick(['&&', '||'])} ${comparison()})`,
      () => `${object()} instanceof Crate`,
    ])();
  }

  function statement(depth: number): string {
    const block = () => `{ ${many(1 + below(2), () => statement(depth - 1))} }`;
    const type = pick(TYPES);
    const name = `v${names++}`;
    const simple = [
      () => `${place(type, 2)} = ${value(type, 3)};`,
      () => `note(${value(type, 2)});`,
      () => `box = ${pick(['new Box(box)', 'new Crate(box)', 'new Box(null)'])};`,
    ];
    const compound = [
      () => `if (${condition(1)}) ${block()} else ${block()}`,
      () =>
        `for (int ${name} = 0; ${name} < 3; ${name}++) { if (${condition(1)}) ${pick(['break', 'continue'])}; ${block()} }`,
      () =>
        `try ${block()} catch (${pick(['ArithmeticException', 'RuntimeException'])} ${name}) { note(int0); ${block()} } ${below(2) ? `finally ${block()}` : ''}`,
      () =>
        `switch (${value('int', 1)} % 6) { case 0: ${block()} case 1: case 2: ${block()} break; case ${pick([3, 99])}: ${block()} default: ${block()} }`,
    ];
    return pick(depth > 0 ? [...simple, ...compound] : simple)();
  }

  const methods = many(METHODS, (number) => {
    callable = number;
    const locals = many(
      TYPES.length,
      (each) => `${TYPES[each]} ${TYPES[each]}0 = (${TYPES[each]}) a, ${TYPES[each]}1 = (${TYPES[each]}) b;`,
    );
    const body = many(
      5,
      () => `try { ${statement(2)} } catch (RuntimeException e) { note(e.getClass().getName().length()); }`,
    );
    return `static long method${number}(int a, long b, Box box) { if (--fuel < 0) return b;\n${locals}\n${body}\n${many(TYPES.length, (each) => `note(${TYPES[each]}${below(2)});`)} return long0; }`;
  });
  const name = `Random${seed}`;
  const source = `public class ${name} {
    static class Box { Box next; ${many(TYPES.length, (each) => `${TYPES[each]} ${TYPES[each]}Field = 3;`)} Box(Box next) { this.next = next; } int mix(int n) { return intField += n; } }
    static class Crate extends Box { Crate(Box next) { super(next); } int mix(int n) { return 100 / n; } }
    ${many(TYPES.length, (each) => `static ${TYPES[each]} ${TYPES[each]}Static = 5; static ${TYPES[each]}[] ${TYPES[each]}s = {1, 2, 3, 4};`)}
    static long hash; static int fuel;
    static void note(long n) { hash = hash * 31 + n; }
    static void note(double x) { note(Double.doubleToLongBits(x)); }
    ${methods}
    static { for (int round = 0; round < 3; round++) { fuel = 8; note(method${METHODS - 1}(-round * 55555, hash, new Crate(new Box(null)))); } }
    public static void main(String[] args) {
      for (int round = 0; round < 12; round++) { fuel = 8; note(method${METHODS - 1}(round * 77777, hash, new Box(new Crate(null)))); System.out.println(hash); }
    }
  }`;
  return { name, source };
}

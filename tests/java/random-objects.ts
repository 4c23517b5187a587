// Seeded random Java programs about objects, for the flow analysis and for initialisers that run at translation.
// Each is many small scenes that share nothing, so most fields and parameters have few values, and much is ruled out.

import { generator } from '../engines/random-programs.ts';

const SCENES = 30;
const METHODS = 3;

function scene(name: string, { below, pick, many }) {
  // The smaller it is, the more can be ruled out, and so the more can be ruled out wrongly.
  const size = 1 + below(4);
  const someClass = () => `C${below(size)}`;
  const mark = () => `Data.trail = Data.trail * 31 + ${1 + below(30)};`;
  let locals = 0;

  /** `calls` is how many of the methods may be called, which keeps every run finite. */
  function writer({ refs, ints, calls, makes, hasThis }) {
    const call = (depth: number) => `${receiver(depth)}.m${below(calls)}(${ref(depth)}, ${int(depth)})`;
    const receiver = (depth: number) => `((C0) ${hasThis && below(2) ? 'this' : ref(depth)})`;
    const refPlace = (depth: number) =>
      pick([
        () => pick(refs),
        () => `${receiver(depth - 1)}.r0`,
        () => (hasThis ? pick(['r0', 'own']) : pick(refs)),
        () => `${someClass()}.shared`,
        () => `Data.cells[${below(2)}]`,
      ])();
    const intPlace = (depth: number) =>
      pick([
        () => pick(ints),
        () => `${receiver(depth - 1)}.n0`,
        () => (hasThis ? pick(['n0', 'count']) : pick(ints)),
        () => `${someClass()}.mode`,
      ])();
    function ref(depth: number): string {
      if (depth <= 0) return pick([...refs, ...refs, 'null', hasThis ? 'this' : 'null']);
      return pick([
        () => ref(0),
        () => refPlace(depth),
        () => (makes ? `new ${someClass()}(${ref(depth - 1)}${below(2) ? `, ${int(0)}` : ''})` : ref(0)),
        () => (makes ? `new ${someClass()}(${ref(0)}, ${int(depth - 1)})` : ref(0)),
        () => (calls ? call(depth - 1) : ref(0)),
        () => `(${test(depth - 1)} ? ${ref(depth - 1)} : ${ref(depth - 1)})`,
        () => (below(3) ? ref(depth - 1) : `((${someClass()}) (Object) ${ref(depth - 1)})`),
        () => (below(4) ? ref(depth - 1) : `java.util.Objects.<C0>requireNonNull(${ref(depth - 1)})`),
        () => (below(3) ? ref(depth - 1) : `${receiver(depth - 1)}.twin()`),
      ])();
    }
    function int(depth: number): string {
      if (depth <= 0) return pick([...ints, `${below(3)}`, `${below(3)}`]);
      return pick([
        () => int(0),
        () => intPlace(depth),
        () => `(${int(depth - 1)} ${pick(['&', '|', '^', '+'])} ${int(0)})`,
        () => `(${test(depth - 1)} ? ${int(0)} : ${int(depth - 1)})`,
      ])();
    }
    const test = (depth: number): string =>
      pick([
        () => `${ref(depth)} ${pick(['==', '!='])} null`,
        () => `(Object) ${ref(depth)} == ${ref(0)}`,
        () => `(Object) ${ref(depth)} instanceof ${pick([someClass(), 'Marked'])}`,
        () => `!(${pick(refs)} instanceof ${someClass()})`,
        () => `${int(depth)} ${pick(['==', '!=', '<', '>='])} ${int(0)}`,
      ])();
    const look = (variable: string) => `if (${variable} != null && ${variable}.n0 < 9) ${mark()}`;
    function statement(depth: number): string {
      const inner = () => (depth > 0 ? block(1 + below(2), depth - 1) : '');
      const local = `l${locals++}`;
      return pick([
        () => `${refPlace(1)} = ${ref(2)};`,
        () => `${refPlace(1)} = ${ref(1)};`,
        () => `${intPlace(1)} = ${int(1)};`,
        () => `if (${test(1)}) { ${inner()} } else { ${inner()} }`,
        () => `if (${test(1)}) ${mark()} else ${mark()}`,
        () => `if (${pick(refs)} instanceof ${someClass()}) ${mark()} else { ${look(pick(refs))} }`,
        () => `if (${pick(refs)} == null) ${mark()} else { ${look(pick(refs))} }`,
        () => `switch (${int(1)}) { case 0: ${inner()} break; case 1: ${inner()} default: ${inner()} }`,
        () => `for (int ${local} = 0; ${local} < 2; ${local}++) { ${inner()} }`,
        () => `try { ${inner()} } catch (${pick(['NullPointer', 'ClassCast'])}Exception ${local}) { ${inner()} }`,
        () => `{ C0 ${local} = ${ref(1)}; if (${local} != null) ${refPlace(1)} = ${local}.r0; }`,
      ])();
    }
    const block = (count: number, depth: number) => many(count, () => statement(depth));
    return { ref, int, test, block };
  }

  const inInstance = (calls: number, makes: boolean) =>
    writer({ refs: ['p'], ints: ['k'], calls, makes, hasThis: true });
  const classes = many(size, (index: number) => {
    const constructing = inInstance(1, false);
    const setUp = () =>
      many(below(4), () =>
        pick([
          `own = ${pick(['p', 'p', 'null'])};`,
          `count = ${constructing.int(0)};`,
          'r0 = p;',
          `${pick(['', '', `if (${constructing.test(0)}) `])}count = ${1 + below(2)};`,
          `${pick(['', '', 'if (k == 1) '])}own = ${pick(['p', 'this'])};`,
          'm0(p, k);',
          constructing.block(1, 0),
        ]),
      );
    const methods = many(METHODS, (number: number) => {
      const { block, ref } = inInstance(number, number > 0);
      const peek = below(2) ? `if (${pick(['count == 0', 'count == 1', 'own == null'])}) ${mark()}` : '';
      return index === 0 || below(2)
        ? `C0 m${number}(C0 p, int k) { ${peek} ${block(below(size), 1)} return ${ref(1)}; }`
        : '';
    });
    const starting = writer({ refs: ['p'], ints: ['k'], calls: 1, makes: true, hasThis: false });
    const initializer = pick(['', '', `mode = ${below(3)};`, `shared = new C${index}(null);`, starting.block(1, 0)]);
    const base =
      'C0 r0; int n0; C0 twin() { try { return (C0) clone(); } catch (CloneNotSupportedException e) { return null; } }';
    return `static class C${index} ${index ? `extends C${below(index)}` : ''} implements Cloneable${below(3) ? '' : ', Marked'} {
      static C0 shared; static int mode; C0 own; int count; ${index ? '' : base}
      ${initializer && `static { C0 p = null; int k = 1; ${initializer} }`}
      C${index}(C0 p) { this(p, ${below(3)}); }
      C${index}(C0 p, int k) { ${index ? `super(${pick(['p', 'null', 'p, k', 'p, 1'])});` : ''} ${setUp()} }
      ${methods}
      public String toString() { return "C${index} " + ${pick(['count', 'n0', '(own == null)', '(r0 == null)'])}; } }`;
  });
  const { block, ref, int, test } = writer({
    refs: ['a', 'b'],
    ints: ['k'],
    calls: METHODS,
    makes: true,
    hasThis: false,
  });
  const steps = many(2 * size, () => {
    const shown = pick([ref(2), ref(2), int(2), test(1)]);
    return `try { ${block(below(2), 1)} System.out.println((${shown}) + " " + Data.trail); } catch (Throwable e) { failed(e); }`;
  });
  return `static class ${name} {
    interface Marked {}
    static class Data { static int trail; static ${pick(['C0', 'C0', someClass()])}[] made = {null, null}; static C0[] cells = made; }
    ${classes}
    static void run() { C0 a = new ${someClass()}(null), b = ${pick(['null', `new ${someClass()}(a)`])}; int k = ${below(3)}; ${steps} } }`;
}

export function randomObjects(seed: number) {
  const random = generator(seed);
  const name = `Objects${seed}`;
  const scenes = Array.from({ length: SCENES }, (_, index) => `Scene${index}`);
  const source = `public class ${name} {
    static void failed(Throwable e) { System.out.println(e.getClass().getName()); }
    ${scenes.map((each) => scene(each, random)).join('\n')}
    public static void main(String[] args) {
      ${scenes.map((each) => `try { ${each}.run(); } catch (Throwable e) { failed(e); }`).join('\n')} } }`;
  return { name, source };
}

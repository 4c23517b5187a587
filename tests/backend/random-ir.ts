// Seeded programs in the IR, made to tempt the optimiser: few variables and addresses, so that expressions recur, and
// jumps between any two blocks, so that there are loops of every kind, irreducible ones too.

import fc from 'fast-check';
import {
  call,
  caught,
  check,
  compute,
  element,
  i32,
  i64,
  load,
  named,
  store,
  use,
  WORD,
  withArgs,
} from '../../translator/backend/ir/expressions.ts';
import { newBlock } from '../../translator/backend/ir/procedures.ts';
import { overflowWindow } from '../../translator/backend/slots/overflow-window.ts';
import { treeMaker } from './random-trees.ts';
import { newProgram, start } from './support.ts';

const OPERATORS = ['add', 'sub', 'mul', 'xor', 'and', 'shr_u', 'lt_u', 'eq', 'ne', 'ge_s'].map((name) => `i32.${name}`);
const KINDS = ['assign', 'widen', 'check', 'zero', 'keep', 'store', 'store', 'print', 'once', 'call'];
const LENGTH = 4;

/** A precompiled one also has every integer operator, and code as other compilers leave it. */
export function randomProgram(seed, isPrecompiled = false) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4000 });
  let thrown = 0;
  const below = (count) => (dice[thrown++ % dice.length] + (thrown >> 10)) % count;
  const pick = (choices) => choices[below(choices.length)];

  const program = { ...newProgram(), isPrecompiled, comparesByInstruction: isPrecompiled && seed % 4 > 0 };
  const { memory, main, print } = program;
  const isCrowded = isPrecompiled && seed % 15 === 0;
  // Two vectors, whose elements share one zone, and two cells with a zone each.
  const vectors = [0, 1].map(() => memory.table([0, LENGTH, 1, 2, 3, 0], 4));
  const elements = { type: 'i32', offset: 8, zone: { isFixed: false } };
  const cells = [5, 0].map((value, index) => ({
    address: { name: `cell${index}`, value: memory.table([value], 4) },
    access: { ...WORD, zone: { isFixed: false } },
  }));
  const thrower = (name, parameters, word) => {
    const builder = start(name, parameters, 'void', { neverReturns: true });
    builder.end('throw', [i32(word)]);
    return builder.procedure;
  };
  const [onZero, onIndex] = [thrower('zero', [], 100), thrower('index', ['i32', 'i32'], 200)];
  const once = start('once', [], 'void', { isOnce: true });
  const flag = i32(memory.allocate(4));
  once.returnIf(load(WORD, flag));
  once.perform(store(WORD, i32(1), flag));
  once.perform(store(WORD, i32(77), named(cells[0].address)));
  once.return();
  // It shows when it is called, among the other calls and the loads of the first cell.
  const counter = start('count', [], 'i32', { isQuiet: true });
  counter.perform(
    store(WORD, compute('i32.add', load(WORD, named(cells[0].address)), i32(1)), named(cells[0].address)),
  );
  counter.return(load(WORD, named(cells[0].address)));
  const bytes = isPrecompiled && i32(memory.table([0x80f1a203, -0x7e6d5c4b, 0x7fff8000, 5], 4));
  const procedures = [];

  function addProcedure() {
    const source = { file: 'random', isDebuggable: below(5) === 0 };
    const builder = start(`p${procedures.length}`, ['i32', 'i32', 'i32'], 'i32', { source, isTransparent: below(2) });
    const [first, second, vector] = builder.procedure.parameters;
    vector.readableBytes = 8 + 4 * LENGTH;
    const words = [first, second, builder.variable('i32'), builder.variable('i32')];
    const [wide, fuel] = [builder.variable('i64'), builder.variable('i32')];
    // Every value that is folded into this is seen at the end, with no call to hide what the optimiser assumed.
    const digest = builder.variable('i32');
    const observe = (value) =>
      builder.assign(digest, compute('i32.add', compute('i32.mul', use(digest), i32(31)), value));
    // Each procedure leaves some kinds of statement out, since one call or store hides much.
    const kinds = ['observe', 'observe', 'assign', ...KINDS.filter(() => below(3) === 0)];
    if (isPrecompiled) kinds.push('arithmetic', 'arithmetic', 'narrow', 'early', 'late', 'late', 'copy');

    // A tree is replayed from the same throws of the dice, which is how it recurs.
    const recipes = Array.from({ length: 1 + below(3) }, () => below(3000));
    const recurring = () => {
      const resume = thrown + 1;
      thrown = pick(recipes);
      const value = tree(2, false);
      thrown = resume;
      return value;
    };
    const base = () => (below(3) ? use(vector) : i32(pick(vectors)));
    const index = () => (below(8) ? compute('i32.and', use(pick(words)), i32(LENGTH - 1)) : use(pick(words)));
    // Each gives an access and an address. Some reach the same memory without naming its zone.
    const place = () => {
      const { access, address } = pick(cells);
      return pick([
        () => [access, named(address)],
        () => [below(3) ? access : { ...WORD, narrow: 'u8' }, named(address)],
        () => [{ ...elements, offset: 8 + 4 * below(LENGTH) }, base()],
        () => [below(6) ? elements : { ...WORD, offset: 8 }, element(base(), index(), 2, onIndex)],
      ])();
    };
    function tree(depth, mayRecur = true) {
      const inner = () => tree(depth - 1, mayRecur);
      const roll = depth === 0 ? below(3) : 1 + below(mayRecur ? 18 : 9);
      if (roll === 0) return i32(pick([0, 1, 2, -1, 300]));
      if (roll < 3) return use(pick(words));
      if (roll < 6) return compute(pick(OPERATORS), inner(), inner());
      if (roll < 9) return load(...place());
      if (roll < 10) return below(2) ? check(use(pick(words)), onZero) : compute('i32.from_i64', use(wide));
      return recurring();
    }
    const called = () => call(pick(procedures), [tree(1), tree(1), base()]);
    const unknown = (type) => (type === 'i64' ? use(wide) : below(5) ? tree(1) : call(counter.procedure));
    const arithmetic = treeMaker({ below, pick }, unknown, () => bytes);
    /** With most of its values in variables of their own. */
    const scattered = (value) => {
      const own = value.args.length > 0 ? withArgs(value, value.args.map(scattered)) : value;
      return below(4) ? builder.keep(own) : own;
    };
    const maybeScattered = (value) => (below(2) ? scattered(value) : value);
    const early = [];
    const statements = {
      arithmetic() {
        if (below(4)) observe(maybeScattered(arithmetic('i32', 3)));
        else builder.assign(wide, maybeScattered(arithmetic('i64', 3)));
      },
      narrow() {
        const access = { type: 'i32', narrow: pick(['u8', 'u16']), offset: below(4), isUnaligned: true };
        builder.perform(store(access, compute('i32.and', tree(1), i32(pick([0xff, 0xffff]))), bytes));
      },
      // A value that is read only once, after other statements, and perhaps in another block.
      early: () => early.push(builder.keep(tree(below(3)))),
      late: () => observe(compute('i32.sub', early.pop() ?? tree(1), unknown('i32'))),
      copy: () => builder.assign(pick(words), use(pick(words))),
      observe: () => observe(tree(2)),
      assign: () => builder.assign(pick(words), below(2) ? tree(2) : i32(1 + below(3))),
      zero: () => builder.assign(pick(words), i32(0)),
      widen: () => builder.assign(wide, compute('i64.add', use(wide), compute('i64.from_i32_u', tree(1)))),
      check: () => builder.perform(below(4) ? check(use(pick(words)), onZero) : tree(2)),
      keep: () => builder.assign(pick(words), compute('i32.add', use(pick(words)), builder.keep(tree(2)))),
      store() {
        const [access, address] = place();
        builder.perform(store(access, tree(2), address));
      },
      print: () => print(tree(2), builder),
      once: () => builder.perform(call(once.procedure)),
      call: () => builder.assign(pick(words), procedures.length > 0 ? compute('i32.add', called(), tree(2)) : tree(1)),
    };
    function addStatements(most) {
      for (let count = below(most + 1); count > 0; count--) {
        builder.origin = { line: builder.origin.line + below(2), position: 0 };
        statements[pick(kinds)]();
      }
    }

    if (below(6) === 0) {
      // Small enough that it may need no frame.
      builder.returnIf(compute('i32.eq', use(vector), i32(vectors[0])), below(2) ? use(first) : tree(1));
      builder.return(
        procedures.length > 0 ? call(pick(procedures), builder.args) : compute('i32.sub', use(first), use(second)),
      );
      return procedures.push(builder.procedure);
    }
    const blocks = Array.from({ length: 2 + below(8) }, () => newBlock());
    const [end, handler] = [newBlock(), newBlock()];
    const isProtected = below(3) === 0;
    // A jump back goes by way of a block that counts the turns, so every cycle ends.
    const returns = new Map();
    const back = (block) => returns.get(block) ?? returns.set(block, newBlock()).get(block);
    for (const word of words.slice(2)) if (below(4)) builder.assign(word, i32(1 + below(3)));
    if (below(2)) builder.assign(wide, i64(5n));
    // These live throughout, and so push some variables out of the frame.
    const crowd = Array.from({ length: isCrowded && below(2) ? 115 : 0 }, () => builder.variable('i64'));
    builder.goto(blocks[0]);
    for (const [at, block] of blocks.entries()) {
      const target = () => (below(5) ? (blocks[at + 1 + below(3)] ?? end) : back(blocks[below(at + 1)]));
      builder.enter(block, isProtected && (at === 0 || below(4)) ? handler : undefined);
      addStatements(4);
      const roll = below(20);
      if (isPrecompiled && below(3) === 0) {
        // The way is chosen by a block that does nothing else.
        const [word, test] = [pick(words), newBlock()];
        builder.assign(word, below(2) ? i32(below(3)) : tree(1));
        addStatements(below(2));
        if (below(2)) builder.goto(test);
        else builder.branch(tree(1), test, target());
        builder.enter(test, block.handler);
        if (roll < 6) builder.end('switch', [use(word)], [0, 1, 2, 3, 4].map(target), [0, 1, 3, 2]);
        else
          builder.branch(
            roll < 12 ? use(word) : compute(pick(['i32.eq', 'i32.ne']), use(word), i32(0)),
            target(),
            target(),
          );
      } else if (roll < 6) builder.goto(target());
      else if (roll < 17) builder.branch(compute('i32.and', tree(1), i32(1 + below(2))), target(), target());
      else if (roll < 18) builder.branch(use(pick(words)), target(), target());
      else if (roll < 19) builder.end('switch', [tree(1)], [0, 1, 2, 3, 4].map(target), [2, 0, 1, 3]);
      else builder.end(below(2) ? 'return' : 'throw', [tree(1)]);
    }
    if (isProtected) {
      builder.enter(handler);
      observe(builder.keep(caught('i32')));
      observe(below(2) ? check(use(pick(words)), onZero) : use(pick(words)));
      addStatements(1);
      builder.goto(below(2) ? back(pick(blocks)) : end);
    }
    for (const [block, counting] of returns) {
      builder.enter(counting);
      builder.assign(fuel, compute('i32.add', use(fuel), i32(1)));
      builder.branch(compute('i32.gt_s', use(fuel), i32(6)), end, block);
    }
    builder.enter(end);
    addStatements(2);
    for (const each of crowd)
      builder.assign(wide, compute('i64.add', use(wide), compute('i64.mul', use(each), use(each))));
    print(use(digest), builder);
    for (const variable of [...words, wide]) if (below(3) === 0) print(use(variable), builder);
    builder.return(tree(1));
    return procedures.push(builder.procedure);
  }

  for (let count = 0; count < 4; count++) addProcedure();
  for (const procedure of [...procedures, ...procedures]) {
    const [trying, failed, after] = [newBlock(), newBlock(), newBlock()];
    main.goto(trying);
    main.enter(trying, failed);
    print(call(procedure, [i32(below(4)), i32(1 + below(3)), i32(pick(vectors))]));
    main.goto(after);
    main.enter(failed);
    print(caught('i32'));
    main.goto(after);
    main.enter(after);
  }
  for (let address = 8; address < memory.size; address += 4) print(load(WORD, i32(address)));
  main.return();
  if (isCrowded && seed % 2 === 0) program.overflow = overflowWindow(memory, 100);
  return program;
}

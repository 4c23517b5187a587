// What the flow analysis leaves out of an image, and what `svm inspect --why` says of the rest.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { svm } from '../support/commands.ts';
import { compileWithoutNames, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();
const SOURCE = `public class Zoo {
  interface Animal { int legs(); int age(); }
  static class Hen implements Animal { public int legs() { return 2; } public int age() { return 3; } }
  static class Cow implements Animal { public int legs() { return 4; } public int age() { return 9; } }
  static class Ghost { void haunt() { System.out.println("boo"); } }
  static class Pen {
    Animal animal; Ghost ghost; long neverRead; boolean isLocked; final int gates;
    Pen(Animal animal) { this.animal = animal; gates = 1; }
  }
  static boolean isVerbose;
  static int[] unread = {0x5eed1, 0x5eed2}, read = {0x5eed3, 0x5eed4};

  static void verbose() { System.out.println("verbose"); }
  static void locked() { System.out.println("locked"); }
  static void manyGates() { System.out.println("gates"); }
  static void lonely() { System.out.println("lonely"); }
  static void milk() { System.out.println("milk"); }
  static void third() { System.out.println("third"); }
  static void choose(int way) { switch (way) { case 1: System.out.println("first"); break; case 3: third(); } }

  public static void main(String[] args) {
    Pen pen = new Pen(new Hen());
    pen.neverRead = args.length;
    Animal cow = new Cow();
    new Ghost();
    System.out.println(pen.animal.legs() + cow.age() + read[args.length]);
    if (isVerbose) verbose();
    if (pen.isLocked) locked();
    if (pen.gates != 1) manyGates();
    if (pen.ghost != null) pen.ghost.haunt();
    if (pen.animal == null) lonely();
    if (pen.animal instanceof Cow) milk();
    choose(1);
  }
}`;
const RULED_OUT = ['verbose', 'locked', 'manyGates', 'lonely', 'milk', 'third'].map((name) => `Zoo.${name}`);
const here = (args: string) => svm(args.split(' '), { cwd: folder });
const methodsOf = ({ symbols }) => symbols.functions.map(({ name }) => name);
const fieldsOf = ({ symbols }) => symbols.fields.map(({ name }) => name).sort();

let zoo: ReturnType<typeof translated>;
beforeAll(() => {
  writeFileSync(join(folder, 'Zoo.java'), SOURCE);
  compileWithoutNames([join(folder, 'Zoo.java')], folder);
  zoo = translated(folder, 'Zoo');
});

test('what is left does what java does', () => {
  expect(runCode(zoo.code).output).toBe(runJava(folder, 'Zoo').output);
});

test('a virtual call links only the methods of the objects that reach it', () => {
  const ofAnimals = methodsOf(zoo).filter((name) => /^Zoo\$(Hen|Cow|Ghost)\.\w+$/.test(name));
  expect(ofAnimals.sort()).toEqual(['Zoo$Cow.age', 'Zoo$Hen.legs']);
});

test('branches on constants, on fields that never change, on nulls and on types link nothing', () => {
  expect(methodsOf(zoo).filter((name) => RULED_OUT.includes(name))).toEqual([]);
});

test('a field has no place if it is never read or never changes, and its data is left out', () => {
  expect(fieldsOf(zoo)).toEqual(['Zoo$Pen.animal', 'Zoo.read']);
  const holds = (word: number) => Buffer.from(zoo.code).includes(Buffer.from(Int32Array.of(word).buffer));
  expect([holds(0x5eed1), holds(0x5eed3)]).toEqual([false, true]);
});

test("for the debugger, the user's fields all stay, and so does the code that changing one would lead to", () => {
  const open = translated(folder, 'Zoo', { isForDebugger: true });
  expect(fieldsOf(open)).toEqual(expect.arrayContaining(['Zoo$Pen.neverRead', 'Zoo.isVerbose', 'Zoo.unread']));
  expect(methodsOf(open)).toEqual(expect.arrayContaining(RULED_OUT));
  const commands = 'break Zoo.main\nrun\nset Zoo.isVerbose = 1\ncontinue\n';
  expect(svm(['debug', 'Zoo.class'], { cwd: folder, input: commands }).output).toContain('verbose\n');
});

test('--why gives the chain to a method, with the object that a virtual call needs', () => {
  expect(here('inspect Zoo.class --why legs').output).toBe(
    'Zoo$Hen.legs() is linked:\n  the program starts Zoo.main(java.lang.String[])\n  calls Zoo$Hen.legs(), on a Zoo$Hen from Zoo.main\n',
  );
  expect(here('inspect Zoo.class --why Zoo.Ghost').output).toMatch(
    /starts Zoo.main.*\n {2}makes or reads a Zoo\$Ghost\n$/,
  );
});

test('--why follows the calls of an image, and names what is near to a name that is not there', () => {
  expect(here('build Zoo.class').status).toBe(0);
  expect(here('inspect Zoo.svm --why choose').output).toBe(
    'Zoo.choose is linked:\n  the program starts Zoo.main\n  calls Zoo.choose\n',
  );
  for (const program of ['Zoo.class', 'Zoo.svm']) {
    const { errors, status } = here(`inspect ${program} --why Zoo.chose`);
    expect(status).toBe(65);
    expect(errors).toMatch(/has no method or class Zoo.chose: .*did you mean "Zoo.choose"/);
  }
});

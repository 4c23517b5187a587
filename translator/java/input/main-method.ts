// Chooses where a program starts, by Java 25's rules (JLS 12.1.4): main(String[]) before main(),
// declared or inherited, static or not.

import { InputError } from '../../../src/errors.ts';
import { displayClass } from '../classfile/descriptors.ts';
import { Access, type JavaClass, type JavaMethod } from '../classfile/model.ts';
import { STATIC, syntheticClass, syntheticMethod, syntheticName } from '../desugar/code-builder.ts';
import type { Loader } from './loader.ts';

const WITH_ARGUMENTS = '([Ljava/lang/String;)V';
const MAX_LISTED = 8;

/** The classes that declare a main method. */
export function withMain(loader: Loader, classNames: readonly string[]): string[] {
  return classNames.filter((name) => loader.load(name)?.methods.some(isMain));
}

/** The one class among `candidates` that declares a main method. `program` names them in errors. */
export function onlyMainClass(loader: Loader, candidates: readonly string[], program: string): string {
  const mains = withMain(loader, candidates);
  if (mains.length === 1) return mains[0];
  if (mains.length === 0) throw new InputError(`${program} has no class with a main method.`);
  const listed = mains.slice(0, MAX_LISTED).map(displayClass).join(', ') + (mains.length > MAX_LISTED ? ', ...' : '');
  throw new InputError(`${program} has several classes with a main method: ${listed}. Choose one with --main.`);
}

export function findMain(loader: Loader, mainClass: JavaClass): JavaMethod | undefined {
  const wanted = (method: JavaMethod): boolean => isMain(method) && method.descriptor === WITH_ARGUMENTS;
  const usual = mainClass.methods.find(wanted);
  if (usual) return usual;
  const inherited = supertypesOf(loader, mainClass).flatMap(({ access, methods }) =>
    access & Access.interface ? methods.filter((method) => !(method.access & Access.static)) : methods,
  );
  const methods = [...mainClass.methods, ...inherited];
  return methods.find(wanted) ?? methods.find(isMain);
}

/** A `static void main(String[])` that starts the class as `java` would. */
export function entryPoint(loader: Loader, mainClass: JavaClass): JavaMethod {
  const shown = displayClass(mainClass.name);
  const main = findMain(loader, mainClass);
  if (!main) {
    throw new InputError(`The class ${shown} has no main method. Name the class that has one, or use --main.`);
  }
  const isStatic = (main.access & Access.static) !== 0;
  const isInherited = main.owner !== mainClass.name;
  if (isStatic && !isInherited && main.descriptor === WITH_ARGUMENTS) return main;
  if (!isStatic && !isConstructible(mainClass)) {
    throw new InputError(`The main method of ${shown} is not static, and new ${shown}() cannot be called.`);
  }

  const owner = syntheticName(mainClass.name, 'Launcher', 0);
  const launch = syntheticMethod({ owner, name: 'main', descriptor: WITH_ARGUMENTS, access: STATIC }, (code) => {
    if (!isStatic) code.construct(mainClass.name);
    if (main.descriptor === WITH_ARGUMENTS) code.load(0);
    code.invoke(isStatic ? 'static' : 'virtual', isStatic ? main.owner : mainClass.name, 'main', main.descriptor);
    code.return('V');
  });
  // Calling an inherited static main would not initialise the main class. Extending it does.
  const superName = isStatic && isInherited ? mainClass.name : 'java/lang/Object';
  loader.define(syntheticClass(owner, { superName, methods: [launch] }), 'user');
  return launch;
}

function isMain({ name, descriptor, access }: JavaMethod): boolean {
  return name === 'main' && (descriptor === WITH_ARGUMENTS || descriptor === '()V') && !(access & Access.private);
}

function isConstructible({ access, methods }: JavaClass): boolean {
  const usable = (method: JavaMethod): boolean =>
    method.name === '<init>' && method.descriptor === '()V' && !(method.access & Access.private);
  return !(access & Access.abstract) && methods.some(usable);
}

/** Nearest first. The java.* types are left out: none has a main, and loading them may open the JDK. */
function supertypesOf(loader: Loader, start: JavaClass): JavaClass[] {
  const found = new Set([start]);
  for (const { superName, interfaces } of found) {
    for (const name of [superName, ...interfaces]) {
      const supertype = name && !name.startsWith('java/') ? loader.load(name) : undefined;
      if (supertype) found.add(supertype);
    }
  }
  return [...found].slice(1);
}

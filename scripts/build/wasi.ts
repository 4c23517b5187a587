// Compiles the runtime of WASI, and translates each of its methods into assembly that an image can hold.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isLinkName, namesOf, printStatements, type Statement } from '../../src/assembler/index.ts';
import { filesUnder, replaceFile } from '../../tools/host/files.ts';
import { ROOT, RUNTIME, WASI_RUNTIME } from '../../tools/host/paths.ts';
import type { Type } from '../../translator/backend/ir/operators.ts';
import { parseMethodDescriptor } from '../../translator/java/classfile/descriptors.ts';
import { Access, type MemberRef } from '../../translator/java/classfile/model.ts';
import { readClass } from '../../translator/java/classfile/read-class.ts';
import { translateFragments } from '../../translator/java/index.ts';
import { namesUnder } from '../../translator/java/input/class-source.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { has } from '../../translator/java/link/classes.ts';
import type { BuiltRuntime, Method } from '../../translator/wasm/imports/runtime.ts';
import { inTemporaryFolder } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    compileSources(filesUnder(join(ROOT, 'translator', 'wasm', 'imports', 'runtime')), classes, RUNTIME);
    const classNames = namesUnder(classes, '.class');
    const declared = classNames.flatMap(
      (name) => readClass(readFileSync(join(classes, `${name}.class`)), name).methods,
    );
    const descriptors = new Map(declared.map((method) => [nameOf(method), method.descriptor]));
    const methods = translateFragments(classes, classNames, RUNTIME).flatMap((fragment): [string, Method][] =>
      fragment.kind === 'fragment' ? [[fragment.name, methodOf(fragment.body, descriptors.get(fragment.name))]] : [],
    );
    const functions = declared
      .filter((method) => has(method, Access.public))
      .map((method) => [importNameOf(method), nameOf(method)]);
    const runtime: BuiltRuntime = { methods: Object.fromEntries(methods), functions: Object.fromEntries(functions) };
    replaceFile(WASI_RUNTIME, JSON.stringify(runtime));
  });
}

const nameOf = ({ owner, name }: MemberRef): string => `${owner.slice(owner.lastIndexOf('/') + 1)}.${name}`;
const importNameOf = ({ owner, name }: MemberRef): string =>
  `${owner === 'wasi/ForC' ? 'salamander' : 'wasi_snapshot_preview1'}.${name.replace(/[A-Z]/g, '_$&').toLowerCase()}`;
const typeOf = (descriptor: string): Type => (descriptor === 'J' ? 'i64' : 'i32');

/** A helper of the back end's has no descriptor, and only other methods call it. */
function methodOf(body: readonly Statement[], descriptor = '()V'): Method {
  const { parameters, result } = parseMethodDescriptor(descriptor);
  return {
    parameters: parameters.map(typeOf),
    result: result === 'V' ? 'void' : typeOf(result),
    assembly: printStatements(body).replace(/^ +/gm, ''),
    callees: [...namesOf(body).free].filter((name) => !isLinkName(name)),
  };
}

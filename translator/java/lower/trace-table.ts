// The table that turns a return address into a method and a line, for stack traces. java.svm.Trace describes its form.

import type { TraceSite } from '../../backend/ir/program.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { runtimeName } from '../link/class-descriptions.ts';
import { has, type LinkedClass } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import type { ImageData } from './image-data.ts';

const HIDDEN = -1;

/** A trace starts after the calls that made its own exception. */
function makesException(owner: LinkedClass, methodName: string): boolean {
  return owner.supertypes.has('java/lang/Throwable') && ['<init>', 'fillInStackTrace'].includes(methodName);
}

/** Traces leave out the core and what the translator made. Only the making of a user's exception can throw another. */
export function isTraced(owner: LinkedClass, methodName: string): boolean {
  const { origin, hidden } = owner.file;
  return !hidden && (origin === 'user' || (origin === 'jdk' && !makesException(owner, methodName)));
}

export function writeTraceTable(sites: readonly TraceSite[], world: World, data: ImageData): void {
  const entries: [TraceSite['label'] | number, number][] = [[0, HIDDEN]];
  for (const [index, { label, procedure, line }] of sites.entries()) {
    const method = procedure && world.methods.get(procedure);
    if (procedure !== sites[index - 1]?.procedure)
      entries.push([label, method ? ~describe(method, world, data) : HIDDEN]);
    if (method) entries.push([label, line]);
  }
  const { memory } = data;
  data.set('firstSite', memory.size);
  for (const [label, value] of entries) {
    const address = memory.allocate(8);
    memory.setWord(address, label);
    memory.setWord(address + 4, value);
  }
  data.set('sitesEnd', memory.size);
}

/** Gives the address of the method's record. */
function describe(method: JavaMethod, world: World, { memory, shared, ids }: ImageData): number {
  const owner = world.classes.get(method.owner);
  const { module, sourceFile } = owner.file;
  const className = `${module ? `${module}/` : ''}${runtimeName(owner.name)}`;
  const place = has(method, Access.native) ? 'Native Method' : sourceFile;
  const texts = [className, method.name, place].map((text) => (text === undefined ? 0 : shared.text(text)));
  const made = makesException(owner, method.name) ? ids.instancesOf(owner.name) : [];
  if (made.length === 0) return memory.table(texts, 4);
  return memory.table([...texts, made[0] | (made[made.length - 1] << 16)], 4) + 1;
}

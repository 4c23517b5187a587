// The table that turns a return address into a method and a line, for stack traces. java.svm.Trace describes its form.

import type { TraceSite } from '../../backend/ir/program.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { runtimeName } from '../link/class-descriptions.ts';
import { has, type LinkedClass } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import type { ImageData } from './image-data.ts';

const RECORD_WORDS = 4;

/** A trace starts after the calls that made its own exception. */
function makesException(owner: LinkedClass, methodName: string): boolean {
  return owner.supertypes.has('java/lang/Throwable') && ['<init>', 'fillInStackTrace'].includes(methodName);
}

/** Traces leave out the core and what the translator made. Only the making of a user's exception can throw another. */
export function isTraced(owner: LinkedClass, methodName: string): boolean {
  const { origin, hidden } = owner.file;
  return !hidden && (origin === 'user' || (origin === 'jdk' && !makesException(owner, methodName)));
}

export function writeTraceTable(traced: readonly TraceSite[], world: World, data: ImageData): void {
  const { memory } = data;
  // The first site is address 0, and is not traced.
  const firstSite = memory.allocate(4 + 4 * traced.length);
  const lines = [0];
  const records = [firstSite, 0, 0, 0];
  const recordsAt = memory.size;
  const starts = traced.map(({ procedure }, index) => procedure !== traced[index - 1]?.procedure);
  memory.allocate(4 * RECORD_WORDS * (1 + starts.filter(Boolean).length));
  data.set('firstSite', firstSite);
  data.set('sitesEnd', recordsAt);
  data.set('recordsEnd', memory.size);
  for (let index = 0; index < traced.length; index++) {
    const { label, procedure, line } = traced[index];
    const site = firstSite + 4 * lines.length;
    memory.setWord(site, label);
    lines.push(line);
    if (!starts[index]) continue;
    const method = procedure && world.methods.get(procedure);
    records.push(site, ...(method ? describe(method, world, data) : [0, 0, 0]));
  }
  for (let index = 0; index < records.length; index++) memory.setWord(recordsAt + 4 * index, records[index]);
  data.set('lineOfSiteZero', memory.table(lines, 2) - firstSite / 2);
}

/** Gives the three texts of the method's record. */
function describe(method: JavaMethod, world: World, { memory, shared, ids }: ImageData): number[] {
  const owner = world.classes.get(method.owner);
  const { module, sourceFile } = owner.file;
  const className = shared.text(`${module ? `${module}/` : ''}${runtimeName(owner.name)}`);
  const place = has(method, Access.native) ? 'Native Method' : sourceFile;
  const file = place === undefined ? 0 : shared.text(place);
  const made = makesException(owner, method.name) ? ids.instancesOf(owner.name) : [];
  if (made.length === 0) return [className, shared.text(method.name), file];
  memory.table([made[0], made[made.length - 1]], 2);
  return [className, shared.newText(method.name) + 1, file];
}

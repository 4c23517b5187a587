// The table that turns a return address into a method and a line, for stack traces. java.svm.Trace describes its form.

import type { Assembly } from '../../backend/emit/assembly.ts';
import type { JavaMethod } from '../classfile/model.ts';
import type { LinkedClass } from '../link/classes.ts';
import { runtimeName } from './class-tables.ts';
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

export class TraceTable {
  private readonly entries: [string | number, number][] = [[0, HIDDEN]];
  private method: JavaMethod | undefined;
  private line = 0;

  constructor(
    private readonly assembly: Assembly,
    private readonly data: ImageData,
  ) {}

  /** An instruction of the current statement may start a frame. Without a method, traces leave this place out. */
  site(method: JavaMethod | undefined, owner: LinkedClass | undefined, line: number): void {
    if (method === this.method && (line === this.line || !method)) return;
    const label = `at${this.entries.length}`;
    this.assembly.labelStatement(label);
    if (method !== this.method) this.entries.push([label, method && owner ? ~this.describe(method, owner) : HIDDEN]);
    if (method) this.entries.push([label, line]);
    this.method = method;
    this.line = line;
  }

  finish(): void {
    const { memory, aliases } = this.data;
    aliases.set('@firstSite', memory.size);
    for (const [label, value] of this.entries) {
      const address = memory.allocate(8);
      memory.setWord(address, label);
      memory.setWord(address + 4, value);
    }
    aliases.set('@sitesEnd', memory.size);
  }

  private describe({ name }: JavaMethod, owner: LinkedClass): number {
    const { memory, ids } = this.data;
    const { module, sourceFile } = owner.file;
    const className = `${module ? `${module}/` : ''}${runtimeName(owner.name)}`;
    const texts = [className, name, sourceFile].map((text) => (text === undefined ? 0 : memory.text(text)));
    const made = makesException(owner, name) ? ids.instancesOf(owner.name) : [];
    if (made.length === 0) return memory.table(texts, 4);
    return memory.table([...texts, made[0] | (made[made.length - 1] << 16)], 4) + 1;
  }
}

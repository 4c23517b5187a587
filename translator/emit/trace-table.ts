// The table that turns a return address into a method and a line, for stack traces. java.svm.Trace describes its form.

import type { JavaMethod } from '../classfile/model.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { Assembly } from './assembly.ts';
import { runtimeName } from './class-tables.ts';
import type { ImageData } from './image-data.ts';

const HIDDEN = -1;

export class TraceTable {
  private readonly entries: [string, number][] = [];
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

  private describe({ name }: JavaMethod, { file }: LinkedClass): number {
    const { memory } = this.data;
    return memory.table(
      [runtimeName(file.name), name, file.sourceFile ?? 'Unknown Source'].map((text) => memory.text(text)),
      4,
    );
  }
}

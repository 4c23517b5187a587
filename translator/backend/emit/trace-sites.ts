// Labels the places where a procedure's line changes, as far as return addresses can tell, for stack traces.

import type { Procedure } from '../ir/nodes.ts';
import type { TraceSite } from '../ir/program.ts';
import type { Assembly } from './assembly.ts';

export class TraceSites {
  readonly all: TraceSite[] = [];

  constructor(private readonly assembly: Assembly) {}

  /** The next instruction may start a frame. */
  note(from: Procedure | undefined, line: number): void {
    const procedure = from?.source?.isTraced ? from : undefined;
    const last = this.all.at(-1);
    if (procedure === last?.procedure && (!procedure || line === last?.line)) return;
    const label = this.assembly.unique('at');
    this.assembly.labelStatement(label);
    this.all.push({ label, procedure, line });
  }
}

// The labels by which code refers to procedures and to named values. A procedure is *reached* once it has one.

import { type Label, LabelGroup, type Target } from '../../../src/assembler/packed.ts';
import type { NamedValue, Procedure } from '../ir/nodes.ts';

export class References {
  readonly labels = new LabelGroup();
  /** It grows as they are written, so what only dead code calls is left out. */
  readonly reached = new Map<Procedure, Target>();
  readonly values = new Map<NamedValue, Label>();
  /** By the failure of a `depthLimit`: the label of the code that calls it, which is written last. */
  readonly tooDeep = new Map<Procedure, Label>();

  procedure(procedure: Procedure): Target {
    let target = this.reached.get(procedure);
    if (target === undefined) {
      target = procedure.assembly ? (procedure.label as string) : this.labels.add(procedure.name);
      this.reached.set(procedure, target);
    }
    return target;
  }

  value(named: NamedValue): Label {
    return this.values.get(named) ?? this.newLabel(this.values, named, named.name);
  }

  overflow(failure: Procedure): Label {
    return this.tooDeep.get(failure) ?? this.newLabel(this.tooDeep, failure, '<overflow>');
  }

  private newLabel<Key>(labels: Map<Key, Label>, key: Key, name: string): Label {
    const label = this.labels.add(name);
    labels.set(key, label);
    return label;
  }
}

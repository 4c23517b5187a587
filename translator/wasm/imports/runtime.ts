// The runtime as the build leaves it, and the choice of what an image needs of it.

import { readFileSync } from 'node:fs';
import { GENERATED, linkName, parse, type Statement } from '../../../src/assembler/index.ts';
import type { Procedure, ResultType } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { newProcedure } from '../../backend/ir/procedures.ts';

export interface Method {
  readonly parameters: readonly Type[];
  readonly result: ResultType;
  /** It is left as text, since an image needs few of them. */
  readonly assembly: string;
  readonly callees: readonly string[];
}

export interface BuiltRuntime {
  /** By names such as `Clocks.clockTimeGet`. */
  readonly methods: Readonly<Record<string, Method>>;
  /** The method for each function that a module may import, by names such as `wasi_snapshot_preview1.fd_write`. */
  readonly functions: Readonly<Record<string, string>>;
}

export const readRuntime = (path: string): BuiltRuntime => JSON.parse(readFileSync(path, 'utf8'));

/** The methods that one image holds. Each method of a *variant*, which is a class, stands in for any of its name. */
export class Selection {
  private readonly included = new Set<string>();
  private readonly assembly: Statement[] = [];

  constructor(
    private readonly runtime: BuiltRuntime,
    private readonly variants: readonly string[],
  ) {}

  /** Adds the method, and all that it calls. */
  procedure(name: string): Procedure {
    const chosen = this.include(name);
    const { parameters, result } = this.runtime.methods[chosen];
    const label = labelOf(chosen);
    return { ...newProcedure(chosen, parameters, result), label, assembly: this.assembly, isQuiet: true };
  }

  /** Whether it has any method of this class, so far. */
  uses(className: string): boolean {
    return [...this.included].some((name) => name.startsWith(`${className}.`));
  }

  /** Gives the procedures their code, once all have been asked for. `beneath` is any other code that they call. */
  finish(beneath: readonly Statement[]): void {
    const body = [...this.included].flatMap((name): Statement[] => {
      const { assembly, callees } = this.runtime.methods[name];
      const labels = new Map(callees.map((callee) => [callee, labelOf(this.choose(callee))]));
      return [
        { kind: 'function', ...GENERATED, name: `wasi.${name}` },
        { kind: 'label', ...GENERATED, name: labelOf(name) },
        ...parse(assembly, { file: '<wasi>' }).map((statement) => relabel(statement, labels)),
      ];
    });
    this.assembly.push({ kind: 'namespace', ...GENERATED, body }, ...beneath);
  }

  private choose(name: string): string {
    const ending = name.slice(name.indexOf('.'));
    return this.variants.map((variant) => variant + ending).find((each) => each in this.runtime.methods) ?? name;
  }

  private include(name: string): string {
    const chosen = this.choose(name);
    if (this.included.has(chosen)) return chosen;
    this.included.add(chosen);
    for (const callee of this.runtime.methods[chosen].callees) this.include(callee);
    return chosen;
  }
}

const labelOf = (name: string): string => linkName(`wasi.${name}`);

function relabel(statement: Statement, labels: ReadonlyMap<unknown, string>): Statement {
  if (statement.kind !== 'instruction') return statement;
  return { ...statement, operands: statement.operands.map((operand) => labels.get(operand) ?? operand) };
}

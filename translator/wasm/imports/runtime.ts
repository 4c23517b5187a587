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
  /** The name of the method for each function of WASI. */
  readonly functions: Readonly<Record<string, string>>;
}

export const readRuntime = (path: string): BuiltRuntime => JSON.parse(readFileSync(path, 'utf8'));

/** The methods that one image holds. */
export class Selection {
  private readonly body: Statement[] = [];
  private readonly assembly: readonly Statement[];
  private readonly included = new Set<string>();
  private readonly procedures = new Map<string, Procedure>();

  /** A method of one of the `variants`, which are classes, stands in for any other of the same name. */
  constructor(
    private readonly runtime: BuiltRuntime,
    private readonly variants: readonly string[],
    beneath: readonly Statement[] = [],
  ) {
    this.assembly = [{ kind: 'namespace', ...GENERATED, body: this.body }, ...beneath];
  }

  procedure(name: string): Procedure {
    const chosen = this.include(name);
    let procedure = this.procedures.get(chosen);
    if (!procedure) {
      const { parameters, result } = this.runtime.methods[chosen];
      const label = labelOf(chosen);
      procedure = { ...newProcedure(chosen, parameters, result), label, assembly: this.assembly, isQuiet: true };
      this.procedures.set(chosen, procedure);
    }
    return procedure;
  }

  /** Whether the image has any method of this class, so far. */
  uses(className: string): boolean {
    return [...this.included].some((name) => name.startsWith(`${className}.`));
  }

  /** Gives the name of the method that was chosen. */
  private include(name: string): string {
    const { methods } = this.runtime;
    const ending = name.slice(name.indexOf('.'));
    const chosen = this.variants.map((variant) => variant + ending).find((each) => each in methods) ?? name;
    if (this.included.has(chosen)) return chosen;
    this.included.add(chosen);
    const { assembly, callees } = methods[chosen];
    const labels = new Map(callees.map((callee) => [callee, labelOf(this.include(callee))]));
    this.body.push(
      { kind: 'function', ...GENERATED, name: `wasi.${chosen}` },
      { kind: 'label', ...GENERATED, name: labelOf(chosen) },
      ...parse(assembly, { file: '<wasi>' }).map((statement) => relabel(statement, labels)),
    );
    return chosen;
  }
}

const labelOf = (name: string): string => linkName(`wasi.${name}`);

function relabel(statement: Statement, labels: ReadonlyMap<unknown, string>): Statement {
  if (statement.kind !== 'instruction') return statement;
  return { ...statement, operands: statement.operands.map((operand) => labels.get(operand) ?? operand) };
}

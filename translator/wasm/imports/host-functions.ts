// The imports that are the host's functions. Each is looked for when it is first called.

import { Status } from '../../../src/requests.ts';
import { call, compute, i32, load, store, WORD } from '../../backend/ir/expressions.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import { Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Failures } from '../lower/linkage.ts';
import { failUnless, onlyIf } from '../lower/support.ts';
import type { NumberType, ValueType } from '../module/model.ts';
import { type Import, refuse, shown } from './imported.ts';
import { Site, State } from './layout.ts';
import type { Selection } from './runtime.ts';

const LETTERS: Readonly<Record<NumberType, string>> = { i32: 'i', i64: 'l', f32: 'f', f64: 'd' };
/** A procedure has room for this many of any type. */
const MOST_PARAMETERS = 100;
const LARGEST_VALUE = 8;

const isNumber = (type: ValueType): type is NumberType => type in LETTERS;
const bytesOf = (type: NumberType): number => (type === 'i64' || type === 'f64' ? 8 : 4);
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

export class HostFunctions {
  /** The arguments of a call, and then its result. */
  private readonly values: number;

  constructor(
    imports: readonly Import[],
    private readonly selection: Selection,
    private readonly statics: StaticMemory,
    private readonly failures: Failures,
  ) {
    const most = imports.reduce((count, { fn }) => Math.max(count, fn.signature.params.length, 1), 0);
    this.values = statics.allocate(LARGEST_VALUE * most);
  }

  procedureFor(imported: Import): Procedure {
    const { values, selection, failures } = this;
    const { params, result } = typesOf(imported);
    const name = shown(imported.name);
    const builder = new Builder({ ...newProcedure(name, params, result ?? 'void'), isQuiet: true });
    let length = 0;
    for (const [index, type] of params.entries()) {
      builder.perform(store({ type, offset: 0 }, builder.args[index], i32(values + length)));
      length += bytesOf(type);
    }
    const signature = `${params.map((type) => LETTERS[type]).join('')}:${result ? LETTERS[result] : 'v'}`;
    const site = this.siteFor(`${signature}\0${imported.name}`);
    const status = builder.keep(call(selection.procedure('Functions.call'), [i32(site), i32(values), i32(length)]));
    onlyIf(builder, status, () => {
      failUnless(
        builder,
        compute('i32.ne', status, i32(Status.notFound)),
        failures.of(`the host has no function ${name}`),
      );
      const threw = encode(`the host's function ${name} failed: `);
      const args = [status, i32(this.statics.table(threw, 1)), i32(threw.length)];
      const textLength = builder.keep(call(selection.procedure('Functions.explain'), args));
      builder.perform(call(failures.withText, [load(WORD, i32(State.head)), textLength]));
    });
    builder.return(...(result ? [load({ type: result, offset: 0 }, i32(values))] : []));
    return builder.procedure;
  }

  private siteFor(wanted: string): number {
    const text = encode(wanted);
    const site = this.statics.allocate(Site.text);
    this.statics.setWord(site + Site.length, text.length);
    this.statics.table(text, 1);
    return site;
  }
}

function typesOf(imported: Import): { params: NumberType[]; result: NumberType | undefined } {
  const { params, results } = imported.fn.signature;
  const other = [...params, ...results].find((type) => !isNumber(type));
  if (other) refuse(imported, `with ${other}, and a host's function takes and gives only numbers`);
  if (results.length > 1) refuse(imported, `with ${results.length} results, and a host's function gives at most one`);
  if (params.length > MOST_PARAMETERS)
    refuse(imported, `with ${params.length} parameters, and a host's function takes at most ${MOST_PARAMETERS}`);
  return { params: params.filter(isNumber), result: results.find(isNumber) };
}

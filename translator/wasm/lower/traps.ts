// A trap is code in the image, so it says the same on every machine: its cause, and the functions that were running.
//
// The program is over by then. So the texts lie only in the code, cost nothing until they are wanted, and are then
// written over whatever memory held.

import type { Label } from '../../../src/assembler/packed.ts';
import { call, compute, i32, instruction, load, named, use, WORD } from '../../backend/ir/expressions.ts';
import type { DataRun, Expression, NamedValue, Procedure } from '../../backend/ir/nodes.ts';
import { type Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { TraceSite } from '../../backend/ir/program.ts';
import { Fixed } from './layout.ts';
import type { Failures } from './linkage.ts';
import { onlyIf, repeatWhile, type Support } from './support.ts';
import { Entry, traceTable, wordsOfBytes } from './trace-table.ts';

/** In the words of the specification's tests. */
export const Cause = {
  unreachable: 'unreachable',
  divisionByZero: 'integer divide by zero',
  overflow: 'integer overflow',
  notANumber: 'invalid conversion to integer',
  outsideMemory: 'out of bounds memory access',
  outsideTable: 'out of bounds table access',
  noElement: 'undefined element',
  nullElement: 'uninitialized element',
  wrongSignature: 'indirect call type mismatch',
  tooDeep: 'call stack exhausted',
  uncaught: 'uncaught exception',
} as const;

const TRAP_STATUS = 70;
const MOST_FRAMES_SHOWN = 20;
const DATA_BYTES = 16;
const LONGEST_CAUSE = 15 * DATA_BYTES;

/** Static memory reaches at least this far, so that there is room for a cause. */
export const CAUSE_END = Fixed.end + LONGEST_CAUSE;

const plus = (value: Expression, amount: number): Expression => compute('i32.add', value, i32(amount));
const byteAt = (address: Expression, offset = 0): Expression => load({ type: 'i32', narrow: 'u8', offset }, address);
const withAccumulator = (name: string, byte: Expression): Expression =>
  instruction(name, 'void', [instruction('stk32 accset', 'void', [byte])]);

export class Traps implements Failures {
  readonly withText: Procedure;
  private readonly runs: DataRun[] = [];
  private readonly tableEnd: NamedValue = { name: '@traceEnd', value: Fixed.end };
  private readonly loadTable: Procedure = {
    ...newProcedure('<trace table>', [], 'void'),
    isQuiet: true,
    data: this.runs,
  };

  constructor(private readonly support: Support) {
    this.withText = support.get('trap', ['i32', 'i32'], 'void', (builder, [text, length]) => {
      this.say(builder, 'trap: ');
      builder.perform(call(this.print(), [text, compute('i32.add', text, length)]));
      const hasRoom = instruction('mem reserve', 'i32', [plus(named(this.tableEnd), DATA_BYTES)]);
      onlyIf(builder, hasRoom, () => this.printCallers(builder));
      this.say(builder, '\n');
      builder.perform(withAccumulator('sys exit', i32(TRAP_STATUS)));
    });
    this.withText.neverReturns = true;
  }

  of(cause: string): Procedure {
    const failure = this.support.get(`trap: ${cause}`, [], 'void', (builder) => {
      const bytes = new TextEncoder().encode(cause).subarray(0, LONGEST_CAUSE);
      const words = wordsOfBytes(bytes);
      let address = i32(Fixed.end);
      for (let at = 0; at < words.length; at += 4)
        address = instruction('mem data', 'i32', [address], ...[0, 1, 2, 3].map((each) => words[at + each] ?? 0));
      builder.perform(address);
      builder.return(call(this.withText, [i32(Fixed.end), i32(bytes.length)]));
    });
    failure.neverReturns = failure.isTransparent = true;
    return failure;
  }

  recordSites(sites: readonly TraceSite[]): void {
    const words: (number | Label)[] = traceTable(sites);
    this.runs.push({ address: Fixed.end, words });
    this.tableEnd.value = Fixed.end + 4 * words.length;
  }

  private say(builder: Builder, text: string): void {
    for (const letter of text) builder.perform(withAccumulator('sys err', i32(letter.charCodeAt(0))));
  }

  /** Takes where a text starts and ends, and leaves out its zeros. */
  private print(): Procedure {
    return this.support.get('trap text', ['i32', 'i32'], 'void', (builder, [at, end]) => {
      repeatWhile(
        builder,
        () => compute('i32.lt_s', at, end),
        () => {
          const byte = builder.keep(byteAt(at));
          onlyIf(builder, byte, () => builder.perform(withAccumulator('sys err', byte)));
          builder.assign(builder.procedure.parameters[0], plus(at, 1));
        },
      );
      builder.return();
    });
  }

  /** The innermost first. A frame of a support procedure has no name, and is left out. */
  private printCallers(builder: Builder): void {
    const [level, left, entry, name, line] = [0, 0, 0, 0, 0].map(() => builder.variable('i32'));
    const endOf = (at: Expression): Expression => compute('i32.add', at, byteAt(at, Entry.length));
    const printEntry = (at: Expression): void => builder.perform(call(this.print(), [plus(at, Entry.text), endOf(at)]));
    builder.perform(call(this.loadTable));
    builder.assign(level, instruction('flow depth', 'i32', []));
    builder.assign(left, i32(MOST_FRAMES_SHOWN));
    repeatWhile(
      builder,
      () => use(level),
      () => {
        builder.assign(level, plus(use(level), -1));
        const address = builder.keep(instruction('flow caller', 'i32', [use(level)]));
        builder.assign(entry, i32(Fixed.end));
        builder.assign(name, i32(0));
        repeatWhile(
          builder,
          () => compute('i32.lt_s', load(WORD, use(entry)), address),
          () => {
            builder.assign(line, use(entry));
            onlyIf(builder, compute('i32.eq', byteAt(use(entry), Entry.isLine), i32(0)), () =>
              builder.assign(name, use(entry)),
            );
            builder.assign(entry, endOf(use(entry)));
          },
        );
        onlyIf(builder, use(name), () =>
          onlyIf(builder, byteAt(use(name), Entry.text), () => {
            this.say(builder, '\n  at ');
            printEntry(use(name));
            onlyIf(builder, compute('i32.ne', use(line), use(name)), () => printEntry(use(line)));
            builder.assign(left, plus(use(left), -1));
            onlyIf(builder, compute('i32.eq', use(left), i32(0)), () => builder.assign(level, i32(0)));
          }),
        );
      },
    );
  }
}

// Runs the IR as it stands, straight from what nodes.ts says of it. Of instructions, it knows only those that print.

import { OPERATORS } from '../../translator/backend/ir/operators.ts';
import { apply } from './meanings.ts';

const METHODS = { s8: 'Int8', u8: 'Uint8', s16: 'Int16', u16: 'Uint16', i32: 'Int32', ref: 'Int32', i64: 'BigInt64' };

class Thrown {
  constructor(word) {
    this.word = word;
  }
}

/** Gives the words that the program prints. */
export function evaluate({ entry, memory }) {
  const view = new DataView(Int32Array.from({ length: memory.size / 4 }, (_, index) => memory.words[index]).buffer);
  const output = [];

  function run(procedure, given) {
    const values = procedure.variables.map(({ type }) => (type === 'i64' ? 0n : 0));
    for (const [index, { id }] of procedure.parameters.entries()) values[id] = given[index];
    let thrown: Thrown;

    function of(node) {
      const args = node.args.map(of);
      const [a, b] = args;
      const method = METHODS[node.access?.narrow ?? node.access?.type];
      // biome-ignore format: a line per operation
      switch (node.op) {
        case 'constant': return node.bits;
        case 'named': return node.named.value;
        case 'variable': return values[node.variable.id];
        case 'compute': return apply(node.operator, OPERATORS[node.operator], args);
        case 'retype': return a;
        case 'load': return view[`get${method}`](a + node.access.offset, true);
        case 'store': return view[`set${method}`](b + node.access.offset, a, true);
        case 'check': return a || run(node.failure, []);
        case 'element': return b >>> 0 < view.getUint32(a + 4, true) ? a + (b << node.shift) : run(node.failure, args);
        case 'call': return run(node.callee, args);
        case 'caught': return thrown.word;
        default: return node.instruction.name === 'OUT' ? output.push(a) : a;
      }
    }

    for (let [block] = procedure.blocks; ; ) {
      const { statements, ending, successors, handler } = block;
      try {
        for (const { target, value } of statements) {
          const result = of(value);
          if (target) values[target.id] = result;
        }
        const [arg] = ending.args.map(of);
        if (ending.op === 'return') return arg;
        if (ending.op === 'throw') throw new Thrown(arg);
        if (ending.op === 'switch') block = successors.at(ending.keys.indexOf(arg));
        else block = successors[ending.op === 'branch' && arg === 0 ? 1 : 0];
      } catch (error) {
        if (!(error instanceof Thrown && handler)) throw error;
        thrown = error;
        block = handler;
      }
    }
  }

  run(entry, []);
  return [...new Int32Array(Uint8Array.from(output).buffer)];
}

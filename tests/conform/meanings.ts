// What each instruction does in the model, from the specification. A meaning gets the machine, and its operands and
// inputs by their names in the table. It computes with the numbers as they come, so a wrong sign has its effect.

import { FAMILIES } from '../../src/instructions.ts';
import { Handle, Head, Service, Status } from '../../src/requests.ts';

const shifted = (a, count) => Math.floor(a / 2 ** (count & 31));
const divisor = (m, b) => {
  m.require(Number(b) !== 0);
  return b;
};
const jumpIf = (m, condition, target) => void (condition && m.jump(target));
const setAccumulator = (m, byte) => {
  if (m.does('set the accumulator')) m.accumulator = m.see('new accumulator', 8, byte & 255) & 255;
};
const accumulator = (m) => m.see('accumulator', 8, m.accumulator);

const isImplemented = (m, { family, number }) =>
  (m.does('count what is provided') && m.provided.has(256 * family + number)) ||
  (m.does('count what is bound') && m.bindings.has(256 * family + number));

const uni = {
  OUT: (m) => void m.output.push(accumulator(m)),
  IN(m) {
    const hasRead = m.inputAt < m.input.length;
    if (m.does('note the read')) m.hasRead = hasRead;
    if (hasRead) setAccumulator(m, m.input[m.inputAt]);
    if (m.does('advance')) m.inputAt++;
  },
  BIND: (m, { family, number, target }) => void m.bindings.set(256 * family + number, target),
  JIMPL: (m, values) => jumpIf(m, isImplemented(m, values), values.target),
  JNIMPL: (m, values) => jumpIf(m, !isImplemented(m, values), values.target),
  OPCOPY(m, { start, count, target }) {
    m.require(start >= 0 && count >= 0 && start + count <= m.saved.length);
    const bytes = m.saved.slice(start, start + count).map((byte) => m.see('byte', 8, byte));
    m.patch(target, m.does('keep the order') ? bytes : bytes.reverse());
  },
  EPCCOPY(m, { count, target }) {
    const epc = m.see('EPC', 32, m.epc);
    const bytes = Array.from({ length: count }, (_, index) => (index < 4 ? epc >>> (8 * index) : 0));
    m.patch(target, m.does('keep the order') ? bytes : bytes.reverse());
  },
  BREAK() {},
};

const cell = (m, name, address) => m.see(name, 32, m.cells.get(address) ?? 0);
const setCell = (m, name, address, value) => {
  if (m.does(`write ${name}`)) m.cells.set(address, m.see(name, 32, value >>> 0) >>> 0);
};
const onCells =
  (compute) =>
  (m, { a, b, c }) =>
    setCell(m, '[c]', c, compute(cell(m, '[a]', a), b === undefined ? 0 : cell(m, '[b]', b)));

const dmm32 = {
  ADD: onCells((a, b) => a + b),
  SUB: onCells((a, b) => a - b),
  MUL: onCells(Math.imul),
  DIV(m, { a, b, q, r }) {
    const [x, y] = [cell(m, '[a]', a), divisor(m, cell(m, '[b]', b))];
    setCell(m, '[q]', q, x / y);
    setCell(m, '[r]', r, x % y);
  },
  JMPEQ: (m, { a, b, target }) => jumpIf(m, cell(m, '[a]', a) === cell(m, '[b]', b), target),
  JMPGR: (m, { a, b, target }) => jumpIf(m, cell(m, '[a]', a) > cell(m, '[b]', b), target),
  SHL: onCells((a, b) => a << b),
  SHR: onCells(shifted),
  REV: onCells((a) => Number.parseInt([...(a >>> 0).toString(2).padStart(32, '0')].reverse().join(''), 2)),
  OR: onCells((a, b) => a | b),
  AND: onCells((a, b) => a & b),
  XOR: onCells((a, b) => a ^ b),
  NOT: onCells((a) => ~a),
  COPY: onCells((a) => a),
  LOAD: (m, { a, c }) => setCell(m, '[c]', c, m.cells.get(cell(m, 'pointer', a)) ?? 0),
  STORE: (m, { a, c }) => setCell(m, '[[c]]', cell(m, 'pointer', c), m.cells.get(a) ?? 0),
  IMM: (m, { k, c }) => setCell(m, '[c]', c, k),
  ACCSET: (m, { a }) => setAccumulator(m, m.cells.get(a) ?? 0),
  ACCGET: (m, { c }) => setCell(m, '[c]', c, accumulator(m)),
};

const register = (m, name) => m.see(name, 16, m.registers[name]);
const setRegister = (m, name, value) => {
  if (m.does(`write ${name}`)) m.registers[name] = m.see(`new ${name}`, 16, value & 0xffff) & 0xffff;
};
const onRegisters = (compute) => (m) => setRegister(m, 'A', compute(register(m, 'A'), register(m, 'C')));
const transfers = ['AB', 'AC', 'BA', 'BC', 'CA', 'CB'].map(([from, to]) => [
  `T${from}${to}`,
  (m) => setRegister(m, to, m.registers[from]),
]);
const loads = [...'ABC'].map((name) => [`LD${name}`, (m, { k }) => setRegister(m, name, k)]);
/** REG16's cells share the table with DMM32's, well away from them. */
function cell16(m) {
  const address = register(m, 'B');
  m.require(address >= 0 && address < 0x10000);
  return 2 ** 40 + address;
}

const reg16 = {
  ...Object.fromEntries([...transfers, ...loads]),
  LDI: (m) => setRegister(m, 'A', m.cells.get(cell16(m)) ?? 0),
  STI: (m) => void m.cells.set(cell16(m), register(m, 'A') & 0xffff),
  BZE: (m, { target }) => jumpIf(m, register(m, 'A') === 0, target),
  ADD: onRegisters((a, c) => a + c),
  SUB: onRegisters((a, c) => a - c),
  AND: onRegisters((a, c) => a & c),
  OR: onRegisters((a, c) => a | c),
  XOR: onRegisters((a, c) => a ^ c),
  SHL: (m) => setRegister(m, 'A', register(m, 'A') << 1),
  SHR: (m) => setRegister(m, 'A', register(m, 'A') >> 1),
  ACCSET: (m) => setAccumulator(m, m.registers.A),
  ACCGET: (m) => setRegister(m, 'A', accumulator(m)),
};

/** References and places are opaque, so here they use all their bits. */
const OPAQUE = 0x89ab_0180 | 0;
const MOST_BYTES = 1 << 26;

function slotAt(m, slot) {
  m.require(slot >= 0 && slot < 256 && (slot < m.frame.size || slot >= 224));
  return slot >= 224 ? slot : m.frame.base + slot;
}
const load = (m, slot) => m.slots[slotAt(m, slot)] ?? 0;
const store = (m, slot, value, site = 'write') => {
  if (m.does(site)) m.slots[slotAt(m, slot)] = value | 0;
};
function array(m, ref, index?) {
  const found = m.arrays[ref - OPAQUE];
  m.require(found && (index === undefined || index in found));
  return found;
}
const unchanged = () => undefined;
const branch =
  (holds) =>
  (m, { a, b, target }) =>
    jumpIf(m, holds(a, b), target);
const computing =
  (compute) =>
  (m, { a, b, A, B }) =>
    compute(a ?? A, b ?? B, m);

const stk32 = {
  CONST: unchanged,
  LOAD: (m, { slot }) => load(m, slot),
  ALOAD: (m, { ref, index }) => array(m, ref, index)[index],
  STORE: (m, { slot, a }) => store(m, slot, a),
  ASTORE(m, { ref, index, a }) {
    if (m.does('write')) array(m, ref, index)[index] = a;
  },
  POP: unchanged,
  DUP: unchanged,
  DUPx1: unchanged,
  DUPx2: unchanged,
  SWAP: unchanged,
  ADD: computing((a, b) => a + b),
  SUB: computing((a, b) => a - b),
  MUL: computing(Math.imul),
  DIV: computing((a, b, m) => a / divisor(m, b)),
  REM: computing((a, b, m) => Math.abs(a) % Math.abs(divisor(m, b))),
  NEG: computing((a) => -a),
  SHL: computing((a, b) => a << b),
  SHR: computing(shifted),
  USHR: computing((a, b) => a >>> b),
  AND: computing((a, b) => a & b),
  OR: computing((a, b) => a | b),
  XOR: computing((a, b) => a ^ b),
  IFEQ: branch((a, b) => a === b),
  IFNE: branch((a, b) => a !== b),
  IFLT: branch((a, b) => a < b),
  IFLE: branch((a, b) => a <= b),
  IFGT: branch((a, b) => a > b),
  IFGE: branch((a, b) => a >= b),
  GOTO: branch(() => true),
  NEWARRAY(m, { count }) {
    m.require(count >= 0 && 4 * count < MOST_BYTES);
    const made = new Int32Array(count);
    return OPAQUE + m.arrays.push(m.does('clear') ? made : made.fill(-1)) - 1;
  },
  ARRAYLENGTH: (m, { ref }) => array(m, ref).length,
  ACCSET: (m, { a }) => setAccumulator(m, a),
  ACCGET: accumulator,
};

function call(m, target, mayReturn) {
  if (m.does('suspend')) {
    const { frame } = m;
    frame.back = m.see('return address', 32, m.next);
    frame.mayReturn = mayReturn;
    m.frames.push(frame);
    const handler = m.does('start with no handler') ? undefined : frame.handler;
    m.frame = { base: Math.max(256, frame.base + frame.size), size: 0, roots: 0, handler, back: 0, mayReturn };
  }
  m.jump(target);
}
function resume(m) {
  m.require(m.frames.length > 0);
  const frame = m.frames.at(-1);
  if (m.does('end the frame')) m.frame = m.frames.pop();
  return frame;
}
function fail(m, drop, target, passed = []) {
  m.require(drop >= 0);
  if (m.does('drop')) for (let left = drop; left > 0; left--) m.pop();
  if (passed.length > 0 && m.does('pass base and index')) m.stack.push(...passed.map((word) => word | 0));
  call(m, target, false);
  return null;
}
function suspended(m, level) {
  m.require(level in m.frames);
  return m.frames[level];
}
function root(m, place) {
  m.require(place - OPAQUE >= 0 && place - OPAQUE < m.frame.base);
  return place - OPAQUE;
}

const testing = (holds) => computing((a, b) => Number(holds(a, b)));
const selecting = (_, { a, b, A, B, c }) => (c !== 0 ? (a ?? A) : (b ?? B));

const flow = {
  CALL: (m, { target }) => call(m, target, true),
  ENTER(m, { slots, roots }) {
    m.require(roots >= 0 && roots <= slots && slots <= 224);
    m.frame.size = slots;
    m.frame.roots = roots;
    if (m.does('clear the roots')) for (let slot = 0; slot < roots; slot++) m.slots[m.frame.base + slot] = 0;
  },
  RETURN(m) {
    const { back, mayReturn } = resume(m);
    m.require(mayReturn);
    m.jump(m.see('return address', 32, back));
  },
  TABLE: (m, { count, target, index }) =>
    m.jump(index < count ? m.see('entry', 32, m.next + index * (3 + m.lastWidth)) : target),
  ADDRESS: (_, { target }) => target,
  JUMP: (m, { address }) => m.jump(address),
  CATCH(m, { target }) {
    m.frame.handler = target;
  },
  UNCATCH(m) {
    m.frame.handler = undefined;
  },
  THROW(m) {
    let { frame } = m;
    for (let left = m.frames.length; frame.handler === undefined; left--) {
      m.require(left > 0);
      frame = resume(m);
    }
    m.jump(m.see('handler', 32, frame.handler));
    if (m.does('remove the handler')) frame.handler = undefined;
  },
  CHECK: (m, { drop, target, a }) => (a === 0 ? fail(m, drop, target) : a),
  DEPTH: (m) => m.frames.length,
  CALLER: (m, { level }) => suspended(m, level).back,
  ROOTS: (m, { level }) => ({ first: OPAQUE + suspended(m, level).base, count: suspended(m, level).roots }),
  PEEK: (m, { place }) => m.slots[root(m, place)] ?? 0,
  POKE(m, { a, place }) {
    if (m.does('write')) m.slots[root(m, place)] = a | 0;
  },
  IFLTU: stk32.IFLT,
  IFLEU: stk32.IFLE,
  IFGTU: stk32.IFGT,
  IFGEU: stk32.IFGE,
  ISEQ: testing((a, b) => a === b),
  ISNE: testing((a, b) => a !== b),
  ISLT: testing((a, b) => a < b),
  ISLTU: testing((a, b) => a < b),
  SELECT: selecting,
  DIVU: stk32.DIV,
  REMU: computing((a, b, m) => a % divisor(m, b)),
};

function flat(m, address, count) {
  m.require(address >= 0 && count >= 0 && address + count <= m.flat.length);
  return new DataView(m.flat.buffer, address, count);
}
const reading =
  (type, bytes) =>
  (m, { address, offset }) => {
    const value = flat(m, address + offset, bytes)[`get${type}`](0, true);
    return bytes < 4 ? m.see('data', 8 * bytes, value, type[0] === 'I') : value;
  };
const writing =
  (type, bytes) =>
  (m, { address, offset, a, A }) => {
    if (!m.does('write')) return;
    const value = bytes < 4 ? m.see('data', 8 * bytes, a & (256 ** bytes - 1)) : (a ?? A);
    flat(m, address + offset, bytes)[`set${type}`](0, value, true);
  };

/** The fault to look for is that of the routines of the aligned forms, which round an address down. */
const anywhere = (access, type, bytes) => (m, values) => {
  const excess = m.does('mind the low bits') ? 0 : (values.address + values.offset) % Math.min(bytes, 4);
  return access(type, bytes)(m, { ...values, address: values.address - excess });
};

const mem = {
  READ8S: reading('Int8', 1),
  READ8U: reading('Uint8', 1),
  READ16S: reading('Int16', 2),
  READ16U: reading('Uint16', 2),
  READ32: reading('Int32', 4),
  WRITE8: writing('Int8', 1),
  WRITE16: writing('Int16', 2),
  WRITE32: writing('Int32', 4),
  ELEMENT: (m, { shift, drop, target, base, index }) =>
    index < m.see('length', 32, flat(m, base + 4, 4).getUint32(0, true))
      ? base + (index << shift)
      : fail(m, drop, target, [base, index]),
  DATA(m, { a, b, c, d, address }) {
    for (const [index, word] of [a, b, c, d].entries())
      if (m.does(`write word ${index}`)) flat(m, address, 16).setInt32(4 * index, word, true);
    return address + 16;
  },
  COPY(m, { to, from, count }) {
    for (const address of [to, from]) flat(m, address, count);
    if (!m.does('write')) return;
    const overlaps = Math.abs(to - from) < count;
    if (overlaps && to > from && !m.does('copy downwards'))
      for (let index = 0; index < count; index++) m.flat[to + index] = m.flat[from + index];
    else if (overlaps && to < from && !m.does('copy upwards'))
      for (let index = count - 1; index >= 0; index--) m.flat[to + index] = m.flat[from + index];
    else m.flat.copyWithin(to, from, from + count);
  },
  ZERO(m, { address, count }) {
    flat(m, address, count);
    if (m.does('write')) m.flat.fill(0, address, address + count);
  },
  RESERVE(m, { size }) {
    if (size > MOST_BYTES) return 0;
    if (size > m.flat.length && m.does('grow')) {
      const old = m.flat;
      m.flat = new Uint8Array(size);
      if (!m.does('clear')) m.flat.fill(255);
      if (m.does('keep the contents')) m.flat.set(old);
    }
    return 1;
  },
  SPARE: () => 0,
  SEND(m, { address, count }) {
    flat(m, address, count);
    if (m.does('send')) for (const byte of m.flat.subarray(address, address + count)) m.request.push(byte);
    if (!m.does('keep the accumulator')) m.accumulator = 0;
  },
  RECEIVE(m, { address, count }) {
    flat(m, address, count);
    const bytes = m.does('advance') ? m.reply.splice(0, count) : m.reply.slice(0, count);
    if (!m.does('mind the end of the reply')) m.flat.fill(0, address, address + count);
    if (m.does('write')) m.flat.set(bytes, address);
    if (!m.does('keep the accumulator')) m.accumulator = 0;
  },
  READANY16S: anywhere(reading, 'Int16', 2),
  READANY16U: anywhere(reading, 'Uint16', 2),
  READANY32: anywhere(reading, 'Int32', 4),
  WRITEANY16: anywhere(writing, 'Int16', 2),
  WRITEANY32: anywhere(writing, 'Int32', 4),
  FILL(m, { address, byte, count }) {
    flat(m, address, count);
    if (m.does('write')) m.flat.fill(m.see('data', 8, byte & 255), address, address + count);
  },
};

const joined = (low, high) => (BigInt(high) << 32n) | BigInt(low >>> 0);
const compared = (a, b, unordered?) => (a < b ? -1 : a > b ? 1 : a === b ? 0 : unordered);
const moves = {
  CONST: (_, { low, high }) => joined(low, high),
  LOAD: (m, { low, high }) => joined(load(m, low), load(m, high)),
  STORE(m, { low, high, A }) {
    store(m, high, Number(BigInt.asIntN(32, A >> 32n)), 'write high');
    store(m, low, Number(BigInt.asIntN(32, A)), 'write low');
  },
  READ: reading('BigInt64', 8),
  WRITE: writing('BigInt64', 8),
  READANY: anywhere(reading, 'BigInt64', 8),
  WRITEANY: anywhere(writing, 'BigInt64', 8),
  SELECT: selecting,
};

const digitsOf = (a) => [...BigInt.asUintN(64, a).toString(2).padStart(64, '0')];
const zerosBefore = (digits) => [...digits, '1'].indexOf('1');

const long = {
  ...moves,
  ADD: stk32.ADD,
  SUB: stk32.SUB,
  MUL: computing((a, b) => a * b),
  DIV: stk32.DIV,
  REM: computing((a, b, m) => a % divisor(m, b)),
  NEG: stk32.NEG,
  SHL: computing((a, b) => a << BigInt(b & 63)),
  SHR: computing((a, b) => a >> BigInt(b & 63)),
  USHR: computing((a, b) => BigInt.asUintN(64, a) >> BigInt(b & 63)),
  AND: stk32.AND,
  OR: stk32.OR,
  XOR: stk32.XOR,
  CMP: computing((a, b) => compared(a, b)),
  FROMINT: computing((a) => BigInt(a)),
  DIVU: stk32.DIV,
  REMU: flow.REMU,
  CLZ: computing((a) => zerosBefore(digitsOf(a))),
  CTZ: computing((a) => zerosBefore(digitsOf(a).reverse())),
  POPCNT: computing((a) => digitsOf(a).filter((digit) => digit === '1').length),
};

const asFloat = (bits) => new Float32Array(Int32Array.of(bits).buffer)[0];
const ofFloat = (real) => new Int32Array(Float32Array.of(real).buffer)[0];
const asDouble = (bits) => new Float64Array(BigInt64Array.of(bits).buffer)[0];
const ofDouble = (real) => new BigInt64Array(Float64Array.of(real).buffer)[0];
const arithmetic = (as, of) => ({
  ADD: computing((a, b) => of(as(a) + as(b))),
  SUB: computing((a, b) => of(as(a) - as(b))),
  MUL: computing((a, b) => of(as(a) * as(b))),
  DIV: computing((a, b) => of(as(a) / as(b))),
});
function saturated(real, bits) {
  const limit = 2n ** BigInt(bits - 1);
  if (Number.isNaN(real)) return 0n;
  return real >= limit ? limit - 1n : real <= -limit ? -limit : BigInt(Math.trunc(real));
}

const float = {
  ...arithmetic(asFloat, ofFloat),
  // Bits that a double has no room for are folded into one that it has, so that a near tie stays one.
  FROMLONG: computing((a, _, m) => {
    const size = a < 0n ? -a : a;
    const folded = size >> 53n && size & 0x7ffn && m.does('round once') ? (size & ~0x7ffn) | 0x800n : size;
    return ofFloat(Number(a < 0n ? -folded : folded));
  }),
  FROMDOUBLE: computing((a) => ofFloat(asDouble(a))),
  TODOUBLE: computing((a) => ofDouble(asFloat(a))),
};

const double = {
  ...moves,
  ...arithmetic(asDouble, ofDouble),
  NEG: computing((a) => a ^ (1n << 63n)),
  SQRT: computing((a) => ofDouble(Math.sqrt(asDouble(a)))),
  CMPL: computing((a, b, m) => compared(asDouble(a), asDouble(b), m.does('mind NaN') ? -1 : 1)),
  CMPG: computing((a, b, m) => compared(asDouble(a), asDouble(b), m.does('mind NaN') ? 1 : -1)),
  FROMINT: computing((a) => ofDouble(a)),
  FROMLONG: computing((a) => ofDouble(Number(a))),
  TOINT: computing((a, _, m) => (m.does('saturate') ? Number(saturated(asDouble(a), 32)) : asDouble(a) | 0)),
  TOLONG: computing((a, _, m) => saturated(asDouble(a), m.does('saturate') ? 64 : 128)),
  FLOOR: computing((a, _, m) => ofDouble((m.does('round down') ? Math.floor : Math.trunc)(asDouble(a)))),
};

/** Like a real one, this clock has moved on whenever it is read. */
const STARTED = BigInt(Date.now()) * 1_000_000n;
const now = (m) => STARTED + BigInt(m.slept) * 1_000_000n + BigInt(m.steps) * 1001n;

/** The least that a host of the console may do: a READ gives one byte, and a WRITE takes two. */
function answer(m): [status: number, reply: number[]] {
  const head = Buffer.concat([Buffer.from(m.request.slice(0, Head.bytes))], Head.bytes);
  const [service, handle, count] = [head[Head.service], head.readUInt16LE(Head.handle), head.readUInt32LE(Head.count)];
  if (service !== Service.read && service !== Service.write) return [Status.noService, []];
  if (handle > Handle.errors || (handle === Handle.input) !== (service === Service.read)) return [Status.badHandle, []];
  if (service === Service.write) {
    const data = m.request.slice(Head.bytes, Head.bytes + 2);
    (handle === Handle.output ? m.output : m.errors).push(...data);
    return [Status.ok, [data.length, 0, 0, 0]];
  }
  const data = count > 0 ? m.input.subarray(m.inputAt, ++m.inputAt) : [];
  return [Status.ok, [data.length, 0, 0, 0, ...data]];
}

const sys = {
  EXIT(m) {
    if (m.does('set the status')) m.status = accumulator(m) & 255;
    m.jump(m.code.length);
  },
  ERR: (m) => void m.errors.push(accumulator(m)),
  EOF(m) {
    if (m.hasRead || !m.does('mind the end of input')) setAccumulator(m, 0);
  },
  ARG(m) {
    if (m.args.length > 0 || !m.does('mind the end of the arguments')) setAccumulator(m, m.args[0] ?? 0);
    if (m.does('advance')) m.args.shift();
  },
  CLOCK(m, { byte }) {
    if ((byte === 0 || !m.does('hold the reading')) && m.does('take a reading')) m.time = now(m);
    setAccumulator(m, Number((m.time >> BigInt(8 * (m.does('keep the order') ? byte : 7 - byte))) & 255n));
  },
  SLEEP(m) {
    m.slept += Math.max(0, accumulator(m));
  },
  PUT(m) {
    m.request.push(accumulator(m) & 255);
    if (!m.does('keep the accumulator')) m.accumulator = 0;
  },
  ASK(m) {
    const [status, reply] = answer(m);
    if (status === Status.ok || m.does('drop the last reply')) m.reply = reply;
    if (m.does('empty the request')) m.request = [];
    setAccumulator(m, status);
  },
  GET(m) {
    if (m.reply.length > 0 || !m.does('mind the end of the reply')) setAccumulator(m, m.reply[0] ?? 0);
    if (m.does('advance')) m.reply.shift();
  },
};

const BY_FAMILY = { uni, dmm32, stk32, reg16, flow, mem, long, float, double, sys };

export const MEANINGS = Object.fromEntries(
  FAMILIES.flatMap(({ name, instructions }) =>
    instructions.map((instruction) => [instruction.fullName, BY_FAMILY[name]?.[instruction.name]]),
  ),
);

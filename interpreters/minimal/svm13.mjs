// A complete Salamander interpreter: the six mandatory instructions of UNI, seven of DMM32, and IN.
// Usage: node svm13.mjs IMAGE
import { readFileSync, readSync, writeSync } from 'node:fs';

// An instruction starts with its family and its number, written here as 'family:number'.
const UNI = { OUT: '0:0', IN: '0:1', BIND: '0:2', JIMPL: '0:3', JNIMPL: '0:4', OPCOPY: '0:5', EPCCOPY: '0:6' };
const DMM32 = { SUB: '1:1', JMPGR: '1:5', LOAD: '1:14', STORE: '1:15', IMM: '1:16', ACCSET: '1:17', ACCGET: '1:18' };

const code = readFileSync(process.argv[2]).subarray(4);
const cells = new Map();
const bindings = new Map();
let pc = 0;
let accumulator = 0;
let epc = 0;
let savedOperands = [];
let operands = [];

// An operand is little-endian. An address takes all the bytes that are left.
const operand = (start, width) =>
  operands.slice(start, width && start + width).reduceRight((n, byte) => n * 256 + byte, 0);
const cell = (address) => cells.get(address) ?? 0;
const source = (index) => cell(operand(4 * index, 4));
const result = (index, value) => cells.set(operand(4 * index, 4), value >>> 0);
const named = () => `${operands[0]}:${operands[1]}`;
const isImplemented = (name) => name in instructions || bindings.has(name);

function jumpIf(condition, target) {
  if (condition) pc = target;
}

function setAccumulator(value) {
  accumulator = value & 0xff;
}

function readByte() {
  const byte = Buffer.alloc(1);
  if (readSync(0, byte) === 1) setAccumulator(byte[0]);
}

const instructions = {
  [UNI.OUT]: () => writeSync(1, Buffer.of(accumulator)),
  [UNI.IN]: readByte, // Only a program that reads needs this one.
  [UNI.BIND]: () => bindings.set(named(), operand(2)),
  [UNI.JIMPL]: () => jumpIf(isImplemented(named()), operand(2)),
  [UNI.JNIMPL]: () => jumpIf(!isImplemented(named()), operand(2)),
  [UNI.OPCOPY]: () => code.set(savedOperands.slice(operands[0], operands[0] + operands[1]), operand(2)),
  [UNI.EPCCOPY]: () => code.writeUIntLE(epc, operand(1), operands[0]),
  [DMM32.SUB]: () => result(2, source(0) - source(1)),
  [DMM32.JMPGR]: () => jumpIf(source(0) > source(1), operand(8)),
  [DMM32.LOAD]: () => result(1, cell(source(0))),
  [DMM32.STORE]: () => cells.set(source(1), source(0)),
  [DMM32.IMM]: () => result(1, operand(0, 4)),
  [DMM32.ACCSET]: () => setAccumulator(source(0)),
  [DMM32.ACCGET]: () => result(0, accumulator),
};

while (pc !== code.length) {
  const name = `${code[pc]}:${code[pc + 1]}`;
  operands = [...code.subarray(pc + 3, pc + 3 + code[pc + 2])];
  pc += 3 + operands.length;
  if (name in instructions) {
    instructions[name]();
  } else if (bindings.has(name)) {
    // Emulation: remember the return address and the operands, and go to the routine.
    epc = pc;
    savedOperands = operands;
    pc = bindings.get(name);
  } else {
    console.error(`instruction ${name} is neither provided nor bound`);
    process.exit(70);
  }
}

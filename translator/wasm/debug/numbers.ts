// The numbers that the DWARF standard, version 5, gives to what we read.

// biome-ignore format: a table
export const Tag = {
  array: 0x01, class: 0x02, enumeration: 0x04, parameter: 0x05, block: 0x0b, member: 0x0d, pointer: 0x0f,
  reference: 0x10, structure: 0x13, subroutineType: 0x15, typedef: 0x16, union: 0x17, moreParameters: 0x18,
  inheritance: 0x1c, inlined: 0x1d, subrange: 0x21, base: 0x24, const: 0x26, enumerator: 0x28, subprogram: 0x2e,
  variantPart: 0x33, variable: 0x34, volatile: 0x35, restrict: 0x37, namespace: 0x39, rvalueReference: 0x42,
  atomic: 0x47,
} as const;

// biome-ignore format: a table
export const Attribute = {
  location: 0x02, name: 0x03, byteSize: 0x0b, bitOffset: 0x0c, bitSize: 0x0d, lineProgram: 0x10, lowPc: 0x11,
  highPc: 0x12, language: 0x13, folder: 0x1b, constant: 0x1c, upperBound: 0x2f, origin: 0x31, artificial: 0x34,
  count: 0x37, memberLocation: 0x38, declaringFile: 0x3a, declaration: 0x3c, encoding: 0x3e, frameBase: 0x40,
  specification: 0x47, type: 0x49, ranges: 0x55, callFile: 0x58, callLine: 0x59, dataBitOffset: 0x6b,
  stringsBase: 0x72, addressesBase: 0x73, rangesBase: 0x74, allCalls: 0x7a, locationsBase: 0x8c, gnuAllCalls: 0x2117,
} as const;

// biome-ignore format: a table
export const Form = {
  addr: 0x01, block2: 0x03, block4: 0x04, data2: 0x05, data4: 0x06, data8: 0x07, string: 0x08, block: 0x09,
  block1: 0x0a, data1: 0x0b, flag: 0x0c, sdata: 0x0d, strp: 0x0e, udata: 0x0f, refAddr: 0x10, ref1: 0x11, ref2: 0x12,
  ref4: 0x13, ref8: 0x14, refUdata: 0x15, secOffset: 0x17, exprloc: 0x18, flagPresent: 0x19, strx: 0x1a, addrx: 0x1b,
  data16: 0x1e, lineStrp: 0x1f, refSig8: 0x20, implicitConst: 0x21, loclistx: 0x22, rnglistx: 0x23, strx1: 0x25,
  strx2: 0x26, strx3: 0x27, strx4: 0x28, addrx1: 0x29, addrx2: 0x2a, addrx3: 0x2b, addrx4: 0x2c,
} as const;

// biome-ignore format: a table
export const Operation = {
  addr: 0x03, deref: 0x06, const4u: 0x0c, plusUconst: 0x23, fbreg: 0x91, threadLocal: 0x9b, stackValue: 0x9f,
  addrx: 0xa1, gnuThreadLocal: 0xe0, wasmLocation: 0xed,
} as const;

// biome-ignore format: a table
export const BaseEncoding = { boolean: 2, complex: 3, float: 4, signed: 5, signedChar: 6, unsignedChar: 8 } as const;

/** Each edition of C has its own. */
export const C_LANGUAGES: readonly number[] = [0x01, 0x02, 0x0c, 0x1d, 0x2c, 0x3e];
export const RUST = 0x1c;

/** A linker gives the code and data that it discards the address 0, or one of the two highest. */
export const isTombstone = (address: number): boolean => address === 0 || address >= 0xfffffffe;

// The WebAssembly instructions that we write, under the names of its specification: `i32.div_s` is `i32DivS`.

// biome-ignore format: grouped by purpose
export const Wasm = {
  // Control.
  unreachable: 0x00, block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, br: 0x0c, brIf: 0x0d, brTable: 0x0e, return: 0x0f,
  call: 0x10, callIndirect: 0x11, drop: 0x1a, select: 0x1b,
  // Variables and memory.
  localGet: 0x20, localSet: 0x21, i32Load: 0x28, i64Load: 0x29, f32Load: 0x2a, f64Load: 0x2b, i32Load8S: 0x2c,
  i32Load8U: 0x2d, i32Load16S: 0x2e, i32Load16U: 0x2f, i32Store: 0x36, i64Store: 0x37, f32Store: 0x38, f64Store: 0x39,
  i32Store8: 0x3a, i32Store16: 0x3b,
  // Constants.
  i32Const: 0x41, i64Const: 0x42, f32Const: 0x43, f64Const: 0x44,
  // Comparisons.
  i32Eqz: 0x45, i32Eq: 0x46, i32Ne: 0x47, i32LtS: 0x48, i32LtU: 0x49, i32GtS: 0x4a, i32GtU: 0x4b, i32LeS: 0x4c,
  i32LeU: 0x4d, i32GeS: 0x4e, i32GeU: 0x4f, i64Eq: 0x51, i64LtS: 0x53, i64LtU: 0x54, i64GtS: 0x55, f32Eq: 0x5b,
  f32Lt: 0x5d, f32Gt: 0x5e, f32Le: 0x5f, f32Ge: 0x60, f64Eq: 0x61, f64Lt: 0x63, f64Gt: 0x64, f64Le: 0x65, f64Ge: 0x66,
  // Arithmetic.
  i32Add: 0x6a, i32Sub: 0x6b, i32Mul: 0x6c, i32DivS: 0x6d, i32DivU: 0x6e, i32RemS: 0x6f, i32RemU: 0x70, i32And: 0x71,
  i32Or: 0x72, i32Xor: 0x73, i32Shl: 0x74, i32ShrS: 0x75, i32ShrU: 0x76, i32Rotl: 0x77, i64Clz: 0x79, i64Ctz: 0x7a,
  i64Popcnt: 0x7b, i64Add: 0x7c, i64Sub: 0x7d, i64Mul: 0x7e, i64DivS: 0x7f, i64DivU: 0x80, i64RemS: 0x81, i64RemU: 0x82,
  i64And: 0x83, i64Or: 0x84, i64Xor: 0x85, i64Shl: 0x86, i64ShrS: 0x87, i64ShrU: 0x88, i64Rotl: 0x89, f32Floor: 0x8e,
  f32Sqrt: 0x91, f32Add: 0x92, f32Sub: 0x93, f32Mul: 0x94, f32Div: 0x95, f64Neg: 0x9a, f64Floor: 0x9c, f64Sqrt: 0x9f,
  f64Add: 0xa0, f64Sub: 0xa1, f64Mul: 0xa2, f64Div: 0xa3,
  // Conversions.
  i32WrapI64: 0xa7, i64ExtendI32S: 0xac, i64ExtendI32U: 0xad, f32ConvertI64S: 0xb4, f32DemoteF64: 0xb6,
  f64ConvertI32S: 0xb7, f64ConvertI64S: 0xb9, f64PromoteF32: 0xbb, i32ReinterpretF32: 0xbc, i64ReinterpretF64: 0xbd,
  f32ReinterpretI32: 0xbe, f64ReinterpretI64: 0xbf,
} as const;

const PREFIX = 0xfc;
/** The index of a module's only memory, or only table. */
export const ONLY = 0;

/** Those that take a prefix and a second byte, with the memories that they work on. */
export const Prefixed = {
  i32TruncSatF64S: [PREFIX, 2],
  i64TruncSatF64S: [PREFIX, 6],
  memoryCopy: [PREFIX, 10, ONLY, ONLY],
  memoryFill: [PREFIX, 11, ONLY],
} as const;

/** After `block`, `loop` or `if`: it leaves nothing on the stack. */
export const NO_RESULT = 0x40;
/** After a load or a store, and before its offset: the address may have any alignment. */
export const UNALIGNED = 0;

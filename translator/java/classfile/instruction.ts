// The JVM's 200 opcodes, normalised: short and wide forms are folded together, constant-pool operands
// are resolved, and a branch target is an index into the method's instructions. Instruction objects
// may be shared between sites, so never use one as a key for its place.

/** What a stack value or a local holds, by descriptor letter; `A` is a reference. */
export type ValueKind = 'I' | 'J' | 'F' | 'D' | 'A';
export type NumberKind = 'I' | 'J' | 'F' | 'D';
/** What an array holds. `B` stands for both byte and boolean arrays, as in the JVM. */
export type ElementKind = ValueKind | 'B' | 'C' | 'S';

export type Constant =
  | { readonly type: 'int'; readonly value: number }
  | { readonly type: 'long'; readonly value: bigint }
  | { readonly type: 'float'; readonly value: number }
  | { readonly type: 'double'; readonly value: number }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'class'; readonly value: string }
  | { readonly type: 'null' };

/** A field or method as the code names it: `owner` may only inherit it, and may be an array class. */
export interface MemberRef {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export type InvokeKind = 'static' | 'special' | 'virtual' | 'interface';
export type FieldOp = 'getfield' | 'putfield' | 'getstatic' | 'putstatic';

export interface MethodHandle {
  readonly type: 'methodHandle';
  readonly kind: InvokeKind | FieldOp | 'new';
  readonly member: MemberRef;
}

export type ArithmeticOp = 'add' | 'sub' | 'mul' | 'div' | 'rem' | 'and' | 'or' | 'xor' | 'shl' | 'shr' | 'ushr';
export type Condition = 'eq' | 'ne' | 'lt' | 'ge' | 'gt' | 'le';
/** These count JVM slots: `dup2` copies one long or two ints. */
export type StackOp = 'pop' | 'pop2' | 'dup' | 'dup_x1' | 'dup_x2' | 'dup2' | 'dup2_x1' | 'dup2_x2' | 'swap';

export type Instruction = Readonly<
  | { op: 'nop' }
  | { op: 'const'; constant: Constant }
  | { op: 'load' | 'store'; kind: ValueKind; slot: number }
  | { op: 'increment'; slot: number; by: number }
  | { op: 'stack'; action: StackOp }
  // A shift's count is an int, whatever the kind.
  | { op: 'arithmetic'; kind: NumberKind; operator: ArithmeticOp }
  | { op: 'negate'; kind: NumberKind }
  | { op: 'convert'; from: NumberKind; to: NumberKind | 'B' | 'C' | 'S' }
  // Pushes -1, 0 or 1; `unordered` is the result when either is NaN.
  | { op: 'compare'; kind: 'J' | 'F' | 'D'; unordered: -1 | 1 }
  // Compares two values, or one with 0 or null.
  | { op: 'branch'; kind: 'I' | 'A'; condition: Condition; withZero: boolean; target: number }
  | { op: 'goto'; target: number }
  // Both switches. The keys ascend, and targets[i] belongs to keys[i].
  | { op: 'switch'; keys: readonly number[]; targets: readonly number[]; defaultTarget: number }
  | { op: 'return'; kind: ValueKind | 'V' }
  | { op: 'throw' }
  | { op: FieldOp; field: MemberRef }
  // A private method may be called by any kind but static, and from a class other than its own.
  | { op: 'invoke'; kind: InvokeKind; method: MemberRef }
  | { op: 'new'; className: string }
  // `className` is the array's own class (`[[I`); pops `dimensions` lengths.
  | { op: 'newArray'; className: string; dimensions: number }
  | { op: 'arrayLength' }
  | { op: 'arrayLoad' | 'arrayStore'; kind: ElementKind }
  | { op: 'checkcast' | 'instanceof'; className: string }
  | { op: 'monitorenter' | 'monitorexit' }
  // Something we cannot translate, such as "the jsr instruction". Like `throw`, it does not fall through.
  | { op: 'unsupported'; feature: string }
>;

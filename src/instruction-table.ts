// The instruction set, a line per instruction. Everything else derives from this table.
//
// Columns: number | name | operands | stack effect | meaning.
// An operand is `name:width`, in bytes; width `x` is a code address and takes the remaining bytes.
// In a stack effect the top is on the right, and a capital letter is a 64-bit value: two words, low word first.
// A `!` after the name marks an instruction that never continues with the one after it.
// Released numbers and meanings never change.

export interface FamilyDefinition {
  readonly number: number;
  readonly name: string;
  readonly summary: string;
  readonly rows: string;
  /** How many instructions it had in the first release, if it has grown since. */
  readonly inFirstRelease?: number;
}

export const FAMILY_DEFINITIONS: readonly FamilyDefinition[] = [
  {
    number: 0,
    name: 'uni',
    summary: 'Input, output and the means of emulation. All but IN and BREAK are mandatory.',
    rows: `
 0 | OUT     |                            | | write the accumulator to the output
 1 | IN      |                            | | wait for a byte and put it in the accumulator; at end of input leave the accumulator as it was
 2 | BIND    | family:1 number:1 target:x | | bind the instruction to the routine at target
 3 | JIMPL   | family:1 number:1 target:x | | jump if the instruction is provided or bound
 4 | JNIMPL  | family:1 number:1 target:x | | jump if the instruction is neither provided nor bound
 5 | OPCOPY  | start:1 count:1 target:x   | | copy count saved operand bytes, from start on, into the code at target
 6 | EPCCOPY | count:1 target:x           | | copy the low count bytes of EPC into the code at target
 7 | BREAK   |                            | | nothing; benchmarks count it and debuggers stop on it`,
  },
  {
    number: 1,
    name: 'dmm32',
    summary: 'A memory machine: 2^32 unsigned 32-bit cells and no registers. [a] is the cell at address a.',
    rows: `
 0 | ADD    | a:4 b:4 c:4      | | [c] = [a] + [b]
 1 | SUB    | a:4 b:4 c:4      | | [c] = [a] - [b]
 2 | MUL    | a:4 b:4 c:4      | | [c] = the low 32 bits of [a] × [b]
 3 | DIV    | a:4 b:4 q:4 r:4  | | [q] = [a] / [b], then [r] = the remainder; unsigned
 4 | JMPEQ  | a:4 b:4 target:x | | jump if [a] = [b]
 5 | JMPGR  | a:4 b:4 target:x | | jump if [a] > [b], unsigned
 6 | SHL    | a:4 b:4 c:4      | | [c] = [a] shifted left by the low 5 bits of [b]
 7 | SHR    | a:4 b:4 c:4      | | [c] = [a] shifted right by the low 5 bits of [b], filling with zeros
 8 | REV    | a:4 c:4          | | [c] = [a] with its 32 bits reversed
 9 | OR     | a:4 b:4 c:4      | | [c] = [a] or [b], bitwise
10 | AND    | a:4 b:4 c:4      | | [c] = [a] and [b], bitwise
11 | XOR    | a:4 b:4 c:4      | | [c] = [a] xor [b], bitwise
12 | NOT    | a:4 c:4          | | [c] = not [a], bitwise
13 | COPY   | a:4 c:4          | | [c] = [a]
14 | LOAD   | a:4 c:4          | | [c] = [[a]]
15 | STORE  | a:4 c:4          | | [[c]] = [a]
16 | IMM    | k:4 c:4          | | [c] = k
17 | ACCSET | a:4              | | accumulator = the low byte of [a]
18 | ACCGET | c:4              | | [c] = accumulator`,
  },
  {
    number: 2,
    name: 'stk32',
    summary: 'A stack machine: signed 32-bit words, 256 slots, and zero-filled arrays that are never freed.',
    rows: `
 0 | CONST       | k:4      | → k               | push k
 1 | LOAD        | slot:1   | → a               | push the slot
 2 | ALOAD       |          | ref index → a     | read an array element
 3 | STORE       | slot:1   | a →               | pop into the slot
 4 | ASTORE      |          | ref index a →     | write an array element
 5 | POP         |          | a →               | drop the top word
 6 | DUP         |          | a → a a           | copy the top word
 7 | DUPx1       |          | a b → b a b       | copy the top word beneath the second
 8 | DUPx2       |          | z a b → b z a b   | copy the top word beneath the third
 9 | SWAP        |          | a b → b a         | exchange the top two words
10 | ADD         |          | a b → c           | a + b, wrapping
11 | SUB         |          | a b → c           | a - b, wrapping
12 | MUL         |          | a b → c           | a × b, wrapping
13 | DIV         |          | a b → c           | a / b, truncated toward zero; MIN / -1 is MIN
14 | REM         |          | a b → c           | abs(a) mod abs(b), never negative
15 | NEG         |          | a → c             | -a, wrapping
16 | SHL         |          | a b → c           | a shifted left by the low 5 bits of b
17 | SHR         |          | a b → c           | a shifted right by the low 5 bits of b, filling with its sign
18 | USHR        |          | a b → c           | a shifted right by the low 5 bits of b, filling with zeros
19 | AND         |          | a b → c           | bitwise and
20 | OR          |          | a b → c           | bitwise or
21 | XOR         |          | a b → c           | bitwise xor
22 | IFEQ        | target:x | a b →             | jump if a = b
23 | IFNE        | target:x | a b →             | jump if a ≠ b
24 | IFLT        | target:x | a b →             | jump if a < b
25 | IFLE        | target:x | a b →             | jump if a ≤ b
26 | IFGT        | target:x | a b →             | jump if a > b
27 | IFGE        | target:x | a b →             | jump if a ≥ b
28 | GOTO!       | target:x | →                 | jump
29 | NEWARRAY    |          | count → ref       | make an array of count zeros
30 | ARRAYLENGTH |          | ref → count       | the length of an array
31 | ACCSET      |          | a →               | accumulator = the low byte of a
32 | ACCGET      |          | → a               | push the accumulator, 0 to 255`,
  },
  {
    number: 3,
    name: 'reg16',
    summary: 'A register machine: A, B, C and 65,536 cells, all unsigned 16-bit. Provided whole or not at all.',
    rows: `
 0 | LDA    | k:2      | | A = k
 1 | LDB    | k:2      | | B = k
 2 | LDC    | k:2      | | C = k
 3 | LDI    |          | | A = [B]
 4 | STI    |          | | [B] = A
 5 | TAB    |          | | B = A
 6 | TAC    |          | | C = A
 7 | TBA    |          | | A = B
 8 | TBC    |          | | C = B
 9 | TCA    |          | | A = C
10 | TCB    |          | | B = C
11 | BZE    | target:x | | jump if A = 0
12 | ADD    |          | | A = A + C
13 | SUB    |          | | A = A - C
14 | AND    |          | | A = A and C, bitwise
15 | OR     |          | | A = A or C, bitwise
16 | XOR    |          | | A = A xor C, bitwise
17 | SHL    |          | | shift A left by one bit
18 | SHR    |          | | shift A right by one bit, filling with zero
19 | ACCSET |          | | accumulator = the low byte of A
20 | ACCGET |          | | A = accumulator`,
  },
  {
    number: 4,
    name: 'flow',
    summary: 'Optional: calls, frames, exceptions, computed jumps, and unsigned words, on the STK32 stack.',
    rows: `
 0 | CALL     | target:x         | →                     | suspend this frame, start one with no slots and no handler, and jump
 1 | ENTER    | slots:1 roots:1  | →                     | give this frame that many slots (at most 224); the first roots of them are its roots, and start at zero
 2 | RETURN!  |                  | →                     | end this frame and continue after its CALL
 3 | TABLE!   | count:2 target:x | index →               | continue at the index-th of the count GOTOs that follow; jump to target if there is none
 4 | ADDRESS  | target:x         | → address             | push a code address that JUMP may be given
 5 | JUMP!    |                  | address →             | jump to an address that ADDRESS pushed
 6 | CATCH    | target:x         | →                     | make target this frame's handler
 7 | UNCATCH  |                  | →                     | remove this frame's handler
 8 | THROW!   |                  | a → a                 | end frames until one has a handler, remove the handler and jump to it
 9 | CHECK    | drop:1 target:x  | a → a                 | if a = 0, pop it and drop more words, and call target, which must not return
10 | DEPTH    |                  | → level               | this frame's level: how many frames are suspended
11 | CALLER   |                  | level → address       | the address after the instruction that suspended the frame at that level
12 | ROOTS    |                  | level → first count   | the places of a suspended frame's roots, which are consecutive
13 | PEEK     |                  | place → a             | read a root
14 | POKE     |                  | a place →             | write a root
15 | IFLTU    | target:x         | a b →                 | jump if a < b, unsigned
16 | IFLEU    | target:x         | a b →                 | jump if a ≤ b, unsigned
17 | IFGTU    | target:x         | a b →                 | jump if a > b, unsigned
18 | IFGEU    | target:x         | a b →                 | jump if a ≥ b, unsigned
19 | ISEQ     |                  | a b → c               | 1 if a = b, otherwise 0
20 | ISNE     |                  | a b → c               | 1 if a ≠ b, otherwise 0
21 | ISLT     |                  | a b → c               | 1 if a < b, otherwise 0
22 | ISLTU    |                  | a b → c               | 1 if a < b, unsigned, otherwise 0
23 | SELECT   |                  | a b c → d             | a if c ≠ 0, otherwise b
24 | DIVU     |                  | a b → c               | a / b, unsigned
25 | REMU     |                  | a b → c               | the remainder of a / b, unsigned`,
    inFirstRelease: 15,
  },
  {
    number: 5,
    name: 'mem',
    summary: 'Optional: flat, little-endian, byte-addressed memory, on the STK32 stack.',
    rows: `
 0 | READ8S     | offset:2                | address → a            | read the signed byte at address + offset
 1 | READ8U     | offset:2                | address → a            | read an unsigned byte
 2 | READ16S    | offset:2                | address → a            | read signed 16 bits
 3 | READ16U    | offset:2                | address → a            | read unsigned 16 bits
 4 | READ32     | offset:2                | address → a            | read a word
 5 | WRITE8     | offset:2                | a address →            | write the low byte of a at address + offset
 6 | WRITE16    | offset:2                | a address →            | write the low 16 bits of a
 7 | WRITE32    | offset:2                | a address →            | write a word
 8 | ELEMENT    | shift:1 drop:1 target:x | base index → address   | base + (index << shift), if index is below the word at base + 4, unsigned; otherwise drop that many words from beneath base and index, and call target, which must not return
 9 | DATA       | a:4 b:4 c:4 d:4         | address → next         | write four words; next = address + 16
10 | COPY       |                         | to from count →        | copy count bytes; the ranges may overlap
11 | ZERO       |                         | address count →        | clear count bytes; both are multiples of 4
12 | RESERVE    |                         | size → granted         | make the addresses below size usable; 1 if they are, 0 if the machine has too little
13 | SPARE      |                         | → size                 | how many bytes a program may reserve just to run faster; 0 where memory is scarce
14 | SEND       |                         | address count →        | SYS PUT each of count bytes; the accumulator stays as it was
15 | RECEIVE    |                         | address count →        | SYS GET up to count bytes; the accumulator stays as it was
16 | READANY16S | offset:2                | address → a            | READ16S at any alignment
17 | READANY16U | offset:2                | address → a            | READ16U at any alignment
18 | READANY32  | offset:2                | address → a            | READ32 at any alignment
19 | WRITEANY16 | offset:2                | a address →            | WRITE16 at any alignment
20 | WRITEANY32 | offset:2                | a address →            | WRITE32 at any alignment
21 | FILL       |                         | address byte count →   | set count bytes to the low byte of byte, at any alignment`,
    inFirstRelease: 14,
  },
  {
    number: 6,
    name: 'long',
    summary: 'Optional: 64-bit integers, signed unless it says otherwise, on the STK32 stack.',
    rows: `
 0 | CONST    | low:4 high:4 | → A         | push a constant
 1 | LOAD     | low:1 high:1 | → A         | push two slots
 2 | STORE    | low:1 high:1 | A →         | pop into two slots, the high word first
 3 | READ     | offset:2     | address → A | read 8 bytes of flat memory at address + offset
 4 | WRITE    | offset:2     | A address → | write 8 bytes of flat memory
 5 | ADD      |              | A B → C     | A + B, wrapping
 6 | SUB      |              | A B → C     | A - B, wrapping
 7 | MUL      |              | A B → C     | A × B, wrapping
 8 | DIV      |              | A B → C     | A / B, truncated toward zero; MIN / -1 is MIN
 9 | REM      |              | A B → C     | A - A / B × B, so it has the sign of A
10 | NEG      |              | A → C       | -A, wrapping
11 | SHL      |              | A b → C     | A shifted left by the low 6 bits of b
12 | SHR      |              | A b → C     | A shifted right by the low 6 bits of b, filling with its sign
13 | USHR     |              | A b → C     | A shifted right by the low 6 bits of b, filling with zeros
14 | AND      |              | A B → C     | bitwise and
15 | OR       |              | A B → C     | bitwise or
16 | XOR      |              | A B → C     | bitwise xor
17 | CMP      |              | A B → c     | -1, 0 or 1 as A is less than, equal to or greater than B
18 | FROMINT  |              | a → A       | extend the sign
19 | READANY  | offset:2     | address → A | READ at any alignment
20 | WRITEANY | offset:2     | A address → | WRITE at any alignment
21 | DIVU     |              | A B → C     | A / B, unsigned
22 | REMU     |              | A B → C     | the remainder of A / B, unsigned
23 | CLZ      |              | A → c       | how many zeros lie above the highest one bit; 64 for zero
24 | CTZ      |              | A → c       | how many zeros lie below the lowest one bit; 64 for zero
25 | POPCNT   |              | A → c       | how many bits are one
26 | SELECT   |              | A B c → C   | A if c ≠ 0, otherwise B`,
    inFirstRelease: 19,
  },
  {
    number: 7,
    name: 'float',
    summary: 'Optional: IEEE 754 binary32 in one word, rounded to nearest even, on the STK32 stack.',
    rows: `
 0 | ADD        | | a b → c | a + b
 1 | SUB        | | a b → c | a - b
 2 | MUL        | | a b → c | a × b
 3 | DIV        | | a b → c | a / b
 4 | FROMLONG   | | A → a   | round a 64-bit integer
 5 | FROMDOUBLE | | A → a   | round a double
 6 | TODOUBLE   | | a → A   | widen to a double`,
  },
  {
    number: 8,
    name: 'double',
    summary: 'Optional: IEEE 754 binary64 in two words, rounded to nearest even, on the STK32 stack.',
    rows: `
 0 | CONST    | low:4 high:4 | → A         | push a constant
 1 | LOAD     | low:1 high:1 | → A         | push two slots
 2 | STORE    | low:1 high:1 | A →         | pop into two slots, the high word first
 3 | READ     | offset:2     | address → A | read 8 bytes of flat memory at address + offset
 4 | WRITE    | offset:2     | A address → | write 8 bytes of flat memory
 5 | ADD      |              | A B → C     | A + B
 6 | SUB      |              | A B → C     | A - B
 7 | MUL      |              | A B → C     | A × B
 8 | DIV      |              | A B → C     | A / B
 9 | NEG      |              | A → C       | flip the sign
10 | SQRT     |              | A → C       | the square root
11 | CMPL     |              | A B → c     | -1, 0 or 1 as A is less than, equal to or greater than B; -1 if either is NaN
12 | CMPG     |              | A B → c     | the same, but 1 if either is NaN
13 | FROMINT  |              | a → A       | convert an integer
14 | FROMLONG |              | A → C       | round a 64-bit integer
15 | TOINT    |              | A → a       | truncate toward zero, saturating; NaN gives 0
16 | TOLONG   |              | A → C       | the same, to 64 bits
17 | READANY  | offset:2     | address → A | READ at any alignment
18 | WRITEANY | offset:2     | A address → | WRITE at any alignment
19 | FLOOR    |              | A → C       | the greatest whole number that is not above A; -0 stays -0
20 | SELECT   |              | A B c → C   | A if c ≠ 0, otherwise B`,
    inFirstRelease: 17,
  },
  {
    number: 9,
    name: 'sys',
    summary: 'Optional: the process around the program. Bytes pass through the accumulator, so any machine can add it.',
    rows: `
 0 | EXIT! |        | | halt, with the accumulator as exit status
 1 | ERR   |        | | write the accumulator to the error stream
 2 | EOF   |        | | clear the accumulator if the last IN read a byte; otherwise leave it
 3 | ARG   |        | | read the next byte of the arguments, each UTF-8 and ended by a zero; after the last, leave the accumulator
 4 | CLOCK | byte:1 | | accumulator = that byte (0 to 7) of the nanoseconds since 1970; byte 0 takes a new reading
 5 | SLEEP |        | | wait as many milliseconds as the accumulator holds
 6 | PUT   |        | | add the accumulator to the request
 7 | ASK   |        | | give the request to the host and wait for its reply; accumulator = the status; the next request starts empty
 8 | GET   |        | | read the next byte of the reply; after the last, leave the accumulator`,
    inFirstRelease: 6,
  },
];

// The mutants that the kit does not find, and why. Each pattern must match only such mutants, and at least one.

const SIGN = 'has the wrong signedness';
const NARROWED = `(keeps \\d+ bits|extends the sign of \\d+ bits|${SIGN})`;
const CODE_ADDRESS = '(operand target|return address|handler|entry|EPC|binding|pc|size)';

/** No image can tell these from the right interpreter. */
export const EQUIVALENT: Record<string, string[]> = {
  'only the bits are kept, and they are the same with either sign': [
    `: (output .*|new .*|\\[[cqr]\\]|\\[\\[c\\]\\]) ${SIGN}`,
    `(CONST|IMM|LD[ABC]): operand (k|low|high) ${SIGN}`,
    `DATA: operand \\w ${SIGN}`,
    `(STORE|WRITE.*|POKE|THROW|CHECK|DUP.*|SWAP|SELECT|COPY|FILL|STI): (input [abczAB]|data|\\[a\\]|A) ${SIGN}`,
    `(OUT|ERR|EXIT|PUT|OPCOPY|the loop): (accumulator|byte|saved byte) ${SIGN}`,
    `EPCCOPY: EPC ${SIGN}`,
  ],
  'the operation gives the same bits for signed and unsigned numbers': [
    `:(ADD|SUB|MUL|NEG|NOT|REV|AND|OR|XOR|SHL|USHR|BZE|CLZ|CTZ|POPCNT): (input [abAB]|\\[[ab]\\]|[AC]) ${SIGN}`,
    `(FLOAT|DOUBLE):(DIV|SQRT|FLOOR|CMP.|TO\\w+|FROMDOUBLE): input \\w ${SIGN}`,
  ],
  'only the low bits are used': [
    `:(SHL|SHR|USHR): (input b|\\[b\\]) ${NARROWED}`,
    `(ACCSET|WRITE8|FILL): input (a|byte) ${NARROWED}`,
    `WRITE(ANY)?16: input a (keeps (16|20|24|31) bits|extends .*)`,
    `ELEMENT: operand shift (keeps 7 bits|${SIGN})`,
    'REG16:SHL: A keeps 15 bits',
  ],
  'the result has no more bits than that': [
    `(ACCGET|READ8U|RESERVE|:IS\\w+|CLZ|CTZ|POPCNT): (output \\w+|\\[c\\]|new A) ${NARROWED}`,
    `ROOTS: output count ${NARROWED}`,
    'READ(ANY)?16U: output a keeps (16|20|24|31) bits',
    '(READ8S|READ(ANY)?16S|CMP.?|LONG:FROMINT): output \\w extends .*',
    'REG16:SHR: new A keeps 15 bits',
    'STK32:REM: output c keeps 31 bits',
    'EOF: new accumulator keeps .*',
  ],
  'the operand is too small for that: CLOCK has 8 bytes, and EPC 4': [
    `(CLOCK: operand byte|EPCCOPY: operand count) ${NARROWED}`,
  ],
  'the specification lets a port keep to families 0-15 and numbers 0-63': [
    `(operand|loop:) family ${NARROWED}`,
    `(operand|loop:) number (keeps 7 bits|${SIGN})`,
  ],
  'an image has 64 MiB at most, so no code address reaches bit 31': [
    `${CODE_ADDRESS}(?<!RESERVE.*|SPARE.*) keeps 31 bits`,
    `: (return address|handler|entry|EPC|binding|pc|size) ${SIGN}`,
    `FLOW:(ADDRESS|JUMP|CALLER): \\w+ address (keeps 31 bits|${SIGN})`,
  ],
  'zero is zero in any order': ['(BZE: A|SELECT: input c) has its bytes reversed'],
  'the same bits are counted in any order': ['POPCNT: input A has its \\w+ reversed'],
  'the word is dropped': ['POP: input a .*'],
  'it has nothing to do': ['BREAK: does not do anything'],
  'it is a port that answers no service, and the kit says so': ['PUT: does not do anything'],
  'any answer is allowed': ['SPARE: output size .*'],
  'only an undefined access could use the extra byte': ['RESERVE: input size is one more', 'saved count is one more'],
};

/** These are faults, but showing them would take too much of a port. */
export const OUT_OF_REACH: Record<string, string[]> = {
  'it takes 2 GiB of flat memory': [
    `(MEM|LONG|DOUBLE):\\w+: (input (address|base|to|from|count|size)|output next) (keeps 31 bits|${SIGN})`,
  ],
  'it takes a copy of 16 MiB, or an array of 64 MiB': [
    '(COPY|ZERO|FILL|SEND|RECEIVE): input count keeps 24 bits',
    `(ALOAD|ASTORE|NEWARRAY|ARRAYLENGTH): \\w+ (index|count) (keeps (24|31) bits|${SIGN})`,
  ],
  'it takes a million frames': [`: \\w+ level (keeps (20|24|31) bits|${SIGN})`],
  'it takes a timer that is right to a millisecond': ['SLEEP: accumulator is one (more|less)'],
};

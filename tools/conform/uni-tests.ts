// The kit's tests of UNI. With UNI alone the accumulator is always zero, so a result is how many bytes are written.
// Each test uses only what the tests before it have tried.

export interface UniTest {
  readonly subject: string;
  readonly checks: string;
  readonly source: string;
  readonly input?: string;
  readonly expected: readonly number[];
  /** A board has only the one output, so it may write its error there. */
  readonly mayComplain?: boolean;
}

const zeros = (count: number): number[] => new Array(count).fill(0);
const OUT = 'uni out';
const JUMP = 'uni jimpl UNI:JIMPL';
const NOBODYS = 'Instruction own 9 NOBODYS; Instruction own 10 TAKES 1 x 2';

const test = (subject: string, checks: string, source: string, bytes: number): UniTest => ({
  subject,
  checks,
  source: `${NOBODYS}; ${source}`,
  expected: zeros(bytes),
});

const jumpOfWidth = (width: number): UniTest =>
  test(
    'UNI:JIMPL',
    `an address of ${width} bytes`,
    `Bytes 0 3 ${2 + width} 0 3 ${8 + width} ${zeros(width - 1).join(' ')}; ${OUT}; ${OUT}`,
    1,
  );

export const UNI_TESTS: readonly UniTest[] = [
  test('UNI:OUT', 'the accumulator starts at zero, and the image ends at its size', `${OUT}; ${OUT}`, 2),
  test('UNI:JIMPL', 'a jump for what is provided', `${JUMP} over; ${OUT}; over: ${OUT}`, 1),
  test('UNI:JIMPL', 'no jump for what is not', `uni jimpl OWN:NOBODYS over; ${OUT}; over: ${OUT}`, 2),
  ...[1, 3, 4].map(jumpOfWidth),
  test(
    'UNI:JIMPL',
    'an address above 255, and a jump to the end',
    `${JUMP} far; ${`${OUT};`.repeat(100)} far: ${OUT}; ${JUMP} end; ${OUT}; end:`,
    1,
  ),
  test('UNI:JNIMPL', 'a jump for what is not provided', `uni jnimpl OWN:NOBODYS over; ${OUT}; over: ${OUT}`, 1),
  test('UNI:JNIMPL', 'no jump for what is', `uni jnimpl UNI:OUT over; ${OUT}; over: ${OUT}`, 2),
  test(
    'UNI:BIND',
    'a bound instruction goes to its routine',
    `uni bind OWN:NOBODYS routine; own nobodys; ${OUT}; routine: ${OUT}; ${OUT}`,
    2,
  ),
  test(
    'UNI:BIND',
    'JIMPL and JNIMPL count what is bound',
    `uni bind OWN:NOBODYS end; uni jnimpl OWN:NOBODYS end; ${OUT}; uni jimpl OWN:NOBODYS end; ${OUT}; end:`,
    1,
  ),
  test(
    'UNI:BIND',
    'a later binding replaces an earlier, and binding what is provided changes nothing',
    `uni bind OWN:NOBODYS end; uni bind OWN:NOBODYS routine; uni bind UNI:OUT end; own nobodys; routine: ${OUT}; ${OUT}; end:`,
    2,
  ),
  test(
    'UNI:OPCOPY',
    'operand bytes 1 and 2 become a jump',
    `uni bind OWN:TAKES routine; own takes 7 there 9; routine: uni opcopy 1 2 target; ${JUMP} target:29; ${OUT}; there: ${OUT}; ${OUT}`,
    2,
  ),
  test(
    'UNI:EPCCOPY',
    'a routine returns to each of its callers',
    `uni bind OWN:TAKES routine; own takes 1 0 3; ${OUT}; own takes 1 0 3; ${OUT}; ${JUMP} end; routine: uni epccopy 2 back; ${OUT}; ${JUMP} back:; end:`,
    4,
  ),
  {
    ...test(
      'UNI:63',
      'an instruction that is neither provided nor bound stops the machine',
      `${OUT}; uni 63; ${OUT}`,
      1,
    ),
    mayComplain: true,
  },
];

export const OPTIONAL_UNI_TESTS: readonly UniTest[] = [
  {
    subject: 'UNI:IN',
    checks: 'bytes come in order',
    source: `uni in; ${OUT}; uni in; ${OUT}`,
    input: 'a~',
    expected: [97, 126],
  },
  {
    subject: 'UNI:IN',
    checks: 'the end of input leaves the accumulator',
    source: `uni in; uni in; ${OUT}`,
    input: 'z',
    expected: [122],
  },
  test('UNI:BREAK', 'it does nothing', `uni break; ${OUT}`, 1),
];

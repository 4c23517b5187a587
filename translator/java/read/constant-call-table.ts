// The calls whose string is parsed at translation, by constant-calls.ts. The first row that succeeds is taken.

export interface ConstantCall {
  /** The method as the call names it, with its descriptor, or as much of that as tells it from others. */
  readonly method: string;
  /** Which operands must be constants, counting a receiver as the first: the string, and then any strings or ints. */
  readonly operands: readonly number[];
  /**
   * A static method that takes those operands. If it throws, gives null or is impure, the row does not apply. Equal
   * strings share one result, which nothing may change.
   */
  readonly parser: string;
  /** Takes all the call's operands, with the parser's result for the string. It may be static, or have a receiver. */
  readonly twin: string;
}

const STRING = 'Ljava/lang/String;';
const PATTERN = 'java/util/regex/Pattern';
const COMPILE = `${PATTERN}.compile`;
const TWINS = 'java/lang/ConstantPatterns';

const onString = (name: string, operands: number[], parser: string): ConstantCall => ({
  method: `java/lang/String.${name}(`,
  operands,
  parser,
  twin: `${TWINS}.${name}`,
});

const PATTERN_CALLS: readonly ConstantCall[] = [
  { method: `${COMPILE}(${STRING})`, operands: [0], parser: COMPILE, twin: `${TWINS}.compile` },
  { method: `${COMPILE}(${STRING}I)`, operands: [0, 1], parser: COMPILE, twin: `${TWINS}.compile` },
  { method: `${PATTERN}.matches(`, operands: [0], parser: COMPILE, twin: `${TWINS}.matches` },
  onString('matches', [1], COMPILE),
  onString('split', [1], `${TWINS}.delimiter`),
  onString('split', [1], COMPILE),
  onString('splitWithDelimiters', [1], COMPILE),
  onString('replaceAll', [1, 2], `${TWINS}.plainText`),
  onString('replaceAll', [1], COMPILE),
  onString('replaceFirst', [1], COMPILE),
];

/** A Scanner has a method with a Pattern for each that has a regular expression. */
const SCANNER_CALLS = ['useDelimiter', 'hasNext', 'next', 'findInLine', 'findWithinHorizon', 'findAll', 'skip'].map(
  (name): ConstantCall => {
    const twin = `java/util/Scanner.${name}`;
    return { method: `${twin}(${STRING}`, operands: [1], parser: COMPILE, twin };
  },
);

const PARSE_FORMAT = 'java/util/ParsedFormat.of';
const STRING_FORMAT = 'java/lang/String.format';

/** `first` is the number of the operand that is the format, or else the locale before it. */
const withFormat = (twin: string, first: number): ConstantCall[] => [
  { method: `${twin}(${STRING}`, operands: [first], parser: PARSE_FORMAT, twin },
  { method: `${twin}(Ljava/util/Locale;${STRING}`, operands: [first + 1], parser: PARSE_FORMAT, twin },
];

const FORMAT_CALLS: readonly ConstantCall[] = [
  ...withFormat(STRING_FORMAT, 0),
  { method: 'java/lang/String.formatted(', operands: [0], parser: PARSE_FORMAT, twin: STRING_FORMAT },
  ...withFormat('java/util/Formatter.format', 1),
  ...['java/io/PrintStream', 'java/io/PrintWriter'].flatMap((printer) => [
    ...withFormat(`${printer}.printf`, 1),
    ...withFormat(`${printer}.format`, 1),
  ]),
];

export const CONSTANT_CALLS: readonly ConstantCall[] = [...PATTERN_CALLS, ...SCANNER_CALLS, ...FORMAT_CALLS];

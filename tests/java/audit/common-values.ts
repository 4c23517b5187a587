// The edge values that every area starts from.

import type { Pools } from './area.ts';

/** Expressions that hold no spaces, written with spaces between them. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Java literals, in ASCII. */
export const strings = (...texts: string[]): string[] =>
  texts.map((text) =>
    JSON.stringify(text).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

/** Most are small, so that several at once often make a valid range. */
export const INTS = words(
  '0 0 0 0 1 1 1 2 2 3 3 4 5 6 10 16 37 255 -1 -1 -2 65536 Integer.MAX_VALUE Integer.MIN_VALUE',
);

export const STRINGS = strings(
  ...['', 'a', 'ab', 'abc', 'abcabc', 'Hello, World', ' a b\t', 'one\ntwo\r\nthree\r', '12', 'null'],
  ...['éÿß', 'Σίσυφος€', 'a😀b😀', '\ud83d', 'x\ude00\ud83dy', '\0'],
);

export const CHAR_SEQUENCES = [
  ...strings('', 'abc', 'Hello, World', 'a😀b\ud83d'),
  ...[
    'new StringBuilder()',
    'new StringBuilder("abc")',
    'new StringBuffer("b\\u20acd")',
    'CharBuffer.wrap("abcd", 1, 4)',
  ],
  ...['new Letters("")', 'new Letters("abc")', 'new Letters("a\\ud83d\\ude00b")'],
];

export const OBJECTS = [
  ...words('"" "a" "abc" 1 1L -0.0 true Colour.GREEN'),
  ...["'c'", 'new Thing("thing", 7)', 'new Thing(null, 0)', 'new StringBuilder("sb")', 'new ArrayList(List.of(1, 2))'],
];

const arrays = (type: string, ...contents: string[]): string[] => contents.map((each) => `new ${type}[] {${each}}`);

export const COMMON_VALUES: Pools = {
  boolean: words('true false'),
  byte: words('0 1 -1 10 127 -128'),
  short: words('0 1 -1 127 128 -129 Short.MAX_VALUE Short.MIN_VALUE'),
  char: [...words("'a' 'b' 'Z' '0' '\\n' 0 0x7f 0xe9 0xff 0x20ac 0xd83d 0xde00 0xffff"), "' '"],
  int: INTS,
  long: words('0 0 1 2 3 10 -1 -129 1L<<31 1L<<32 -1234567890123L Long.MAX_VALUE Long.MIN_VALUE'),
  float: words('0 -0f 1 -1.5f 0.1f 1e10f Float.MIN_VALUE Float.MAX_VALUE Float.NaN 1/0f -1/0f'),
  double: words('0 -0.0 1 -1.5 0.1 2.5 1e7 1e-4 1e100 Double.MIN_VALUE Double.MAX_VALUE Double.NaN 1/0.0 -1/0.0'),
  'boolean[]': arrays('boolean', '', 'true', 'true, false, true, true'),
  'byte[]': [
    ...arrays('byte', '', '97', '97, 98, 99, 10, 100, 101', '-61, -87, -30, -126, -84, -16, -97, -104, -128'),
    ...arrays('byte', '-1, -2, 0, -128, 127', '97, -30, -126', '-19, -96, -128, -64, -128', '-2, -1, -40, 61, 0, 97'),
  ],
  'short[]': arrays('short', '', '1', '3, -1, 2, 32767, -32768, 2'),
  'char[]': [...STRINGS.slice(0, 6), ...STRINGS.slice(-4)].map((each) => `${each}.toCharArray()`),
  'int[]': arrays('int', '', '1', '1, 2, 3', '97, 0x1f600, 0xd800, 98', '3, -1, 2, 1 << 31, 0x7fffffff, 2'),
  'long[]': arrays('long', '', '1', '1, 2, 3', '3, -1, 2, Long.MIN_VALUE, Long.MAX_VALUE, 2'),
  'float[]': arrays('float', '', '1', '0, -0f, Float.NaN, -1, 1 / 0f, 0', 'Float.intBitsToFloat(0xffc00001), 1, 0'),
  'double[]': arrays('double', '', '1', '0, -0.0, Double.NaN, -1, 1 / 0.0, 0', 'Double.longBitsToDouble(-1), 1, 0'),
  'Object[]': [
    ...arrays('Object', '', 'null', '"a", 1, 2.5', '42, "b", null, new Thing("thing", 7)'),
    ...arrays('String', '', '"c", "a", "b", "a"'),
    ...arrays('Integer', '3, 1, 2, 5, 4, 0'),
  ],
  Object: OBJECTS,
  String: STRINGS,
  CharSequence: CHAR_SEQUENCES,
  StringBuilder: [
    'new StringBuilder()',
    'new StringBuilder(0)',
    ...STRINGS.map((each) => `new StringBuilder(${each})`),
  ],
  StringBuffer: ['new StringBuffer()', 'new StringBuffer(0)', ...STRINGS.map((each) => `new StringBuffer(${each})`)],
  Charset: words('UTF_8 ISO_8859_1 US_ASCII UTF_16 UTF_16BE UTF_16LE').map((name) => `StandardCharsets.${name}`),
  Locale: [...words('Locale.ROOT Locale.US Locale.GERMANY'), 'new Locale("tr")', 'new Locale("lt")'],
  Throwable: ['new Error()', 'new IllegalStateException("bad")', 'new Exception("outer", new IOException("inner"))'],
  Runnable: ['() -> log("run")', '() -> { throw new IllegalStateException("run"); }'],
  Supplier: ['() -> { log("get"); return "supplied"; }', '() -> null'],
  Function: ['x -> { log("apply", x); return "f" + x; }', 'x -> null', 'x -> x'],
  Consumer: ['x -> log("accept", x)', 'x -> { throw new IllegalStateException("accept"); }'],
  Duration: words('Duration.ZERO Duration.ofNanos(1) Duration.ofMillis(-1)'),
};

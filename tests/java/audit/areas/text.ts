// Strings, builders, numbers, classes, references and regular expressions.

import type { Area } from '../area.ts';
import { CHAR_SEQUENCES, COMMON_VALUES, OBJECTS, STRINGS, strings, words } from '../common-values.ts';

const CODE_POINTS = words(`0 9 0x1c 0x20 0x30 0x41 0x61 0x7a 0x85 0xa0 0xb5 0xdf 0xff 0x130 0x1c5 0x3a3 0x665 0x2007
  0x2160 0xd83d 0xde00 0xff21 0xffff 0x10400 0x1d7ce 0x1f600 0x10ffff 0x110000 -1 Integer.MIN_VALUE`);

const SMALL_INTS = words('0 0 1 1 2 3 5 8 10 16 31 32 37 64 100 -1 -2 -40');

const INTEGER_TEXTS = strings(
  ...['', '-', '+', ' 1', '1_0', '1.0', '-١٢'],
  ...words(`0 -0 +7 101 127 128 -128 -129 32768 2147483647 2147483648 -2147483648 4294967295 4294967296 zZ １２ 0x1F
    -0X80000000 #ff 010 09 0x-1 9223372036854775807 -9223372036854775808 18446744073709551615 18446744073709551616`),
);

const REAL_TEXTS = strings(
  ...['', ' 1.5\n', '1 5', ' 0x1p0 ', '0x1p 1'],
  ...words(`0 -0 . .5 5. 1e 1e+2 1E-400 1e400 1.2.3 1f 1D 1L NaN -NaN +Infinity infinity 4.9e-324 2.4e-324 3.4028236e38
    1.00000017881393421514957253748434595763683319091796875001 9007199254740993 0.1e2147483648 １ x 1x 0x 0x1 0xp1
    0x.p1 -0x.p1 0x1p 0x1p+ 0x1.8p1 -0X.8P-1f 0x1.p0d 0x1.2.3p0 0x1p1.0 0x1p0ff 0x1pp0 0xgp0 0x１p0 0x1p１ 0x1p-1074 0x1p-1075
    0x1.8p-1075 0x1p-150 0x1.000001p0 0x1.0000010000000000001p0 0x1.fffffffffffff8p1023 0x0p99999999999999999999
    0x1p99999999999999999999 -0x1p-99999999999999999999 00x1p0 1.2.x`),
);

const REGEXES = strings(
  ...['', 'a', 'b', ' ', ',', '.', '\\.', '\\,', '\\d', '|', '\\|', ']', '(', '\\', '[', 'ab', '\\s+', '\\b', '^', '$'],
  ...['(a)(b)?', '(?<x>.)\\k<x>', '(?=b)', '(?iu)σ', '\\p{L}+', '\\p{IsGreek}', '\\R', '\\X', '😀', '\ud83d', 'a{2,1}'],
);

const PATTERNS = REGEXES.filter((regex) => !strings('(', '\\', '[', 'a{2,1}').includes(regex)).map(
  (regex) => `Pattern.compile(${regex})`,
);

const REPLACEMENTS = strings('', '-', '$0$0', '$1', '$9', '$', '\\', '\\$', '$' + '{x}', 'x');

const CLASSES = [
  ...words(`int void Object String Integer Number Void Comparable Enum Colour Thing Letters Map.Entry ArrayList
    Deprecated Audit int[] String[] Colour[] long[][] Runnable[]`).map((name) => `${name}.class`),
  ...['Colour.GREEN.getClass()', 'new Object() {}.getClass()', 'localClass()'],
];

const ARRAYS = words('boolean byte char short int long float double Object').flatMap((type) =>
  COMMON_VALUES[`${type}[]`].slice(-2),
);

const boxes = (type: string, primitive: string): string[] =>
  COMMON_VALUES[primitive].map((value) => `${type}.valueOf((${primitive}) (${value}))`);

const takingText = (box: string): string[] => [`${box}.*(String*`, `new ${box}(String)`];

const references = (type: string): string[] => [
  `new ${type}("kept", null)`,
  `new ${type}(null, new ReferenceQueue())`,
  `new ${type}("kept", new ReferenceQueue())`,
  `with(new ${type}("kept", new ReferenceQueue()), it -> it.enqueue())`,
  `with(new ${type}("kept", new ReferenceQueue()), it -> it.clear())`,
];

const BIG_INTEGERS = [
  ...words('0 1 -1 2 7 -128 4294967296L Long.MIN_VALUE').map((value) => `BigInteger.valueOf(${value})`),
  'new BigInteger("-123456789012345678901234567890123456789")',
];

export const text: Area = {
  name: 'text',
  owns: /^java\.(lang|math)\.|^java\.util\.regex\.|^jdk\.internal\.math\./,
  reachedThrough: {
    'java.math.BigInteger$RecursiveOp': ['java.math.BigInteger'],
    'java.util.regex.CharPredicates': ['java.util.regex.Pattern'],
    'jdk.internal.math.FloatingDecimal': 'only DecimalFormat uses it, which library/Reals.java calls',
  },
  also: ['java.util.regex.Matcher', ...words('Weak Soft Phantom').map((kind) => `java.lang.ref.${kind}Reference`)],
  lacking: {
    reflection: [
      ...words('GenericDeclaration AnnotatedElement TypeDescriptor*').map((name) => `Class is ${name}`),
      ...words(`forName newInstance toGenericString accessFlags isHidden isSealed isNestmateOf isAnnotationPresent
        getModule getPackage getSigners getProtectionDomain getTypeParameters getGeneric*
        getInterfaces getEnclosingMethod getEnclosingConstructor getClasses getField* getMethod* getConstructor*
        getDeclared* getRecordComponents getAnnot* getNest* getPermittedSubclasses`).map((name) => `Class.${name}(*`),
    ],
  },
  uncalled: {
    'it needs a class path; tests/embedded calls it': ['Class.getClassLoader()', 'Class.getResource*'],
    'it takes a MethodHandles.Lookup (reflection)': ['*.resolveConstantDesc(*'],
    'the names of characters are locale data': ['Character.getName(int)', 'Character.codePointOf(String)'],
    'it may wait for ever': ['Object.wait()', 'ReferenceQueue.remove()'],
  },
  varying: {
    random: ['Math.random()', 'StrictMath.random()'],
    'an identity hash': ['Object.hashCode()', 'Enum.hashCode()'],
  },
  accepted: [
    {
      documented: 'never throw `IllegalMonitorStateException`',
      members: ['Object.wait(*', 'Object.notify*'],
      ignoring: /threw java.lang.IllegalMonitorStateException: "[^"]*"/,
    },
    {
      documented: 'differs in the last bit',
      members: words('sin tanh cbrt').map((name) => `Math.${name}(double)`),
      ignoring: /(?<=\d{14})\d(?=E|$)/,
    },
    {
      documented: 'whether an unchanged string is a new object',
      members: ['String.to*Case(*', 'String.replace(CharSequence, CharSequence)'],
      when: /^\S+( \S+)? with (".*?")[ ,\n].*java: gave (\2|operand 0)[;\n].*ours: gave (\2|operand 0)(;|$)/s,
      ignoring: /^gave [^;]*/,
    },
    {
      documented: "a builder's spare capacity",
      members: ['StringBu*.repeat(*'],
      ignoring: / in \d+/,
    },
    {
      // Near this size, the JDK's sums overflow, or else it has other words for the error.
      documented: 'the words of an `OutOfMemoryError`',
      members: ['StringBu*.ensureCapacity(int)', 'StringBu*.setLength(int)', 'StringBu*.repeat(*'],
      when: /Integer.MAX_VALUE.*ours: threw java.lang.OutOfMemoryError/s,
    },
    {
      // Its toString() then gives the old text.
      documented: 'are not copied',
      members: ['StringBuffer.append(Object)', 'StringBuffer.insert(int, Object)'],
      when: /operand 0 again/,
    },
  ],
  values: {
    Boolean: boxes('Boolean', 'boolean'),
    Byte: boxes('Byte', 'byte'),
    Short: boxes('Short', 'short'),
    Character: boxes('Character', 'char'),
    Integer: [...new Set(boxes('Integer', 'int'))],
    Long: boxes('Long', 'long'),
    Float: boxes('Float', 'float'),
    Double: boxes('Double', 'double'),
    BigInteger: BIG_INTEGERS,
    BigDecimal: words('0 0.00 1 -1.5 2.50 1E+3 1E-7 0.125 9223372036854775807 -12345678901234567890.0987654321').map(
      (value) => `new BigDecimal("${value}")`,
    ),
    MathContext: ['MathContext.UNLIMITED', 'MathContext.DECIMAL64', 'new MathContext(2, RoundingMode.FLOOR)'],
    RoundingMode: words('UP FLOOR HALF_EVEN UNNECESSARY').map((name) => `RoundingMode.${name}`),
    Random: ['new Random(1)'],
    Class: CLASSES,
    Enum: words('Colour.RED Colour.GREEN RoundingMode.UP'),
    Appendable: ['new StringBuilder("abc")', 'new StringBuffer("abc")'],
    AutoCloseable: ['() -> log("close")'],
    Comparable: words('"a" 1 Colour.RED'),
    Constable: words('"a" 1 1L 1f true Colour.GREEN String.class'),
    'CharSequence[]': ['new String[0]', 'new String[] {null}', `new CharSequence[] {${CHAR_SEQUENCES}, null}`],
    Iterable: ['List.of()', 'Arrays.asList("a", null, new Letters("b"))', 'List.of("a", 1)'],
    Pattern: [...PATTERNS, 'Pattern.compile("A.", Pattern.CASE_INSENSITIVE | Pattern.DOTALL)'],
    Matcher: PATTERNS.slice(-10).flatMap((pattern) => [
      `${pattern}.matcher("aab \\u03a3\\ud83d\\ude00")`,
      `with(${pattern}.matcher(new StringBuilder("aab\\r\\n1\\u03c3")), it -> it.find())`,
    ]),
    Reference: references('WeakReference'),
    WeakReference: references('WeakReference'),
    SoftReference: references('SoftReference'),
    PhantomReference: references('PhantomReference'),
    ReferenceQueue: ['new ReferenceQueue()', 'queueOf(1)', 'queueOf(3)'],
  },
  valuesFor: [
    { members: ['Object.wait(*', 'ReferenceQueue.remove(long)'], values: { long: words('1 -1') } },
    { members: ['Object.*'], values: { this: ['new Object()', 'new int[0]', ...OBJECTS] } },
    { members: ['Class.forPrimitiveName(*'], values: { String: strings('', ...words('int void boolean Int long[]')) } },
    { members: ['Enum.valueOf(*'], values: { String: strings('', 'RED', 'GREEN', 'green') } },
    {
      members: ['Array.newInstance(*'],
      values: { 'int[]': words('{} {2} {1,2} {0,-1}').map((it) => `new int[] ${it}`) },
    },
    { members: ['Array.*'], values: { Object: [...ARRAYS, ...words('1 1L 1f 1.0 \'c\' true (byte)1 (short)1 "a"')] } },
    { members: ['Character.*(int)', '*.appendCodePoint(*', 'String.*ndexOf(int*'], values: { '#1': CODE_POINTS } },
    {
      members: ['Character.digit(int, int)', 'Character.toChars(*', '*.repeat(int, int)'],
      values: { '#1': CODE_POINTS },
    },
    {
      members: ['Boolean.*', 'new Boolean(*'],
      values: { String: strings('', 'true', 'TruE', 'false', 'true ', '\x14rue') },
    },
    {
      members: words('Byte Short Integer Long').flatMap(takingText).concat('new BigInteger(String*'),
      values: { String: INTEGER_TEXTS, int: words('10 10 10 2 16 36 37 1 -1') },
    },
    { members: ['Integer.parse*(CharSequence*', 'Long.parse*(CharSequence*'], values: { CharSequence: INTEGER_TEXTS } },
    {
      members: words('Float Double').flatMap(takingText).concat('new BigDecimal(String*'),
      values: { String: REAL_TEXTS },
    },
    {
      // Long enough for the algorithms that divide and conquer.
      members: ['BigInteger.multiply(*', 'BigInteger.parallelMultiply(*'],
      values: { BigInteger: [...BIG_INTEGERS.slice(-2), 'BigInteger.ONE.shiftLeft(8000).divide(BigInteger.TEN)'] },
    },
    {
      members: ['new BigDecimal(char[]*'],
      values: { 'char[]': strings('', '12.50', '-1e3', '1x').map((it) => `${it}.toCharArray()`) },
    },
    { members: ['*BigInteger*', '*BigDecimal*'], values: { int: SMALL_INTS } },
    {
      members: ['String.split*', 'String.matches(*', 'String.replaceAll(*', 'String.replaceFirst(*'],
      values: { '#1': REGEXES, String: [...STRINGS, ...strings(',a,,b,,', 'a.b|c]'), ...REPLACEMENTS] },
    },
    { members: ['Pattern.*(String*'], values: { String: REGEXES, int: words('0 1 2 4 8 16 32 66 256 512 -1') } },
    { members: ['Matcher.*'], values: { String: REPLACEMENTS } },
    {
      members: ['String.translateEscapes()', 'String.strip*', 'String.indent(*', 'String.lines()', 'String.trim()'],
      values: {
        this: [
          ...STRINGS,
          ...strings('\\', '\\q', '\\u0041', '\\0\\18\\377\\400\\s\\t\\"', 'a\\\r\nb\\\nc\\\rd', '\\é'),
          ...strings('  a\n   b \n  ', '  a\n\n \n  b\n', '\n', ' \r\n\r', '\u2003a\u00a0\u001f', '\t a\n  b'),
        ],
        int: SMALL_INTS,
      },
    },
    {
      members: ['*String*(*byte[]*String)', 'String.getBytes(String)'],
      values: { String: strings('', 'UTF-8', 'utf8', 'latin1', 'UTF-16', 'nonesuch', 'a b') },
    },
    {
      members: ['String.*IgnoreCase(*', 'String.regionMatches(*'],
      values: {
        String: [...STRINGS, ...strings('ABC', 'ΣΊΣΥΦΟΣ€', 'ı', 'İ', 'I', 'K', 'k', '𐐀', '𐐨', 'a𐐨', '\ud801a')],
      },
    },
  ],
  shown: {
    StringBuilder: 'it + " in " + it.capacity()',
    StringBuffer: 'it + " in " + it.capacity()',
    Reference: 'Arrays.asList(it.get(), it.refersTo(null), it.isEnqueued())',
    ReferenceQueue: 'Stream.generate(it::poll).limit(4).map(each -> each instanceof Named named ? named.name : each)',
    Comparator: 'List.of(it.compare("a", "B"), it.compare("\\u00e9", "\\u00c9"), it instanceof Serializable)',
    Random: 'it.nextInt()',
    Matcher: 'it.toString()',
    MatchResult: 'it.group()',
  },
  helpers: `
    static Class<?> localClass() { class Local {} return Local.class; }
    static class Named extends WeakReference<Object> {
      final int name;
      Named(int name, ReferenceQueue<Object> queue) { super("kept", queue); this.name = name; }
    }
    static ReferenceQueue<Object> queueOf(int count) {
      ReferenceQueue<Object> queue = new ReferenceQueue<>();
      for (int i = 0; i < count; i++) new Named(i, queue).enqueue();
      return queue;
    }`,
};

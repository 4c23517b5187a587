import type { Area, Pools } from '../area.ts';
import { COMMON_VALUES, strings, words } from '../common-values.ts';

const ELEMENTS = { Byte: 1, Char: 2, Short: 2, Int: 4, Long: 8, Float: 4, Double: 8 };
const ORDERS = words('ByteOrder.BIG_ENDIAN ByteOrder.LITTLE_ENDIAN');

/** Of each kind that the JDK has a class for. Those that slice `shared` overlap one another. */
function buffers([type, size]: [string, number]): [string, string[]] {
  const view = size === 1 ? '' : `.as${type}Buffer()`;
  const over = (memory: string, start: number, count: number): string[] =>
    ORDERS.map((order) => `${memory}.slice(${start}, ${count * size}).order(${order})${view}`);
  const writable = [
    ...over('heap', 0, 10),
    ...over('heap', size + 1, 12),
    ...over('direct', 0, 10),
    ...over('direct', size, 12),
    ...over('direct', 3, 3),
    `${type}Buffer.allocate(12).put(${over('heap', 0, 10)[0]}).flip()`,
    `${type}Buffer.allocate(12).put(${over('heap', 0, 10)[1]}).slice(1, 9)`,
  ];
  const moved = writable.filter((_, index) => index % 3 !== 1).map((each) => `${each}.position(1).mark().position(2)`);
  const readOnly = writable.filter((_, index) => index % 4 !== 2).map((each) => `${each}.asReadOnlyBuffer()`);
  const texts =
    type === 'Char' ? ['CharBuffer.wrap("a\\ud83d\\ude00bcd", 1, 5)', 'CharBuffer.wrap(new Letters("abc"))'] : [];
  return [`${type}Buffer`, [...writable, ...moved, ...readOnly, ...texts, `${type}Buffer.allocate(0)`]];
}

const BUFFERS: Pools = Object.fromEntries(Object.entries(ELEMENTS).map(buffers));

/** Each as it is, and closed. */
const andClosed = (...values: string[]): string[] => [...values, `with(${values[0]}, it -> it.close())`];

const SOURCES = ['new Source("")', 'new Source("12 caf\\u00e9\\n\\ud83d\\ude00 and more")', 'new Source("ab!")'];
const SINKS = ['new Sink(false)', 'new Sink(false)', 'new Sink(true)'];
const CHARSET_NAMES = strings(
  'UTF-8',
  'utf8',
  'latin1',
  'ASCII',
  'UTF-16',
  'x-utf-16le',
  'cp437',
  'nonesuch',
  '',
  '-a',
  'a b',
);
const UNOPENED = 'new FileDescriptor()';

const HELPERS = `
  static ByteBuffer heap, direct;

  static ByteBuffer filled(ByteBuffer bytes) {
    for (int i = 0; i < bytes.capacity(); i++) bytes.put(i, (byte) (i % 19 == 9 ? -1 : i * 37));
    return bytes;
  }

  static Object contents(Buffer it) {
    List<Object> all = new ArrayList<>(List.of(it.getClass().getSimpleName(), it.position(), it.limit()));
    for (int i = 0; i < it.limit() && i < 30; i++) {
      all.add(${Object.keys(ELEMENTS)
        .map((type) => `it instanceof ${type}Buffer of${type} ? (Object) of${type}.get(i) : `)
        .join('')}null);
    }
    return all;
  }

  /** It fails where its text has an exclamation mark. */
  static class Source extends InputStream {
    final byte[] bytes;
    int position;
    Source(String text) { bytes = text.getBytes(StandardCharsets.UTF_8); }
    public int read() throws IOException {
      if (position < bytes.length && bytes[position] == '!') throw new IOException("unreadable");
      return position < bytes.length ? bytes[position++] & 255 : -1;
    }
    public void close() { log("close"); }
    public String toString() { return "source at " + position; }
  }

  static class LoggedSource extends Source {
    LoggedSource(String text) { super(text); }
    public int read(byte[] into, int offset, int length) throws IOException {
      log("read", offset, length);
      return super.read(into, offset, Math.min(length, 5));
    }
  }

  static class Sink extends OutputStream {
    final boolean fails;
    Sink(boolean fails) { this.fails = fails; }
    void called(String method, Object... arguments) throws IOException {
      log(method, arguments);
      if (fails) throw new IOException(method);
    }
    public void write(int value) throws IOException { called("put", value); }
    public void flush() throws IOException { called("flushed"); }
    public void close() throws IOException { called("closed"); }
  }

  static class Own extends Charset {
    Own(String name, String... aliases) { super(name, aliases); }
    public boolean contains(Charset other) { return false; }
    public CharsetDecoder newDecoder() { log("newDecoder"); return StandardCharsets.UTF_16LE.newDecoder(); }
    public CharsetEncoder newEncoder() { log("newEncoder"); return StandardCharsets.UTF_16LE.newEncoder(); }
  }`;

export const io: Area = {
  name: 'io',
  owns: /^(java|sun)\.n?io\.|^java\.util\.Scanner|^jdk\.internal\.(misc\.(InternalLock|Unsafe|ScopedMemoryAccess)|util\.ByteArray)$/,
  also: words('Channels ReadableByteChannel WritableByteChannel').map((name) => `java.nio.channels.${name}`),
  helpers: HELPERS,
  reset: 'heap = filled(ByteBuffer.allocate(112)); direct = filled(ByteBuffer.allocateDirect(112));',
  reachedThrough: {
    'jdk.internal.misc.Unsafe': Object.keys(BUFFERS).map((type) => `java.nio.${type}`),
    'jdk.internal.misc.ScopedMemoryAccess': ['java.nio.ByteBuffer'],
    'jdk.internal.misc.InternalLock': ['java.io.PrintWriter'],
    'jdk.internal.util.ByteArray': ['java.io.DataInputStream#read[A-Z].*', 'java.io.DataOutputStream#write[A-Z].*'],
    'java.io.FileSystem': ['java.io.File'],
    'java.io.UnixFileSystem': ['java.io.File'],
    'java.io.File$TempDirectory': 'it makes files, as files/io/FileMethods.java has it do',
    'java.io.DeleteOnExitHook': 'it acts as the program ends, as files/io/FileMethods.java has it do',
    'java.nio.Bits': ['java.nio.ByteBuffer'],
    'java.nio.DirectByteBuffer': ['java.nio.ByteBuffer'],
    'sun.nio.cs.UTF_8': ['java.nio.charset.CharsetEncoder'],
    'sun.nio.cs.US_ASCII': ['java.nio.charset.CharsetDecoder'],
    'sun.nio.cs.ISO_8859_1': ['java.nio.charset.Charset'],
  },
  lacking: {
    'there is no serialization': ['*ObjectInputStream*', 'ObjectStreamField*'],
  },
  uncalled: {
    'it reaches the disk, or tells of the working folder; tests/java/files calls it': [
      ...['File*Stream', 'Print*'].flatMap((type) => ['String*', 'File)', 'File, *'].map((it) => `new ${type}(${it}`)),
      ...['new Scanner(File*', 'new Scanner(Path*', '*RandomAccessFile*'],
      ...words('can create delete exists isDirectory isFile isHidden last length list mkdir rename set').map(
        (start) => `File.${start}*`,
      ),
      ...words('get*Space getAbsolute getCanonical toUR').map((start) => `File.${start}*`),
    ],
    'there is no serialization': ['ObjectInputStream.*', '*ObjectStreamField*'],
    'how the console delivers its input is its own': [
      'FileInputStream.skip*',
      'FileInputStream.read*Bytes(*',
      'FileInputStream.transferTo(*',
    ],
    'there are no threads': ['Channels.*(AsynchronousByteChannel)'],
    'it links every charset, which the long run of tests/java/io does': ['Charset.availableCharsets()'],
    'both of its methods are abstract': ['CharsetProvider.*'],
  },
  accepted: [
    {
      documented: 'Direct buffers count towards the heap',
      members: ['ByteBuffer.allocateDirect(int)'],
      ignoring: /(?<=OutOfMemoryError).*/,
    },
    { documented: 'identity hash codes', members: ['Print*.print*(Object)'], when: /operand 0 again/ },
    {
      documented: 'has no message',
      members: ['Charset*coder.*code(*'],
      ignoring: /(?<=NullPointerException): Cannot .* is null/,
    },
    {
      documented: 'what is unspecified',
      members: ['ByteBuffer.align*'],
      when: /with direct[^|]*(\| [^|]*)?\| (65536|1[6-9])\b/,
    },
  ],
  shown: {
    Buffer: 'contents(it)',
    Scanner: 'it.toString()',
    PrintStream: 'it.checkError()',
    PrintWriter: 'it.checkError()',
    Source: 'it.toString()',
    InputStream: '"a stream"',
    OutputStream: '"a stream"',
    Reader: '"a reader"',
    Writer: '"a writer"',
    'java.nio.channels.Channel': 'it.isOpen()',
    MatchResult: 'List.of(it.start(), it.group())',
    CharsetDecoder:
      'List.of(it.charset(), it.replacement(), it.malformedInputAction(), it.unmappableCharacterAction())',
    CharsetEncoder:
      'List.of(it.charset(), it.replacement(), it.malformedInputAction(), it.unmappableCharacterAction())',
    Set: 'new TreeSet<>(it).toString()',
  },
  values: {
    ...BUFFERS,
    ByteOrder: ORDERS,
    Charset: [...COMMON_VALUES.Charset, 'Charset.forName("IBM437")', 'new Own("x-own", "alias")'],
    CharsetDecoder: COMMON_VALUES.Charset.map((each) => `${each}.newDecoder()`),
    CharsetEncoder: COMMON_VALUES.Charset.map((each) => `${each}.newEncoder()`),
    CodingErrorAction: words('REPORT IGNORE REPLACE').map((name) => `CodingErrorAction.${name}`),
    CoderResult: words('UNDERFLOW OVERFLOW malformedForLength(1) unmappableForLength(9)').map(
      (x) => `CoderResult.${x}`,
    ),
    InputStream: [...SOURCES, 'new LoggedSource("some letters")', ...andClosed('InputStream.nullInputStream()')],
    OutputStream: [...SINKS, ...andClosed('OutputStream.nullOutputStream()')],
    Closeable: SINKS,
    Flushable: SINKS,
    Readable: ['CharBuffer.wrap("1 2")', 'new StringReader("a b")'],
    Writer: ['new StringWriter()', 'new OutputStreamWriter(new Sink(true))'],
    ReadableByteChannel: andClosed(...SOURCES.map((each) => `java.nio.channels.Channels.newChannel(${each})`)),
    WritableByteChannel: andClosed(...SINKS.map((each) => `java.nio.channels.Channels.newChannel(${each})`)),
    BufferedInputStream: andClosed(
      ...SOURCES.map((each) => `new BufferedInputStream(${each})`),
      'new BufferedInputStream(new LoggedSource("some letters"), 4)',
    ),
    FilterInputStream: ['new FilterInputStream(new LoggedSource("some letters")) {}'],
    DataInputStream: SOURCES.map((each) => `new DataInputStream(${each})`),
    DataInput: ['new DataInputStream(new Source("\\0\\3caf"))'],
    DataOutputStream: ['new DataOutputStream(new Sink(false))'],
    FilterOutputStream: andClosed(...SINKS.map((each) => `new FilterOutputStream(${each})`)),
    // The audit itself needs the console, so tests/java/io has what happens to that.
    FileDescriptor: [UNOPENED],
    FileInputStream: [`new FileInputStream(${UNOPENED})`],
    FileOutputStream: [`new FileOutputStream(${UNOPENED})`],
    File: strings('', '.', 'a', 'a//b/', 'a/../.b', '/', '/a', 'a\0').map((each) => `new File(${each})`),
    URI: strings('file:/a%20b/', 'file://host/a', 'a', 'other:/a').map((each) => `java.net.URI.create(${each})`),
    Reader: ['new StringReader("a\\nb")', 'new InputStreamReader(new Source("ab!"))'],
    BufferedReader: andClosed(
      ...strings('a\r\n\nb\rc', '', 'a long line\tof words\n').map(
        (each) => `new BufferedReader(new StringReader(${each}))`,
      ),
      'with(new BufferedReader(new StringReader("a\\r\\nb\\r\\nc"), 5), it -> it.readLine())',
    ),
    InputStreamReader: andClosed(
      ...SOURCES.flatMap((each) => [`new InputStreamReader(${each})`, `new InputStreamReader(${each}, "UTF-16")`]),
    ),
    OutputStreamWriter: andClosed(
      ...SINKS.flatMap((each) => [`new OutputStreamWriter(${each})`, `new OutputStreamWriter(${each}, "UTF-16")`]),
    ),
    PrintStream: andClosed(
      ...SINKS.map((each) => `new PrintStream(${each})`),
      'new PrintStream(new Sink(false), true, "UTF-16LE")',
    ),
    PrintWriter: andClosed(
      ...SINKS.map((each) => `new PrintWriter(${each})`),
      'new PrintWriter(new Sink(false), true)',
    ),
    Scanner: andClosed(
      ...strings('12 a', '', ' \n', '-1,234.5e1\r\nnext', 'TRUE', '128', 'abcabc').map(
        (each) => `new Scanner(${each})`,
      ),
      'new Scanner("1,,ab").useDelimiter(",")',
      'new Scanner(new Source("7!"))',
      'with(new Scanner("5 6"), it -> it.hasNextInt())',
    ),
    Pattern: strings('', 'a+', '[0-9]+', ',').map((each) => `Pattern.compile(${each})`),
  },
  valuesFor: [
    {
      members: ['new *(*Stream, *String)', 'new Scanner(*, String)', 'Charset.*(String*', 'Channels.*'],
      values: { String: CHARSET_NAMES },
    },
    {
      members: ['Print*.format(*', 'Print*.printf(*'],
      values: { String: strings('', 'plain', '<%s>%n', '%d %s', '%q') },
    },
  ],
};

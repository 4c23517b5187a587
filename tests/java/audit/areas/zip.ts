import type { Area } from '../area.ts';
import { words } from '../common-values.ts';

const FILE_TIME = 'java.nio.file.attribute.FileTime';
const BY_FILES = 'only ZipFile and JarFile reach it, which the fuzzers of tests/java/zip call';
const BY_JARS = 'only the reading of jars reaches it, which the fuzzers of tests/java/zip do';

const HELPERS = `
  static final byte[] TEXT = "to be or not to be".getBytes();

  static ZipEntry dated(String name) throws Throwable { return with(new ZipEntry(name), it -> it.setTime(1L << 40)); }

  static byte[] packed(boolean hasDictionary) {
    Deflater deflater = new Deflater();
    if (hasDictionary) deflater.setDictionary(new byte[0]);
    deflater.setInput(TEXT);
    deflater.finish();
    byte[] bytes = new byte[40];
    deflater.deflate(bytes);
    return bytes;
  }`;

const fed = (made: string, input: string): string => `with(new ${made}, it -> it.setInput(${input}))`;
const sums = (name: string): string[] => [`new ${name}()`, `with(new ${name}(), it -> it.update(TEXT))`];
const ZIP = 'new ZipOutputStream(new ByteArrayOutputStream())';
const MANIFEST = 'new ByteArrayInputStream("Manifest-Version: 1.0\\n\\nName: a\\nb: c\\n".getBytes())';

export const zip: Area = {
  name: 'zip',
  owns: /^java\.util\.(zip|jar)\.|\.FileTime$|\.TimeUnit$|\.Cleaner|\.PerfCounter$|\.PlatformLogger$|^sun\.security\.util\./,
  helpers: HELPERS,
  reachedThrough: {
    'java.util.zip.Inflater$InflaterZStreamRef': ['java.util.zip.Inflater'],
    'java.util.zip.Deflater$DeflaterZStreamRef': ['java.util.zip.Deflater'],
    'java.util.zip.ZipUtils': ['java.util.zip.ZipEntry'],
    'java.util.zip.ZipCoder': 'only archives reach it, which the fuzzers of tests/java/zip write and read',
    'java.util.zip.ZipFile$Source': BY_FILES,
    'java.util.zip.ZipFile$Source$Key': BY_FILES,
    'jdk.internal.perf.PerfCounter': BY_FILES,
    'jdk.internal.ref.CleanerFactory': ['java.lang.ref.Cleaner'],
    'java.util.jar.JarVerifier': BY_JARS,
    'java.util.jar.JarVerifier$VerifierStream': 'only a signed jar would make one, and that is refused',
    'sun.security.util.ManifestEntryVerifier': BY_JARS,
    'sun.security.util.SignatureFileVerifier': BY_FILES,
    'sun.util.logging.PlatformLogger': BY_JARS,
  },
  uncalled: {
    'there are no threads': ['TimeUnit.sleep(*)', 'TimeUnit.timed*', 'Cleaner.create(ThreadFactory)'],
    "it is Enum's, and is called on other enums": [
      'compareTo(Enum)',
      'hashCode()',
      'describeConstable()',
      'valueOf(Class, String)',
    ].map((each) => `TimeUnit.${each}`),
  },
  shown: {
    Checksum: 'it.getValue()',
    Inflater: 'List.of(it.getRemaining(), it.finished(), it.needsDictionary(), it.getAdler(), it.getBytesWritten())',
    Deflater: 'List.of(it.needsInput(), it.finished(), it.getAdler(), it.getBytesWritten())',
    ZipEntry: 'Arrays.asList(it.getName(), it.getTime(), it.getLastModifiedTime(), it.getSize(), it.getComment())',
    Manifest: 'List.of(it.getMainAttributes().entrySet(), it.getEntries().keySet())',
    Attributes: 'it.entrySet()',
    ByteBuffer: 'List.of(it.position(), it.duplicate().clear().hashCode())',
    Cleaner: '"a cleaner"',
    'Cleaner.Cleanable': '"a cleanable"',
    Runnable: '"an action"',
    InputStream: '"a stream"',
    ZipOutputStream: '"a zip stream"',
  },
  values: {
    CRC32: sums('CRC32'),
    CRC32C: sums('CRC32C'),
    Adler32: sums('Adler32'),
    Deflater: [
      ...['new Deflater()', fed('Deflater(0, true)', 'TEXT'), 'with(new Deflater(), it -> it.end())'],
      `with(${fed('Deflater(9)', 'ByteBuffer.wrap(TEXT)')}, fed -> fed.finish())`,
    ],
    Inflater: [
      ...['new Inflater(true)', 'with(new Inflater(), it -> it.end())'],
      ...['packed(false)', 'packed(true)', 'TEXT', 'ByteBuffer.wrap(packed(false))'].map((x) => fed('Inflater()', x)),
    ],
    ByteBuffer: [
      ...words('ByteBuffer.allocate(0) ByteBuffer.allocate(40).position(3) ByteBuffer.wrap(TEXT).asReadOnlyBuffer()'),
      'ByteBuffer.allocateDirect(40).put(TEXT).position(2).slice()',
    ],
    ZipEntry: ['new ZipEntry("a/")', 'dated("b")'],
    FileTime: [
      ...words('0 1 -1 1L<<40 -62167219200001L 253402300800000L').map((each) => `${FILE_TIME}.fromMillis(${each})`),
      ...words('Long.MIN_VALUE Long.MAX_VALUE 1L<<40').map((each) => `${FILE_TIME}.from(${each}, TimeUnit.DAYS)`),
      ...words('Instant.MIN Instant.MAX Instant.ofEpochSecond(5,120)').map((each) => `${FILE_TIME}.from(${each})`),
    ],
    Instant: words('Instant.EPOCH Instant.MIN Instant.MAX'),
    LocalDateTime: words('1979 1980 2107 2108').map((year) => `LocalDateTime.of(${year}, 2, 3, 4, 5, 7, 8000000)`),
    TimeUnit: words('NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS').map((x) => `TimeUnit.${x}`),
    ChronoUnit: words('NANOS DAYS WEEKS').map((each) => `java.time.temporal.ChronoUnit.${each}`),
    ZipOutputStream: [ZIP, `with(${ZIP}, it -> it.putNextEntry(dated("a")))`, `with(${ZIP}, it -> it.close())`],
    Manifest: ['new Manifest()', `new Manifest(${MANIFEST})`],
    InputStream: [MANIFEST, 'new ByteArrayInputStream(TEXT)', 'new ByteArrayInputStream("a\\n".getBytes())'],
    OutputStream: ['new ByteArrayOutputStream()'],
    Cleaner: ['Cleaner.create()'],
    'Cleaner.Cleanable': ['Cleaner.create().register(TEXT, () -> log("cleaned"))'],
  },
  valuesFor: [
    { members: ['ZipOutputStream.*'], values: { ZipEntry: ['dated("a")', 'dated("b")'] } },
    // Under `java` an action may run during any later call, so it must leave no trace.
    { members: ['Cleaner.register(*)'], values: { Object: ['TEXT'], Runnable: ['() -> {}'] } },
  ],
};

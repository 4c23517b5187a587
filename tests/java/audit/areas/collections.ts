// Arrays, collections, streams, random numbers, atomics and locks, and the JDK's internals that they rest on.

import type { Area } from '../area.ts';
import { COMMON_VALUES, OBJECTS, strings, words } from '../common-values.ts';

const inPackage = (name: string, classes: string): string[] => words(classes).map((each) => `java.${name}.${each}`);

const STREAMS = inPackage('util.stream', 'Stream IntStream');
const ADDERS = inPackage('util.concurrent.atomic', 'LongAdder DoubleAdder LongAccumulator DoubleAccumulator');

const SMALL_INTS = words('0 0 1 1 2 3 5 16 100 -1');
/** None has an identity hash, which would show in the order of a map. */
const KEYS = [...OBJECTS.filter((each) => !/Colour|StringBuilder/.test(each)), '"Aa"', 'new Key(3)', 'new Key(20)'];

const SEQUENCES = words(`ArrayList LinkedList ArrayDeque PriorityQueue Vector HashSet LinkedHashSet TreeSet
  CopyOnWriteArrayList LinkedBlockingQueue LinkedBlockingDeque`);
const VIEWS = words('HashMap LinkedHashMap TreeMap Hashtable IdentityHashMap WeakHashMap ConcurrentHashMap').flatMap(
  (type) => words('keySet values entrySet').map((view) => `new ${type}(Map.of(1, "a")).${view}()`),
);
const COLLECTIONS = [
  ...SEQUENCES.map((type) => `new ${type}(List.of(2, 1))`),
  ...VIEWS,
  ...['List.of(1)', 'List.of(1, 2, 3).subList(1, 3)', 'Set.of(1)', 'Arrays.asList(1, "a")', 'EnumSet.of(Colour.RED)'],
  ...['Collections.nCopies(2, 1)', 'Collections.singleton(1)', 'Collections.unmodifiableMap(Map.of(1, 2)).entrySet()'],
];

const maps = (type: string): string[] => [
  `new ${type}()`,
  `with(new ${type}(), it -> { it.put("a", 1); it.put(1, "Aa"); it.put("BB", 2); it.put("Aa", 3); })`,
  `crowded(new ${type}())`,
];

const atomics = (type: string, ...contents: string[]): string[] => contents.map((each) => `new ${type}(${each})`);

export const collections: Area = {
  name: 'collections',
  owns: /^java\.util\.|^jdk\.internal\./,
  reachedThrough: {
    'java.util.Arrays$LegacyMergeSort': ['java.util.Arrays'],
    'java.util.DualPivotQuicksort': ['java.util.Arrays'],
    'java.util.Tripwire': ['java.util.PrimitiveIterator$OfInt'],
    'java.util.stream.Tripwire': STREAMS,
    'java.util.stream.AbstractPipeline': STREAMS,
    'java.util.stream.PipelineHelper': STREAMS,
    'java.util.stream.Nodes': [...STREAMS, ...inPackage('util.stream', 'LongStream#toArray DoubleStream#toArray')],
    'java.util.concurrent.atomic.Striped64': ADDERS,
    'java.util.concurrent.atomic.Striped64$Cell': 'only threads that contend make one',
    'jdk.internal.access.JavaLangAccess': inPackage('util', 'StringJoiner EnumSet#allOf|noneOf|range HexFormat'),
    'jdk.internal.access.JavaUtilCollectionAccess': ['java.util.stream.Stream#toList'],
    'jdk.internal.access.SharedSecrets': inPackage('util', 'Base64$Encoder#encode.* Base64$Decoder#decode'),
    'jdk.internal.util.ArraysSupport': inPackage('util', 'Arrays ArrayList'),
    'jdk.internal.util.Preconditions': ['java.util.Objects'],
    'jdk.internal.util.random.RandomSupport': ['java.util.SplittableRandom#<init>|next.*'],
  },
  also: [
    // These store into a program's array, which may be of the wrong type.
    'java.util.Collection#toArray',
    'java.util.List#set|replaceAll',
    'java.util.WeakHashMap#put|get|remove|size|clear',
    'java.util.concurrent.Semaphore#tryAcquire|release|drainPermits',
    'java.util.concurrent.ArrayBlockingQueue#offer|poll',
    'java.util.concurrent.locks.ReentrantLock#lock.*|tryLock|unlock|getHoldCount',
  ],
  lacking: {
    'threads; only BigInteger uses this class': [
      'RecursiveTask is *',
      ...words(`fork exec invokeAll adapt* cancel is* get* set* complete* compareAndSet* quietly* helpQuiesce reinitialize
        inForkJoinPool tryUnfork peek* poll* state resultNow exceptionNow`).map((name) => `RecursiveTask.${name}(*`),
    ],
  },
  uncalled: {
    'it writes the time; files/io/Settings.java calls it': ['Properties.save(*', 'Properties.store(*'],
    'the patch leaves it alone, and it needs an XML parser or writer': ['Properties.*XML(*'],
    'its tasks need a pool (threads)': words('forEach* search* reduce*').map(
      (name) => `ConcurrentHashMap.${name}(long*`,
    ),
    'it may wait for ever': ['LockSupport.park()', 'LockSupport.park(Object)'],
    'it reads an annotation (reflection)': ['*Random.isDeprecated()'],
    'MD5 comes from the security providers': ['UUID.nameUUIDFromBytes(*'],
  },
  varying: {
    random: [
      'UUID.randomUUID()',
      'new Random()',
      'new SplittableRandom()',
      ...words('current next* ints longs doubles equiDoubles').map((name) => `ThreadLocalRandom.${name}(*`),
    ],
    'an identity hash': ['HexFormat.hashCode()'],
  },
  accepted: [
    // An object stands for the null key.
    { documented: 'identity hash codes', members: ['WeakHashMap.put(*'], when: /\| null \|/, ignoring: /; 0: .*/ },
    {
      documented: 'run in sequence',
      members: ['Arrays.parallel*'],
      when: /java: threw .*ArrayStoreException: null/,
      ignoring: /(?<=Exception: )(null|"[^"]*")/,
    },
    { documented: 'run in sequence', members: ['*Stream.forEach*'], when: /parallel\(\) \| null/, ignoring: /; 0: .*/ },
  ],
  values: {
    Object: KEYS,
    Class: words('Object[] String[] Integer[] int[] Colour String').map((name) => `${name}.class`),
    Enum: words('Colour.RED Colour.GREEN Colour.BLUE'),
    'Comparable[]': [...COMMON_VALUES['Object[]'].slice(-3), 'new Comparable[] {1, "a"}', 'new String[] {"a", null}'],
    Collection: ['List.of()', 'new ArrayList(List.of("a", 1, "a"))', 'Collections.singleton(null)'],
    ArrayList: ['new ArrayList()', 'new ArrayList(0)', 'new ArrayList(Arrays.asList(3, 1, "a", null, 1))'],
    Map: ['Map.of()', 'new TreeMap(Map.of("a", 1, "b", 2))', 'Collections.singletonMap(null, null)'],
    HashMap: maps('HashMap'),
    ConcurrentHashMap: maps('ConcurrentHashMap'),
    WeakHashMap: maps('WeakHashMap').slice(0, 2),
    Properties: ['new Properties()', 'with(new Properties(), it -> it.putAll(Map.of("a", "b", "abc", "")))'],
    Reader: ['new StringReader("a = b\\n#c\\nd:\\\\u00e9")'],
    InputStream: ['new ByteArrayInputStream("a b".getBytes())'],
    PrintStream: ['new PrintStream(OutputStream.nullOutputStream())'],
    PrintWriter: ['new PrintWriter(Writer.nullWriter())'],
    StringJoiner: ['new StringJoiner(",")', 'new StringJoiner("", "[", "\\u20ac").add("a").add(null)'],
    HexFormat: ['HexFormat.of()', 'HexFormat.ofDelimiter(", ").withPrefix("#").withUpperCase()'],
    Appendable: ['new StringBuilder("x")'],
    'Base64.Encoder': ['Base64.getEncoder()', 'Base64.getMimeEncoder(4, new byte[] {10}).withoutPadding()'],
    'Base64.Decoder': ['Base64.getDecoder()', 'Base64.getMimeDecoder()'],
    ByteBuffer: ['ByteBuffer.allocate(0)', 'ByteBuffer.wrap("YWJj".getBytes())'],
    UUID: ['new UUID(0, 0)', 'new UUID(-1, -1)', 'new UUID(0x0123456789ab1defL, 0x8000_0000_0000_000aL)'],
    Random: ['new Random(1)', 'new Random(-1L << 40)', 'with(new Random(7), it -> it.nextGaussian())'],
    RandomGenerator: ['new SplittableRandom(1)'],
    SplittableRandom: ['new SplittableRandom(1)'],
    ThreadLocalRandom: ['ThreadLocalRandom.current()'],
    AtomicBoolean: atomics('AtomicBoolean', 'true', 'false'),
    AtomicInteger: atomics('AtomicInteger', '0', '1', 'Integer.MAX_VALUE'),
    AtomicLong: atomics('AtomicLong', '0', '1L << 32', 'Long.MIN_VALUE'),
    AtomicReference: atomics('AtomicReference', '', '"a"', 'new String("a")'),
    AtomicIntegerArray: atomics('AtomicIntegerArray', '0', 'new int[] {0, 1, 0, Integer.MAX_VALUE}'),
    AtomicLongArray: atomics('AtomicLongArray', '0', 'new long[] {0, 1L << 32, 0, Long.MAX_VALUE}'),
    AtomicReferenceArray: atomics('AtomicReferenceArray', '0', 'new String[] {"a", null, new String("a"), ""}'),
    LongAdder: ['new LongAdder()', 'with(new LongAdder(), it -> it.add(Long.MAX_VALUE))'],
    DoubleAdder: ['new DoubleAdder()', 'with(new DoubleAdder(), it -> it.add(0.1))'],
    LongAccumulator: atomics('LongAccumulator', 'Math::max, 2', '(a, b) -> a * 3 - b, 1'),
    DoubleAccumulator: atomics('DoubleAccumulator', 'Math::min, 0', '(a, b) -> a * 3 - b, 1'),
    RecursiveTask: ['new RecursiveTask() { protected Object compute() { log("compute"); return 1; } }'].map(
      (task) => `with(${task}, it -> it.invoke())`,
    ),
    Thread: ['Thread.currentThread()', 'new Thread("other")'],
    TimeUnit: ['TimeUnit.NANOSECONDS', 'TimeUnit.MICROSECONDS'],
    Semaphore: atomics('Semaphore', '0', '2, true'),
    ArrayBlockingQueue: atomics('ArrayBlockingQueue', '1', '1, true, List.of("a")'),
    ReentrantLock: ['new ReentrantLock()', 'with(new ReentrantLock(true), it -> it.lock())'],
    'PrimitiveIterator.OfInt': ['IntStream.empty().iterator()', 'IntStream.of(3, 1).iterator()'],
    Stream: ['Stream.empty()', 'Stream.of("b", "a", "b")', 'Stream.of(2, null).map(x -> x)', 'Stream.of(1).parallel()'],
    IntStream: ['IntStream.empty()', 'IntStream.of(3, 1, 3)', '"a\\u20ac".chars()', 'IntStream.of(1).parallel()'],
    LongStream: ['LongStream.range(0, 40).parallel().filter(x -> x > 2)'],
    DoubleStream: ['DoubleStream.of(2, 1).parallel().sorted()'],
    Collector: ['Collectors.toUnmodifiableList()', 'Collectors.groupingByConcurrent(String::valueOf)'],
    Gatherer: ['Gatherers.windowFixed(2)'],
    Comparator: ['Comparator.reverseOrder()', 'Comparator.comparing(String::valueOf)', '(a, b) -> 0'],
    Predicate: ['x -> x instanceof String', 'x -> { log("test", x); return false; }'],
    UnaryOperator: ['x -> "u" + x', 'x -> null'],
    BinaryOperator: ['(a, b) -> a + "+" + b', '(a, b) -> null'],
    BiFunction: ['(a, b) -> a + "+" + b', '(a, b) -> null'],
    BiConsumer: ['(a, b) -> log("accept", a, b)'],
    IntFunction: ['n -> new Object[n]', 'n -> new String[n]', 'n -> IntStream.of(n, n)'],
    IntPredicate: ['n -> n > 1'],
    IntConsumer: ['n -> log("accept", n)'],
    IntSupplier: ['() -> 7'],
    ObjIntConsumer: ['(a, n) -> log("accept", a, n)'],
    'IntStream.IntMapMultiConsumer': ['(n, sink) -> { sink.accept(n); sink.accept(-n); }'],
    ...Object.fromEntries([
      ...words('IntUnaryOperator LongUnaryOperator IntToLongFunction IntToDoubleFunction').map((type) => [
        type,
        ['n -> n * 2 + 1'],
      ]),
      ...words('Int Long Double').flatMap((type) => [
        [`${type}BinaryOperator`, ['(a, b) -> a + b']],
        [`To${type}Function`, ['x -> String.valueOf(x).length()']],
      ]),
    ]),
  },
  valuesFor: [
    { members: ['LockSupport.park*'], values: { long: words('0 1 1000 -1 Long.MIN_VALUE') } },
    { members: ['*(*long, TimeUnit)'], values: { long: words('0 1 100 -1') } },
    { members: ['*HashMap*(int*', 'ArrayList.ensureCapacity(int)'], values: { int: SMALL_INTS } },
    { members: ['Collection.toArray(*'], values: { this: COLLECTIONS } },
    { members: ['List.*'], values: { this: ['Arrays.asList("a", "b")', 'Arrays.asList(1, 2)'] } },
    { members: ['Objects.deepEquals(*'], values: { Object: [...KEYS, 'new int[] {1}', 'new Object[] {new int[0]}'] } },
    { members: ['ThreadLocalRandom.nextBytes(*'], values: { 'byte[]': ['new byte[0]'] } },
    {
      members: ['UUID.fromString(*'],
      values: { String: strings('', '1-2-3-4-5', '1-2-3-4', '01234567-89ab-cdef-0123-456789ABCDEF') },
    },
    { members: ['Base64.Decoder.*'], values: { String: strings('', 'YQ==', 'YWI', 'Y', 'YW\nJj', '€') } },
    { members: ['Stream.flatMap(*'], values: { Function: ['x -> Stream.of(x, x)', 'x -> null'] } },
  ],
  shown: {
    ThreadLocalRandom: '"the generator"',
    Random: 'it.nextLong()',
    SplittableRandom: 'it.nextLong()',
    RecursiveTask: '"a task"',
    Thread: 'it.getName()',
    BaseStream: 'List.of(it.isParallel(), it.iterator())',
  },
  helpers: `
    /** All have one hash. */
    record Key(int n) implements Comparable<Key> {
      public int hashCode() { return 7; }
      public int compareTo(Key other) { return n - other.n; }
    }
    static <M extends Map> M crowded(M map) {
      for (int i = 0; i < 14; i++) map.put(new Key(i * 5 % 14), i);
      return map;
    }`,
};

import type { Area } from '../area.ts';
import { strings, words } from '../common-values.ts';

const ELEMENT = 'new StackTraceElement("a.B", "c", "B.java", 3)';

export const system: Area = {
  name: 'system',
  owns: /^java\.lang\.(Throwable|StackTraceElement|\w*Thread\w*|System|Runtime)(\$|$)|(Exception|Error)$|^(java|sun)\.security\.|^jdk\.internal\.misc\.(VM|CDS)$/,
  reachedThrough: {
    'jdk.internal.misc.CDS': 'its answers are constants, which the initialisers of boxes and collections ask for',
    'jdk.internal.misc.VM': 'its answers are constants, but for the clock',
  },
  also: ['java.lang.InheritableThreadLocal'],
  lacking: {
    'there are no threads but the main one': [
      ...['new Thread(ThreadGroup, *)', 'Thread.start*', 'Thread.of*()', 'Thread.getThreadGroup()'],
      ...['Thread.stop()', 'Thread.suspend()', 'Thread.resume()', 'Thread.countStackFrames()'],
      ...['Thread.enumerate(*)', 'Thread.getAllStackTraces()', 'Thread.holdsLock(*)'],
    ],
    'there are no class loaders or reflection': ['Thread.setContextClassLoader(*)', 'System.getLogger(*)'],
    'there are no files, sockets or native code': ['System.inheritedChannel()', 'System.load*'],
    'there is no security manager': [
      ...['System.setSecurityManager(*)', 'AccessController.checkPermission(*)', 'AccessController.getContext()'],
      'AccessController.*AccessControlContext*',
    ],
  },
  uncalled: {
    'it needs a class path; tests/embedded calls it': ['Thread.getContextClassLoader()'],
    "it is Enum's, and is called on other enums": ['compareTo(*)', 'hashCode()', 'describeConstable()'].map(
      (each) => `Thread.State.${each}`,
    ),
    'it ends the program, or acts only then; library/Ending.java calls it': [
      ...['System.exit(*)', 'Runtime.exit(*)', 'Runtime.halt(*)', 'Runtime.*ShutdownHook(*)'],
    ],
    'it writes to the error stream; library/Traces.java calls it': ['*.printStackTrace()', 'Thread.dumpStack()'],
    "it would take away the audit's own streams": ['System.in', 'System.out', 'System.err', 'System.setOut(*)'],
    'it tells of the machine, or of the time': [
      ...['Runtime.*Memory()', 'Runtime.availableProcessors()', 'System.nanoTime()', 'System.currentTimeMillis()'],
      ...['System.getenv()', 'System.getProperties()', 'System.console()'],
    ],
    'there are no processes or native code': ['Runtime.exec(*)', 'Runtime.load*'],
  },
  accepted: [
    { documented: "omits the runtime's core", members: ['Thread.getStackTrace()'], ignoring: /(?<=Thread\.java):\d+/ },
    {
      documented: 'identity hash codes',
      members: ['System.identityHashCode(*)'],
      ignoring: /gave [1-9]\d*/,
    },
    {
      documented: 'the ids of other threads',
      members: ['Thread.getId()', 'Thread.threadId()', 'Thread.toString()'],
      ignoring: /(gave |#)\d\d+/,
    },
  ],
  values: {
    Throwable: [
      ...['new Throwable()', 'new Error("a", null)', 'new IllegalStateException("bad")', 'cycle()'],
      ...['new Exception("outer", new IOException("inner"))', 'with(new Error(), e -> e.addSuppressed(cycle()))'],
    ],
    ExceptionInInitializerError: ['', '"text"', 'new Error()'].map(
      (each) => `new ExceptionInInitializerError(${each})`,
    ),
    IllegalFormatCodePointException: ['new IllegalFormatCodePointException(-1)'],
    IllegalFormatConversionException: ["new IllegalFormatConversionException('d', int[].class)"],
    NullPointerException: ['new NullPointerException()', 'new NullPointerException("text")'],
    StackTraceElement: [
      ELEMENT,
      'new StackTraceElement("", "", null, -2)',
      'new StackTraceElement("app", "m", "1", "C", "d", "C.java", -1)',
      'new Error().getStackTrace()[0]',
    ],
    'StackTraceElement[]': ['', ELEMENT, `${ELEMENT}, null`].map((each) => `new StackTraceElement[] {${each}}`),
    PrintStream: ['new Recorder()'],
    PrintWriter: ['new PrintWriter(new Recorder(), true) { public void println(Object line) { log("line", line); } }'],
    InputStream: ['new ByteArrayInputStream(new byte[1])'],
    Properties: ['with(new Properties(), p -> { p.putAll(USUAL); p.put("a", "b"); p.put("abc", 1); })'],
    Runtime: ['Runtime.getRuntime()'],
    Thread: [
      ...['Thread.currentThread()', 'new Thread("idle")', 'new Thread(() -> log("run"), "busy")'],
      'with(new Thread("changed"), t -> { t.setDaemon(true); t.setPriority(2); t.interrupt(); })',
      'with(Thread.currentThread(), Thread::interrupt)',
    ],
    Runnable: ['() -> log("run")', '() -> { throw unchecked(); }'],
    Class: ['Thread.State.class'],
    'Thread.State': words('Thread.State.NEW Thread.State.TERMINATED'),
    'Thread.UncaughtExceptionHandler': ['new Handler()'],
    ThreadLocal: [
      'new ThreadLocal()',
      'with(new ThreadLocal(), l -> l.set("set"))',
      'ThreadLocal.withInitial(() -> { log("get"); return 1; })',
    ],
    InheritableThreadLocal: ['new InheritableThreadLocal()', 'with(new InheritableThreadLocal(), l -> l.set("set"))'],
    PrivilegedAction: ['() -> "result"', '() -> { throw unchecked(); }'],
    PrivilegedExceptionAction: [...['() -> "result"', '() -> { throw unchecked(); }'], '() -> { throw checked(); }'],
  },
  valuesFor: [
    {
      members: ['Thread.join()'],
      values: { this: ['new Thread("idle")', 'with(Thread.currentThread(), Thread::interrupt)'] },
    },
    {
      members: ['Thread.sleep(*)', 'Thread.join(*)'],
      values: { long: words('1 2 -1 Long.MIN_VALUE'), int: words('0 1 -1 999999 1000000') },
    },
    { members: ['System.*Property(*)'], values: { '#1': strings('', 'a', 'abc', 'line.separator', 'java.version') } },
    {
      members: ['System.arraycopy(*)'],
      values: {
        Object: [
          '"a"',
          ...words('int[3] long[]{1,2} Object[]{"a",1,null} String[]{"b","c"} int[2][1] Integer[4]').map(
            (each) => `new ${each}`,
          ),
        ],
      },
    },
  ],
  shown: {
    Thread:
      'List.of(it.getName().replaceAll("\\\\d", ""), it.getPriority(), it.isDaemon(), it.isInterrupted(), it.getState())',
    Runtime: '"the runtime"',
    ThreadLocal: 'Arrays.asList(it.get())',
    InputStream: '"a stream"',
    PrintWriter: '"a writer"',
    Recorder: 'it.bytes.toString()',
    'Thread.UncaughtExceptionHandler': 'it instanceof Handler',
    'java.security.PrivilegedAction': '"an action"',
    'java.security.PrivilegedExceptionAction': '"an action"',
    Runnable: '"a task"',
    Supplier: '"a supplier"',
    Properties: 'Arrays.asList(it.get("a"), it.get("abc"))',
  },
  reset: `Thread main = Thread.currentThread();
    Thread.interrupted(); main.setName("main"); main.setPriority(5); main.setUncaughtExceptionHandler(null);
    Thread.setDefaultUncaughtExceptionHandler(null);
    System.setProperties((Properties) USUAL.clone());`,
  helpers: `
    static final Properties USUAL = (Properties) System.getProperties().clone();

    static class Handler implements Thread.UncaughtExceptionHandler {
      public void uncaughtException(Thread thread, Throwable thrown) { log("uncaughtException"); }
    }

    static class Recorder extends PrintStream {
      final OutputStream bytes = out;
      Recorder() { super(new ByteArrayOutputStream()); }
    }

    static RuntimeException unchecked() { return new IllegalStateException("unchecked"); }
    static Exception checked() { return new IOException("checked"); }
    static Throwable cycle() { Throwable first = new Error("first"); return first.initCause(new Error(first)); }`,
};

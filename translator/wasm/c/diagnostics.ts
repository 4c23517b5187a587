// What the user is told of all that clang and the linker say.

import { howToInstall } from './toolchain.ts';

/** What the machine lacks, with the headers and functions that are for it. */
const ABSENT: Record<string, RegExp> = {
  network:
    /^(netdb\.h|net\w*\/.*|socket|bind|listen|accept|connect|[gs]etsockopt|sendto|recvfrom|gethostby\w+|getaddrinfo)$/,
  'other processes': /^(sys\/(ipc|shm|sem|msg|ptrace)\.h|spawn\.h|mkfifo|shm_open|(shm|sem|msg)get|daemon|setsid)$/,
  threads: /^(omp\.h|omp_\w+|pthread_\w+|thrd_\w+|sem_\w+|ucontext\.h)$/,
  'timers or other signals from outside': /^(u?alarm|pause|setitimer|timer_create|sigsuspend|sigwait)$/,
  'C++ exceptions': /^__cxa_(throw|allocate_exception)$/,
};

function whyAbsent(name: string): string | undefined {
  const lacked = Object.keys(ABSENT).find((what) => ABSENT[what].test(name));
  return lacked && `${name} cannot work here, since the machine has no ${lacked}`;
}

export function explainCompileError(path: string, report: string): string {
  if (/No available targets|unable to create target|Unknown command line argument '-wasm/.test(report))
    return `C needs clang 14 or later, built with the target WebAssembly. ${howToInstall()}`;
  const shown = `${path} does not compile:\n${report.replace(/^fix-it:.*\n/gm, '').trimEnd()}`;
  const header = /fatal error: '(.+)' file not found/.exec(report)?.[1];
  if (header === undefined) return shown;
  if (/^(iostream|vector|string|cstdio|algorithm|map)$/.test(header))
    return `${shown}\nC++ needs a file that ends in .cpp, and libc++ for wasm32. ${howToInstall('libc++-dev-wasm32')}`;
  const advice = 'Only the C library is here. For any other, give its .c files too, and -I for its headers';
  return `${shown}\n${whyAbsent(header) ?? advice}.`;
}

/** Its place, its text, and its flag. */
const WARNING = /^(.+:\d+:\d+): warning: (.*?)(?: \[-W([\w-]+)\])?\r?$/gm;

/** Whether gcc's build for a 64-bit machine is likely to do something else there. */
function concernsLong(text: string, flag: string, line: string): boolean {
  if (flag === 'format') {
    const [wanted, given = ''] = text.split(' but ').map((half) => /\blong long\b/.test(half));
    return wanted !== given && !/double|float/.test(text) && text.includes(' but the argument has type ');
  }
  if (flag === 'shift-count-overflow') return /\d[uU]?[lL][uU]?\s*<</.test(line);
  const isLossy = flag === 'constant-conversion' || flag === 'integer-overflow';
  return isLossy && /(to|type) '(\w+' \(aka ')?(unsigned )?long'/.test(text);
}

/** Other warnings are for whoever asks, since they would come before the output of every run. */
export function warningsIn(report: string, showsAll: boolean): string[] {
  return [...report.matchAll(WARNING)].flatMap(({ 0: whole, 1: place, 2: text, 3: flag, index }) => {
    const quoted = report.slice(index + whole.length, index + whole.length + 400).split('\n')[1] ?? '';
    if (concernsLong(text, flag, quoted)) return `${place}: ${text}; long and size_t have 32 bits here`;
    if (flag === 'unsequenced') return `${place}: ${text}; gcc may choose another order`;
    return showsAll ? `${place}: ${text}` : [];
  });
}

/** `report` has the names of the user's files in place of their objects'. */
export function explainLinkError(report: string): string {
  const missing = new Map<string, string>();
  for (const [, file, name] of report.matchAll(/error: (.+): undefined symbol: (.+?)\r?$/gm))
    missing.set(name, missing.get(name) ?? file);
  const lines = [...missing].map(([name, file]) => `${file}: ${whyAbsent(name) ?? `nothing defines ${name}`}`);
  const advice = [...missing.keys()].some((name) => !whyAbsent(name))
    ? ["Give all of the program's files, as in: svm run main.c util.c"]
    : [];
  const others = report.replace(/^.*(undefined symbol: |too many errors).*\n?/gm, '').trimEnd();
  return ['the program does not link:', ...lines, ...advice, others].join('\n').trimEnd();
}

// What the way out of the machine costs: files and streams against HotSpot, and calls of the host's functions.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { type Command, count, milliseconds, race, run, svm, table, times, WORK } from './measure.ts';
import { imageOf, java } from './programs.ts';

const TEXT_BYTES = 100e6;
const WORDS = 'a the of salamander grows back whatever it has lost machine instruction 1997 routine, image.'.split(' ');
/** One word in this many is not ASCII. */
const WORDS_TO_AN_ACCENT = 200;

const COPIES = {
  io: 'FileReader to FileWriter',
  nio: "Files' buffered reader and writer",
  streams: 'System.in to a writer on System.out',
  println: 'System.in to System.out.println',
};
const CALLS = {
  add: 'two ints, and one back',
  addLongs: 'two longs, and one back',
  echo: 'a string of 16 letters, and back',
  first: 'an array of 16 bytes',
};

/** Lines of 1 to 20 words, by Park and Miller's generator. */
function makeText(): Buffer {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const word = (): string => (below(WORDS_TO_AN_ACCENT) === 0 ? 'café' : WORDS[below(WORDS.length)]);
  const lines = Array.from({ length: 20_000 }, () => `${Array.from({ length: 1 + below(20) }, word).join(' ')}\n`);
  const text = Buffer.alloc(TEXT_BYTES, lines.join(''));
  return text.subarray(0, text.lastIndexOf('\n') + 1);
}

function measureCopies(): void {
  const text = makeText();
  const [source, copy] = ['in.txt', 'out.txt'].map((name) => join(WORK, name));
  writeFileSync(source, text);
  const rows = Object.entries(COPIES).map(([way, title]) => {
    const withFiles = (command: Command): Command =>
      way.endsWith('io')
        ? [...command, way, source, copy]
        : ['sh', '-c', '"$@" < in.txt > out.txt', 'sh', ...command, way];
    const ours = withFiles(svm('run', imageOf('CopyLines'), '--dir', '.', '--'));
    const [hotSpot, fast] = race([withFiles(java('-Dfile.encoding=UTF-8', 'CopyLines')), ours], 5);
    rmSync(copy);
    run(ours);
    if (!text.equals(readFileSync(copy))) throw new Error(`the copy by ${title} differs`);
    return [title, milliseconds(hotSpot), times(fast / hotSpot)];
  });
  for (const path of [source, copy]) rmSync(path);
  table('Copying 100 MB by lines', [['by', 'java', 'time over java'], ...rows]);
}

function measureCalls(): void {
  const script = join(ROOT, 'scripts', 'bench', 'host-calls.mjs');
  const rows = Object.entries(CALLS).map(([name, title]) => {
    const costs = [0, 1, 2].map(() => Number(run([process.execPath, script, imageOf('HostCalls'), name]).output));
    return [title, `${count(costs.sort((a, b) => a - b)[1])} ns`];
  });
  table('Host functions', [['a call with', 'over the function itself'], ...rows]);
}

export function measure(): void {
  measureCopies();
  measureCalls();
}

// A tree of files with ways out of it, and seeded requests about that tree, of which some are malformed.

import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Flag, Service } from '../../src/requests.ts';
import type { Request } from '../../tools/conform/services/relay.ts';
import { generator } from '../engines/random-programs.ts';

const FILES = ['w/a', 'w/d/a', 'w/d/e/é', 'w/r/a', 'w/r/d/a', 'w/r/w/a', 'r/a', 'r/d/b', 'out/a', 'out/d/a'];
const LINKS = (root: string) => ({
  'w/file': 'a',
  'w/folder': 'd/e',
  'w/up': '..',
  'w/circle': 'circle',
  'w/dangling': 'b',
  'w/away': '../out',
  'w/d/away': `${root}/out/a`,
  'w/d/dangling': '../../out/b',
  'w/d/folder': `${root}/r/d/`,
  'r/up': '../w/d',
  'out/folder': '../w',
  alias: 'w',
});
const NAMES = 'a a a b b c d d d e é r r w file folder up circle dangling away pipe . .. ..'.split(' ');
const STARTS = ['w', 'w', 'w', 'w', 'w/d', 'w/d', 'w/r', 'r', 'out', 'alias', '.'];

/** The working folder, and the grants. */
export const SETTINGS: [string, string[]][] = [
  ['w', ['.']],
  ['.', ['w', 'r:ro']],
  ['w/d', ['..', '../r:ro', '../r/w', '../../r:ro']],
  ['out/d', ['../../w/d/e:ro', '../../w', '../../r', '../../r:ro']],
  ['.', ['alias', 'w/r/d:ro']],
  ['r', ['.:ro']],
  ['w', []],
];

const SOME_TIME = 1_000_000_000;
/** A time that a test has set. Later ones come from the clock. */
export const isSetTime = (nanoseconds: bigint) => nanoseconds < 1_500_000_000_000_000_000n;

const entriesIn = (folder: string): string[] =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...entriesIn(path)] : [path];
  });

export function plant(root: string) {
  fs.rmSync(root, { recursive: true, force: true });
  for (const name of FILES) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), `the file ${name}`);
  }
  for (const [name, text] of Object.entries(LINKS(root))) fs.symlinkSync(text, join(root, name));
  execFileSync('mkfifo', [join(root, 'w', 'pipe')]);
  for (const path of entriesIn(root)) fs.lutimesSync(path, SOME_TIME, SOME_TIME);
}

/** A line for each entry. It makes them all readable as it goes. */
export function survey(folder: string): string[] {
  return fs.readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const found = fs.lstatSync(path, { bigint: true });
    const line = `${path} ${found.mode.toString(8)} ${found.nlink} ${isSetTime(found.mtimeNs) ? found.mtimeMs : 'now'}`;
    if (found.isSymbolicLink()) return `${line} -> ${fs.readlinkSync(path)}`;
    fs.chmodSync(path, (found.isDirectory() ? 0o700 : 0o400) | Number(found.mode));
    if (found.isDirectory()) return [line, ...survey(path)];
    return found.isFile() ? `${line} ${JSON.stringify(fs.readFileSync(path, 'latin1'))}` : line;
  });
}

export function randomRequests(seed: number, root: string, count: number): Request[] {
  const { below, pick } = generator(seed);
  const rarely = <T>(usual: T, ...odd: T[]) => (below(16) ? usual : pick(odd));
  const names = (least: number) => Array.from({ length: least + pick([0, 0, 0, 1, 1, 2]) }, () => pick(NAMES));
  const path = (): string => {
    if (below(3) === 0) return `${root}/${pick(FILES).replace(/a$/, pick(['a', 'a', 'b']))}`;
    const usual = (below(4) ? [root, pick(STARTS), ...names(below(8) ? 1 : 0)] : names(1)).join(rarely('/', '//'));
    const odd = ['', '/', `${usual}\0a`, `${usual}/${'n'.repeat(255 + below(2))}`, usual + '/.'.repeat(2048)];
    return rarely(below(10) ? usual : `${usual}/`, ...odd);
  };
  const twoPaths = (first = path()) => rarely(`${first}\0${path()}`, first, `${first}\0`);
  const handle = () => rarely(3 + below(1 + below(4)), 0, 1, 2, 1026, 1027, 0xffff);
  const position = () => rarely(BigInt(below(20)), -1n, 70_000n, -(2n ** 63n));
  const mode = () => rarely(pick([0o777, 0o755, 0o700]), 0, 0o400, 0o4755, 0x10000 + 0o700);
  const following = () => rarely(below(3) ? 0 : Flag.noFollow, below(256));
  const subject = () => (below(3) ? { data: path(), flags: following() } : { handle: handle() });
  const { readable, writable, create, exclusive, truncate, append } = Flag;
  const opening = () => ({
    flags: below(4)
      ? pick([readable, readable | writable, writable | append, writable | truncate]) |
        pick([0, create, create | exclusive]) |
        following()
      : below(256),
    count: mode(),
    data: path(),
  });
  const change = (what: number) => ({
    count: what,
    position: [0n, position(), time(), time(), BigInt(mode())][what] ?? 0n,
  });
  // Node sets times to the microsecond, by way of a double.
  const time = () => BigInt(rarely(below(SOME_TIME), -86_400)) * 1_000_000_000n + BigInt(below(4)) * 250_000_000n;
  const makers: [number, () => Partial<Request>][] = [
    [Service.open, opening],
    [Service.open, opening],
    [Service.open, opening],
    [Service.close, () => ({ handle: handle() })],
    [Service.read, () => ({ handle: handle() || 3, count: rarely(below(30), 2 ** 32 - 1), position: position() })],
    [Service.write, () => ({ handle: handle(), position: position(), data: 'written'.slice(below(8)) })],
    [Service.describe, subject],
    [Service.change, () => ({ ...subject(), ...change(rarely(1 + below(5), 0, 6)) })],
    [Service.list, () => ({ data: path(), flags: following() })],
    [Service.make, () => ({ data: path(), count: mode() })],
    [Service.remove, () => ({ data: path() })],
    [Service.rename, () => ({ data: twoPaths() })],
    [Service.link, () => ({ data: twoPaths() })],
    [Service.link, () => ({ data: twoPaths(below(2) ? names(1).join('/') : path()), flags: Flag.symbolic })],
    [Service.resolve, () => ({ data: path(), flags: following() })],
  ];
  return Array.from({ length: count }, () => {
    const [service, make] = pick(makers);
    const request = { service, ...make() };
    const others = [0, Service.environment, Service.folders, 20, 255];
    return rarely(request, { ...request, length: 1 + below(20) }, { ...request, service: pick(others) });
  });
}

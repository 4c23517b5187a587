// Seeded random requests, given to the layer and to a host that has the same files. They must answer alike.

import { expect } from 'vitest';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Change, Description, Flag } from '../../src/requests.ts';
import { generator } from '../engines/random-programs.ts';
import { Program } from '../services/requests.ts';
import { Client, serverOf } from './server.ts';

const EMBEDDED = { a: 'first contents', b: { a: '', é: 'x'.repeat(300), c: {} }, c: { b: { a: 'deep' } } };
const HOSTS = { a: 'from the host', b: { c: 'inner' } };
const NAMES = ['a', 'a', 'b', 'b', 'c', 'c', 'é', 'ab', '...', '.', '..', ''];
const ODD_PATHS = ['', 'in/a\0b', `in/${'n'.repeat(255)}`, `in/b/${'n'.repeat(256)}`, `in${'/'.repeat(4094)}`];
const OPENINGS = [1, 1, 2, 3, 7, 7, 7, 6 + 8, 7 + 16, 2 + 32, 7 + 32];
const SERVICES =
  'open open open close read read write write write describe change list make remove rename link resolve';

const server = serverOf({ in: EMBEDDED });

/** `withHost` has half the requests go to a folder of the host's. Gives the client, and each service's statuses. */
export function compareWithHost(seed: number, requests: number, withHost: boolean, options = {}) {
  const { below, pick } = generator(seed);
  const oracle = new Program(new FileSystem({ files: { in: EMBEDDED, out: HOSTS } }));
  const client = new Client(server, withHost ? new FileSystem({ files: { out: HOSTS } }) : undefined, options);
  const handles: [oracles: number, ours: number][] = [];
  const seen = new Set<string>();

  /** It stays within `top`, though it may get there by way of the other. */
  function pathIn(top: string, isSecond = false) {
    // Of two faults in a request for the host, the layer may meet the later first, as it follows `..`.
    if (isSecond && top === 'out') return `in/../out/${pick(NAMES.slice(0, 8))}${pick(['', '', '/', '/a', '/c'])}`;
    if (below(60) === 0) return pick(ODD_PATHS).replace('in', top);
    const other = withHost ? pick(['in', 'out']) : top;
    const start = pick([
      top,
      top,
      top,
      `./${top}`,
      `/app/${top}`,
      `${other}/../${top}`,
      `../app/${other}/b/../../${top}`,
    ]);
    const names = Array.from({ length: 1 + below(2) * below(3) }, () => pick(NAMES));
    const isName = (name: string) => !['.', '..', ''].includes(name);
    const inside = names.filter((name, index) => name !== '..' || (isName(names[index - 1] ?? '') && index < 2));
    return [start, ...(inside.some(isName) ? inside : ['a', ...inside])].join('/');
  }

  function fieldsOf(service: string, hasHandle: boolean) {
    const top = withHost ? pick(['in', 'out']) : 'in';
    const position = pick([0, 0, 0, 1, 3, 14, below(40), below(2000), -1]);
    const count = pick([0o666, 0o666, 0o777, 0o777, 0o400, 0o200, 0o7755]);
    const data = hasHandle ? '' : pathIn(top);
    if (service === 'read')
      return { position: below(20) ? position : 2 ** 40, count: pick([0, 1, 7, 5000, 2 ** 32 - 1]) };
    if (service === 'write') return { position, data: `${below(1e6)}`.repeat(pick([0, 1, 1, 3, 90])) };
    if (service === 'change') {
      const what = pick([Change.size, below(7)]);
      return { count: what, position: what === Change.mode ? count : position, data };
    }
    if (service === 'rename') return { data: `${data}\0${pathIn(top, true)}` };
    if (service === 'link') return { flags: pick([0, Flag.symbolic]), data: `${data}\0${pathIn(top, true)}` };
    return { flags: service === 'open' && below(5) ? pick(OPENINGS) : below(256), count, data };
  }

  for (let step = 0; step < requests; step++) {
    const service = pick(SERVICES.split(' '));
    const hasHandle = /close|read|write/.test(service) || (/describe|change/.test(service) && below(2) === 0);
    const pair = hasHandle ? (pick(handles.length > 0 ? handles : [undefined]) ?? [900, 2300]) : [0, 0];
    if (service === 'open' && handles.length > 20) continue;
    const fields = fieldsOf(service, hasHandle);
    const [expected, actual] = [oracle, client].map((each, side) =>
      each.ask(service, { ...fields, handle: pair[side] }),
    );
    const context = `seed ${seed}, step ${step}: ${service} ${pair} ${JSON.stringify(fields).slice(0, 300)}`;
    expect(comparable(service, actual), context).toEqual(comparable(service, expected));
    seen.add(`${service} ${actual.status}`);
    if (actual.status !== 'ok') continue;
    if (service === 'open') handles.push([expected.number, actual.number]);
    if (service === 'close') handles.splice(handles.indexOf(pair), 1);
  }
  return { client, seen };
}

/** Without what two implementations are free to choose: handles, times, identities, and the order of names. */
function comparable(service: string, { status, number, data }) {
  if (status !== 'ok' || service === 'open') return status;
  if (service === 'list') return data.toString().split('\0').sort();
  const kept = service === 'describe' ? data.fill(0, Description.modified, Description.mode) : data;
  return [number, kept.toString('latin1')];
}

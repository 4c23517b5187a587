// The `info` command.

import { UsageError } from '../../src/errors.ts';
import { describeBindings } from '../inspect/report.ts';
import type { Locations } from '../observe/locations.ts';
import type { Points } from './points.ts';
import type { Session } from './session.ts';

const TOPICS = ['locals', 'args', 'globals', 'stack', 'bindings', 'breakpoints', 'registers'] as const;

const listed = (lines: readonly string[], otherwise = 'There are none.'): string => lines.join('\n') || otherwise;

/** `stopped` throws if the program has not started. */
export function info(given: string, points: Points, locations: Locations, stopped: () => Session): string {
  const topic = TOPICS.find((each) => given !== '' && each.startsWith(given));
  if (!topic) throw new UsageError(`info takes ${TOPICS.slice(0, -1).join(', ')} or ${TOPICS.at(-1)}`);
  if (topic === 'breakpoints')
    return listed(
      points.breakpoints.map(({ number, text, watch }) => `${number}  ${watch ? 'watch' : 'break'} ${text}`),
    );
  const session = stopped();
  if (topic === 'bindings') return describeBindings(locations, session.machine).trimEnd();
  if (topic === 'registers') return listed(showAll(['pc', 'acc', '$A', '$B', '$C'], session));
  if (topic === 'stack') {
    const places = session.state.stack().reverse();
    return listed(
      places.map((place, index) => `stack[${index}] = ${place.get()}`),
      'The stack is empty.',
    );
  }
  const variables = session.values().list(topic);
  if (variables.length > 0 || locations.data) return listed(variables);
  const cells = locations.symbols?.aliases.filter(({ cell, value }) => cell && value < 2 ** 31) ?? [];
  const slots = locations.slotsUsedAt(session.here);
  return listed(showAll([...cells.map(({ name }) => name), ...slots.map((slot) => `slot[${slot}]`)], session));
}

function showAll(names: readonly string[], session: Session): string[] {
  return names.flatMap((name) => {
    // With a $, a part of the machine cannot be taken for a variable.
    const value = session.peek(/^(pc|acc|slot\[.*)$/.test(name) ? `$${name}` : name);
    return value === undefined ? [] : `${name} = ${value}`;
  });
}

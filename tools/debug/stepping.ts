// Where a `step` or a `next` ends.

import { isTranslatorsOwn, type Locations } from '../observe/locations.ts';
import type { Session } from './session.ts';

/** Gives the test, for a step that starts where the session now is. */
export function endOfStep(session: Session, locations: Locations, staysOutOfCalls: boolean): () => boolean {
  const { machine, depth } = session;
  const { data, symbols } = locations;
  const from = session.isInProgram ? machine.pc : session.follower.address;
  const position = locations.position(from);
  const isPastPrologue = (): boolean => locations.firstLineOf(machine.pc) === machine.pc;
  const isNear = (): boolean => !staysOutOfCalls || session.depth <= depth || from < 0;

  // A module with only names has no smaller steps than its calls and returns.
  if (data?.files.every(({ isLibrary }) => isLibrary)) {
    const isNamed = (): boolean => !isTranslatorsOwn(locations.functionAt(machine.pc) ?? '<>');
    return () => isNear() && session.depth !== depth && isPastPrologue() && isNamed();
  }

  // In C, as in gdb, it takes another line. There the parts of a `for` are far apart, and would each be a stop.
  const hasLooped = (): boolean => !data && machine.pc <= from;
  const isNew = (): boolean => session.depth !== depth || hasLooped() || locations.position(machine.pc) !== position;
  // A library is passed through, and so is what the translator made, which has no lines.
  const isUsersLine = (): boolean =>
    !symbols || (locations.lineAt(machine.pc) !== undefined && isPastPrologue() && !locations.isLibrary(machine.pc));
  return () => isNear() && isNew() && isUsersLine();
}

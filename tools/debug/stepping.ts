// Where a `step` or a `next` ends.

import { isTranslatorsOwn, type Locations } from '../observe/locations.ts';
import type { Session } from './session.ts';

/** Gives the test, for a step that starts where the session now is. */
export function endOfStep(session: Session, locations: Locations, staysOutOfCalls: boolean): () => boolean {
  const { machine } = session;
  const { data, symbols } = locations;
  const from = session.isInProgram ? machine.pc : session.follower.address;
  let { depth } = session;
  let position = locations.position(from);
  const isPastPrologue = (): boolean => locations.firstLineOf(machine.pc) === machine.pc;
  const isNear = (): boolean => !staysOutOfCalls || session.depth <= depth || from < 0;
  const isElsewhere = (): boolean => session.depth !== depth || locations.position(machine.pc) !== position;
  // A library is passed through, and so is what the translator made, which has no lines.
  const isUsersLine = (): boolean =>
    !symbols || (locations.lineAt(machine.pc) !== undefined && isPastPrologue() && !locations.isLibrary(machine.pc));
  if (!data) return () => isNear() && (isElsewhere() || machine.pc <= from) && isUsersLine();

  // A module with only names has no smaller steps than its calls and returns.
  if (!locations.hasUsersFiles) {
    const isNamed = (): boolean => !isTranslatorsOwn(locations.functionAt(machine.pc) ?? '<>');
    return () => isNear() && session.depth !== depth && isPastPrologue() && isNamed();
  }

  // As in gdb, a jump back within a line is no stop, and nor is a return to the middle of one.
  return () => {
    if (!isNear() || !isElsewhere() || !isUsersLine()) return false;
    if (session.depth >= depth || locations.position(machine.pc - 1) !== locations.position(machine.pc)) return true;
    [depth, position] = [session.depth, locations.position(machine.pc)];
    return false;
  };
}

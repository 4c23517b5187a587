// Says what a long command is doing, once it has taken long enough for someone to wonder.

import { isTerminal, STDERR, tell, writeAll } from './descriptors.ts';

const QUIET_MILLISECONDS = 2000;
const CLEAR_LINE = '\r\x1b[K';

let startedAt: number | undefined;
let reportedAt = 0;
let isShowing = false;

/** On a terminal each report replaces the last; elsewhere they are lines, and fewer. */
export function progress(doing: string): void {
  const now = performance.now();
  startedAt ??= now;
  if (now - startedAt < QUIET_MILLISECONDS || now - reportedAt < (isShowing ? 100 : QUIET_MILLISECONDS)) return;
  reportedAt = now;
  isShowing = isTerminal(STDERR) && process.env.TERM !== 'dumb';
  if (isShowing) writeAll(STDERR, `${CLEAR_LINE}svm: ${doing}…`);
  else tell(`svm: ${doing}…`);
}

export function endProgress(): void {
  if (isShowing) writeAll(STDERR, CLEAR_LINE);
  isShowing = false;
  startedAt = undefined;
}

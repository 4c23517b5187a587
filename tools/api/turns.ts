// Shares the event loop. All the runs of a thread wait in one queue, and each task serves only one of them, so timers
// and I/O come between any two slices, however many runs there are.

const waiting = new Set<() => void>();
let cancelTask: (() => void) | undefined;

/** Gives a function that takes the request back. */
export function requestTurn(begin: () => void): () => void {
  waiting.add(begin);
  cancelTask ??= postTask(serveFirst);
  return () => {
    waiting.delete(begin);
    if (waiting.size > 0) return;
    cancelTask?.();
    cancelTask = undefined;
  };
}

function serveFirst(): void {
  const [begin] = waiting;
  waiting.delete(begin);
  cancelTask = waiting.size > 0 ? postTask(serveFirst) : undefined;
  begin();
}

/** A browser delays a chain of timers by 4 ms each, but not messages. Node takes many messages before any timer. */
function postTask(task: () => void): () => void {
  if (typeof setImmediate === 'function') {
    const immediate = setImmediate(task);
    return () => clearImmediate(immediate);
  }
  const { port1, port2 } = new MessageChannel();
  const close = (): void => {
    port1.onmessage = null;
    port1.close();
  };
  port1.onmessage = () => {
    close();
    task();
  };
  port2.postMessage(0);
  return close;
}

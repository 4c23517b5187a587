// A service that runs plug-ins which it does not trust. Each sees one document and two functions, and nothing else.

import { setTimeout as delay } from 'node:timers/promises';
import { assemble, runAsync, translate } from 'salamander-vm';

const MIB = 1 << 20;
const LIMITS = { maxMemory: 32 * MIB, maxOutput: 4096, maxFileBytes: MIB };
const MOST_LOG_LINES = 10;
const LONGEST_LOG_LINE = 200;
const SETTINGS = new Map([['shortest word', '3']]);

/** This runs javac and holds the event loop, so a real service would do it beforehand, with `svm build`. */
export function install(path) {
  return assemble(translate(path).assembly);
}

/** Gives what became of the plug-in, whatever it did. */
export async function runPlugin(image, document, maxTime) {
  const log = [];
  // The limits do not cover what a function keeps, so each must set its own.
  const functions = {
    'Host.log'(line) {
      if (log.length === MOST_LOG_LINES) throw new Error('the log is full');
      log.push(String(line).slice(0, LONGEST_LOG_LINE));
    },
    // The delay stands for a database. The plug-in waits, and the others go on.
    'Host.setting': (name) => delay(10, SETTINGS.get(name)),
  };
  try {
    const options = { ...LIMITS, maxTime, functions, files: { 'document.txt': document } };
    const { status, errors, files } = await runAsync(image, options);
    if (status !== 0) return { log, failure: errors.split('\n', 1)[0] };
    return { log, report: new TextDecoder().decode(files['report.txt']) };
  } catch (error) {
    if (error.name !== 'MachineFault') throw error;
    return { log, failure: error.message };
  }
}

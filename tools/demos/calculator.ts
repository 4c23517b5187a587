// The calculator. On a terminal it gets each key as it is pressed, rather than a line at a time.

import { spawnSync } from 'node:child_process';
import { END_OF_INPUT } from '../../interpreters/host.ts';
import { isTerminal, STDIN, STDOUT, tell } from '../host/descriptors.ts';
import { ForwardingHost, writeText } from '../host/forwarding-host.ts';
import type { Runner } from '../run/runner.ts';
import { loadDemo } from './images.ts';

const KEYS = `Whole numbers, + - * / and H (highest common factor); = or Enter answers.
T is Euler's totient and F the highest prime factor: try 912T. C clears, Q quits.`;

const CONTROL_D = 4;
const NEWLINE = 10;
const ESCAPE = 27;
const SPACE = 32;
const DELETE = 127;

/** Echoes keys, and puts each answer on a line of its own. */
class Keypad extends ForwardingHost {
  private echoedOnThisLine = false;

  override read(): number {
    const key = this.nextKey();
    if (key === NEWLINE || key === END_OF_INPUT) {
      this.endEchoedLine();
    } else {
      this.inner.write(key);
      this.echoedOnThisLine = true;
    }
    return key;
  }

  override write(byte: number): void {
    this.endEchoedLine();
    this.inner.write(byte);
  }

  endEchoedLine(): void {
    if (this.echoedOnThisLine) this.inner.write(NEWLINE);
    this.echoedOnThisLine = false;
  }

  /** A key has already acted by the time it shows, so nothing can be edited: editing keys only ring the bell. */
  private nextKey(): number {
    for (;;) {
      const key = this.inner.read();
      if (key === CONTROL_D || key === END_OF_INPUT) return END_OF_INPUT;
      if (key === NEWLINE || (key >= SPACE && key < DELETE)) return key;
      if (key === ESCAPE) this.skipEscapeSequence();
      writeText(this.inner, '\x07');
    }
  }

  private skipEscapeSequence(): void {
    if (!/[[O]/.test(String.fromCharCode(this.inner.read()))) return;
    while (/[\d;]/.test(String.fromCharCode(this.inner.read())));
  }
}

/**
 * Node's raw mode would also disable Ctrl-C, which must work while the machine is busy, so this uses stty.
 * Node restores the terminal when the process ends, by Ctrl-C too. Without stty, keys arrive a line at a time.
 */
function deliverKeysAtOnce(): boolean {
  return spawnSync('stty', ['-icanon', '-echo', 'min', '1'], { stdio: ['inherit', 'ignore', 'ignore'] }).status === 0;
}

export async function runDemo(runner: Runner): Promise<number> {
  const calculator = await loadDemo('Calculator');
  if (!isTerminal(STDIN)) return runner.run(calculator);
  const keypad = isTerminal(STDOUT) && deliverKeysAtOnce() ? new Keypad(runner.host) : undefined;
  tell(KEYS);
  const status = await runner.run(calculator, keypad);
  keypad?.endEchoedLine();
  runner.host.flush();
  return status;
}

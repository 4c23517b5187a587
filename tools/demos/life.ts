// Life. The program prints frames one after another; on a terminal, each is drawn over the one before.

import { WriteStream } from 'node:tty';
import { END_OF_INPUT } from '../../interpreters/host.ts';
import { isTerminal, STDIN, STDOUT, tell } from '../host/descriptors.ts';
import { ForwardingHost, writeText } from '../host/forwarding-host.ts';
import type { Runner } from '../run/runner.ts';
import { loadDemo } from './images.ts';

const FRAME_MILLISECONDS = 100;
const CLEAR_TO_LINE_END = '\x1b[K';

/** Someone at a keyboard wants to watch the default pattern, not to be asked for one. */
class KeyboardIgnored extends ForwardingHost {
  private readonly keyboard = isTerminal(STDIN);

  override read(): number {
    return this.keyboard ? END_OF_INPUT : this.inner.read();
  }
}

class Animation extends KeyboardIgnored {
  private readonly window = new WriteStream(STDOUT).getWindowSize();
  private text = '';
  private linesDrawn = 0;
  private drawnAt = 0;

  override write(byte: number): void {
    const endsFrame = byte === 10 && this.text.endsWith('\n');
    if (endsFrame) this.drawFrame();
    else this.text += String.fromCharCode(byte);
  }

  /** Shows what was not a frame, such as an error in the pattern. */
  finish(): void {
    writeText(this.inner, this.text);
  }

  private drawFrame(): void {
    const [title, ...board] = this.text.trimEnd().split('\n');
    const lines = [title, ...this.picture(board)];
    this.text = '';
    this.inner.sleep(Math.max(0, this.drawnAt + FRAME_MILLISECONDS - performance.now()));
    const backToTop = this.linesDrawn > 0 ? `\x1b[${this.linesDrawn}A` : '';
    writeText(this.inner, backToTop + lines.map((line) => `${line}${CLEAR_TO_LINE_END}\n`).join(''));
    this.linesDrawn = lines.length;
    this.drawnAt = performance.now();
  }

  /** Two rows of cells to a line, so that cells are square. What does not fit is cut off, or it would scroll. */
  private picture(board: string[]): string[] {
    const [columns, rows] = this.window[0] > 0 ? this.window : [80, 24];
    const width = Math.min(board[0].length, columns - 3);
    const lines: string[] = [];
    for (let y = 0; y < board.length && lines.length < rows - 4; y += 2) {
      let line = '';
      for (let x = 0; x < width; x++)
        line += ' ▀▄█'[Number(board[y][x] === 'O') + 2 * Number(board[y + 1]?.[x] === 'O')];
      lines.push(`│${line}│`);
    }
    const edge = '─'.repeat(Math.max(width, 0));
    return [`┌${edge}┐`, ...lines, `└${edge}┘`];
  }
}

export async function runDemo(runner: Runner): Promise<number> {
  const life = await loadDemo('Life');
  if (!isTerminal(STDOUT) || process.env.TERM === 'dumb') return runner.run(life, new KeyboardIgnored(runner.host));
  const animation = new Animation(runner.host);
  const status = await runner.run(life, animation);
  animation.finish();
  runner.host.flush();
  if (isTerminal(STDIN)) tell('For more generations: echo 300 | svm demo life');
  return status;
}

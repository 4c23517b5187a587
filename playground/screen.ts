// A program's output: as text, or for Life, as frames that are drawn one after another.

import { byId } from './dom.ts';

const MOST_CHARACTERS = 100_000;
const FRAME_MILLISECONDS = 70;
const CELL = 10;

export class Screen {
  private readonly text = byId('output');
  private readonly canvas = byId<HTMLCanvasElement>('board');
  private pending = '';
  private timer: number | undefined;
  private isAnimated = false;

  get isBusy(): boolean {
    return this.isAnimated && this.pending.includes('\n\n');
  }

  /** `onIdle` is told whenever it has shown all that it has. */
  start(isAnimated: boolean, onIdle: () => void): void {
    this.stop();
    this.isAnimated = isAnimated;
    this.canvas.hidden = true;
    this.text.textContent = '';
    this.timer = window.setInterval(() => {
      this.update();
      if (!this.isBusy) onIdle();
    }, FRAME_MILLISECONDS);
  }

  write(text: string): void {
    this.pending = this.isAnimated ? this.pending + text : (this.pending + text).slice(-MOST_CHARACTERS);
  }

  stop(): void {
    clearInterval(this.timer);
    if (!this.isAnimated) this.update();
    this.pending = '';
  }

  private update(): void {
    const { text, pending } = this;
    if (this.isBusy) {
      const end = pending.indexOf('\n\n');
      this.pending = pending.slice(end + 2);
      this.draw(pending.slice(0, end).split('\n'));
    } else if (!this.isAnimated && pending !== '') {
      text.textContent = (text.textContent + pending).slice(-MOST_CHARACTERS);
      text.scrollTop = text.scrollHeight;
      this.pending = '';
    }
  }

  private draw([title, ...rows]: string[]): void {
    const { canvas } = this;
    this.text.textContent = title;
    Object.assign(canvas, { hidden: false, width: CELL * (rows[0]?.length ?? 0), height: CELL * rows.length });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    for (const [y, row] of rows.entries()) {
      for (const [x, cell] of [...row].entries()) {
        context.fillStyle = cell === 'O' ? '#ffb02e' : '#211d1a';
        context.fillRect(CELL * x, CELL * y, CELL - 1, CELL - 1);
      }
    }
  }
}

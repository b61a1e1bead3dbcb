import { isTerminal } from './paint.ts';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 80;
const WIDTH = 24;

/** A bar on one line of a terminal. A short run shows none. */
export class Progress {
  #nextDraw = performance.now() + QUIET_MILLISECONDS;
  #isShown = false;

  show(label: string, done: number, total: number): void {
    if (!isTerminal(process.stderr) || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.#isShown = true;
    const bar = '#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-');
    const line = `${label} [${bar}] ${String(done)}/${String(total)}`;
    // A line that wraps cannot be drawn over.
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}

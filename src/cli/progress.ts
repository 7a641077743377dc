import type { Output } from './io.js';

export interface Progress {
  /** Without a total, the label alone shows. */
  update(label: string, done?: number, total?: number): void;
  /** Takes the bar off the screen. */
  finish(): void;
}

const BAR_CELLS = 24;
const REDRAW_MS = 80;

/** A bar on one line of a terminal. Elsewhere it draws nothing. */
export function progressBar(output: Output): Progress {
  const isShown = output.isTerminal;
  let [drawnAt, drawnLabel] = [0, ''];
  return {
    update(label, done = 0, total = 0) {
      if (!isShown || (label === drawnLabel && Date.now() - drawnAt < REDRAW_MS)) return;
      [drawnAt, drawnLabel] = [Date.now(), label];
      const filled = Math.round(BAR_CELLS * Math.min(1, done / total));
      const line =
        total > 0
          ? `${label} ${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${done}/${total}`
          : label;
      output.write(`\r${line.slice(0, (output.columns ?? 80) - 1)}\x1b[K`);
    },
    finish() {
      if (drawnAt > 0) output.write('\r\x1b[K');
    },
  };
}

/** For a process that the browser has started, which draws the bar itself. */
export function progressToParent(): Progress {
  let [sentAt, sentStep] = [0, ''];
  return {
    update(step, done, total) {
      if (!process.connected || (step === sentStep && Date.now() - sentAt < REDRAW_MS)) return;
      [sentAt, sentStep] = [Date.now(), step];
      // The parent may have gone meanwhile, which the callback keeps from being an error.
      process.send?.({ step, done, total }, () => {});
    },
    finish() {},
  };
}

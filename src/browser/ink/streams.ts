// Ink runs between streams of our own. On the real stdin it would take a whole read as one key, and on
// the real stdout it would clear the screen for each frame that is as tall as the window.
import { EventEmitter } from 'node:events';

/** Ink's stdin, which gets only the keys that are meant for a text field. */
export class KeyStream extends EventEmitter {
  readonly isTTY = true;
  private waiting: string | null = null;

  write(text: string): void {
    this.waiting = text;
    this.emit('readable');
  }

  read(): string | null {
    const text = this.waiting;
    this.waiting = null;
    return text;
  }

  // The real terminal stays as it is, whichever field comes or goes.
  setRawMode(): void {}
  setEncoding(): void {}
  ref(): void {}
  unref(): void {}
}

/** Ink's stdout, which keeps the last frame. */
export class FrameStream extends EventEmitter {
  columns = 1;
  frame = '';

  write(frame: string): void {
    this.frame = frame;
  }
}

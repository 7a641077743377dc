// Takes the terminal over, and gives it back as it was found, however the run ends.
import type { Theme } from '../../formatters/terminal/theme.js';
import type { Input } from '../input/decode.js';
import type { Cell, Size } from '../state/geometry.js';
import { hasFewGlyphs, withCommonGlyphs } from './glyphs.js';
import { openKeyboard, readKeys } from './keyboard.js';
import { HIDE_CURSOR, Screen, SHOW_CURSOR } from './screen.js';

interface TerminalListener {
  input(inputs: readonly Input[]): void;
  /** The size may have changed, and what was on the screen is gone. */
  refresh(): void;
  end(status: number): void;
  fail(error: unknown): void;
}

const STATUS_BY_SIGNAL = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

// The alternate screen, no wrapping at the edge, and marked pastes.
const [ENTER, LEAVE] = ['\x1b[?1049h\x1b[?7l\x1b[?2004h', '\x1b[0m\x1b[?2004l\x1b[?7h\x1b[?1049l'];
const [MOUSE_ON, MOUSE_OFF] = ['\x1b[?1000h\x1b[?1006h', '\x1b[?1006l\x1b[?1000l'];

/** Before libuv 1.51, Node drops mouse reports on Windows. With them off, the wheel at least sends arrow keys. */
function readsMouse(): boolean {
  return process.platform !== 'win32' || Number(process.versions.uv.split('.')[1]) >= 51;
}

export class Terminal {
  private readonly keyboard = openKeyboard();
  private readonly screen: Screen;
  private readonly mouse: boolean;
  private readonly undo: (() => void)[] = [];
  private isTaken = false;
  private isLent = false;
  private listener: TerminalListener | undefined;

  constructor(theme: Theme, mouse: boolean) {
    this.screen = new Screen(theme);
    this.mouse = mouse && readsMouse();
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  open(listener: TerminalListener): void {
    this.listener = listener;
    // Ending removes these listeners, and Ink kills the process if it then finds none. So it waits a moment.
    for (const [signal, status] of Object.entries(STATUS_BY_SIGNAL))
      this.on(process, signal, () => {
        // While an editor has the terminal, Ctrl+C is meant for the editor.
        if (!this.isLent || signal === 'SIGHUP' || signal === 'SIGTERM') setImmediate(listener.end, status);
      });
    this.on(process, 'uncaughtException', listener.fail);
    this.on(process, 'exit', () => this.release());
    // stdout's `resize` stays silent when a window shrinks and grows back, although its content is lost.
    this.on(process, 'SIGWINCH', () => this.refresh());
    // These are never removed: once the terminal is closed, even the writes that restore it fail.
    const hangUp = (): void => listener.end(STATUS_BY_SIGNAL.SIGHUP);
    process.stdout.on('error', hangUp);
    this.keyboard.on('error', hangUp).on('end', hangUp);
    if (process.platform !== 'win32') {
      this.on(process, 'SIGTSTP', this.stopSelf);
      this.on(process, 'SIGCONT', () => this.resume());
    }
    this.take();
  }

  /** Until this is called, keys wait in the terminal. */
  listen(): void {
    if (this.listener) this.undo.push(readKeys(this.keyboard, this.listener.input));
  }

  paint(rows: readonly string[], caret: Cell | undefined): void {
    const update = this.screen.update(rows, caret);
    this.write(hasFewGlyphs(process) ? withCommonGlyphs(update) : update);
  }

  write(escapes: string): void {
    if (this.isTaken && escapes !== '') process.stdout.write(escapes);
  }

  refresh(): void {
    this.screen.forget();
    this.listener?.refresh();
  }

  /** Stops the whole job, as Ctrl+Z does in a shell. False where there are no jobs. */
  suspend(): boolean {
    if (process.platform !== 'win32') this.stop(0);
    return process.platform !== 'win32';
  }

  /** Gives the terminal to another program, such as an editor, until `use` is done. */
  async lend(use: () => Promise<void>): Promise<void> {
    this.isLent = true;
    // With no listener, Ctrl+Z stops us together with that program.
    process.off('SIGTSTP', this.stopSelf);
    this.keyboard.pause();
    // Node stops reading a moment after the pause, and until then it could take the other program's keys.
    await new Promise(setImmediate);
    this.release();
    try {
      await use();
    } finally {
      this.isLent = false;
      if (this.listener) {
        if (process.platform !== 'win32') process.on('SIGTSTP', this.stopSelf);
        this.keyboard.resume();
        this.resume();
      }
    }
  }

  close(): void {
    this.release();
    this.listener = undefined;
    for (const undo of this.undo.splice(0)) undo();
    this.keyboard.destroy();
  }

  private on(emitter: NodeJS.EventEmitter, event: string, handle: (value: unknown) => void): void {
    emitter.on(event, handle);
    this.undo.push(() => emitter.off(event, handle));
  }

  private readonly stopSelf = (): void => this.stop(process.pid);

  private stop(target: number): void {
    this.release();
    process.off('SIGTSTP', this.stopSelf);
    // This returns when the job is continued, or at once if there is no shell with job control.
    process.kill(target, 'SIGTSTP');
    process.on('SIGTSTP', this.stopSelf);
    this.resume();
  }

  private resume(): void {
    if (this.isLent) return;
    // After SIGSTOP, which cannot be caught, the shell has reset the mode while Node believes it raw.
    this.release();
    this.take();
    // This draws again, and makes Node notice a resize that came during the stop.
    process.emit('SIGWINCH');
  }

  private take(): void {
    this.keyboard.setRawMode(true);
    this.isTaken = true;
    this.write(ENTER + HIDE_CURSOR + (this.mouse ? MOUSE_ON : ''));
  }

  private release(): void {
    if (!this.isTaken) return;
    const restore = (this.mouse ? MOUSE_OFF : '') + LEAVE + SHOW_CURSOR;
    this.write(restore);
    this.isTaken = false;
    this.keyboard.setRawMode(false);
  }
}

// Performs the reducer's effects: copying, opening, saving, syncing, running examples and reloading.
import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../raw/diagnostics.js';
import { HistorySaver } from './history-saver.js';
import type { SourceLocation } from './library/locations.js';
import type { OpenDocs } from './library/open-docs.js';
import type { BrowserOptions } from './options.js';
import type { Session } from './session.js';
import type { Effect } from './state/state.js';
import type { Terminal } from './terminal/terminal.js';

interface Parts {
  readonly session: Session;
  readonly terminal: Terminal;
  readonly docs: OpenDocs;
}

/** PowerShell can take seconds to start. */
const CLIPBOARD_PATIENCE_MS = 5000;

export class EffectRunner {
  private readonly parts: Parts;
  private readonly options: BrowserOptions;
  private readonly saver: HistorySaver;
  /** Examples and reloads take turns, so that no catalog is closed while it is in use. */
  private queue = Promise.resolve();
  private copying = Promise.resolve();
  private syncing: AbortController | undefined;

  constructor(parts: Parts, options: BrowserOptions) {
    this.parts = parts;
    this.options = options;
    this.saver = new HistorySaver(options.history);
  }

  perform(effect: Effect): void {
    const { session, terminal } = this.parts;
    const { history, saveHideDeprecated } = this.options;
    switch (effect.type) {
      case 'redraw':
        terminal.refresh();
        break;
      case 'suspend':
        if (!terminal.suspend()) session.notify('note', 'Windows cannot suspend a program.');
        break;
      case 'copy':
        terminal.write(`\x1b]52;c;${Buffer.from(effect.text).toString('base64')}\x07`);
        // One after the other, so that the last copy is the one that stays.
        this.copying = this.copying.then(() => this.attempt(() => copy(effect.text)));
        break;
      case 'openWeb':
        void this.attempt(() => openWeb(effect.address));
        break;
      case 'openEditor':
        void this.attempt(() => this.edit(effect));
        break;
      case 'bookmark':
        void this.attempt(() => history?.setBookmark(effect.ref, effect.isKept));
        break;
      case 'hideDeprecated':
        void this.attempt(() => saveHideDeprecated(effect.isHidden));
        break;
      case 'opened':
        this.saver.add('recent', effect.ref);
        break;
      case 'entered':
        this.saver.add(effect.bar, effect.text);
        break;
      case 'shown':
        this.inTurn(() => this.runExamples(effect.path));
        break;
      case 'sync':
        void this.attempt(() => this.sync());
        break;
      case 'stopSync':
        this.syncing?.abort();
        break;
    }
  }

  /** Opens the sets afresh, and then shows `message`. If that fails, the old pages stay. */
  reload(message = 'Reloaded.'): void {
    const { session, docs } = this.parts;
    const { source, warnings } = this.options;
    this.inTurn(async () => {
      const known = warnings.length;
      const catalog = await source.open().catch((error: unknown) => {
        throw new Error(`Cannot reload, so these are the old pages: ${messageOf(error)}`);
      });
      const old = docs.replace(catalog);
      session.dispatch({ type: 'reload', library: docs.library() });
      old.close();
      if (warnings.length > known) session.notify('warning', ...warnings.slice(known));
      else session.notify('tip', message);
      if (session.state.visit) await this.runExamples(session.state.visit.path);
    });
  }

  /** Waits for a copy that is under way, because Windows ends the clipboard's program together with ours. */
  async close(): Promise<void> {
    this.saver.save();
    this.syncing?.abort();
    const done = new AbortController();
    await Promise.race([this.copying, delay(CLIPBOARD_PATIENCE_MS, undefined, done)]);
    done.abort();
  }

  private async edit(source: SourceLocation): Promise<void> {
    const { session, terminal } = this.parts;
    const { name, usesTerminal } = await (await import('./terminal/run-editor.js')).runEditor(
      source,
      terminal,
    );
    if (usesTerminal) this.reload();
    else session.notify('tip', `Opened in ${name}, at line ${source.line}.`);
  }

  private async sync(): Promise<void> {
    const { session } = this.parts;
    this.syncing = new AbortController();
    try {
      const { summary, warnings } = await (await import('./sync-process.js')).runSync({
        args: this.options.sync.args,
        signal: this.syncing.signal,
        onProgress: (progress) => session.dispatch({ type: 'syncProgress', progress }),
      });
      this.reload([summary, ...warnings].join('\n'));
    } finally {
      session.dispatch({ type: 'syncProgress', progress: undefined });
    }
  }

  private async runExamples(path: string): Promise<void> {
    const { session, docs } = this.parts;
    if (!this.options.runsExamples || !docs.hasExamplesToRun(path)) return;
    session.notify('note', 'Running the examples…');
    const failures = await docs.runExamples(path);
    session.dispatch({ type: 'reload', library: docs.library() });
    session.notify('caution', ...failures);
  }

  private inTurn(work: () => Promise<void>): void {
    this.queue = this.queue.then(() => this.attempt(work));
  }

  private async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.parts.session.notify('caution', messageOf(error));
    }
  }
}

/** The terminal has been asked too, so having no such program is no failure. */
async function copy(text: string): Promise<void> {
  const { clipboardCommands, runFirst } = await import('./terminal/desktop.js');
  await runFirst(clipboardCommands(process), text);
}

async function openWeb(address: string): Promise<void> {
  const { openCommands, runFirst } = await import('./terminal/desktop.js');
  if (!(await runFirst(openCommands(process, address)))) throw new Error(`No web browser opened ${address}`);
}

// What the browser does outside its state: copying, opening, saving, running examples and reloading.
import type { Catalog } from '../query/catalog.js';
import { messageOf } from '../raw/diagnostics.js';

import type { HistoryStore } from '../store/history.js';
import type { OpenDocs } from './library/open-docs.js';
import type { Session } from './session.js';
import type { Effect } from './state/state.js';
import type { Terminal } from './terminal/terminal.js';

interface EffectTools {
  readonly session: Session;
  readonly terminal: Terminal;
  readonly docs: OpenDocs;
  /** None for a document from stdin, which cannot be opened again. */
  readonly history: HistoryStore | undefined;
  readonly runsExamples: boolean;
}

/** Saving waits for the disk, which a reader who is going from page to page should not. */
const SAVE_DELAY_MS = 1000;

export class EffectRunner {
  private readonly tools: EffectTools;
  private unsaved: readonly string[] = [];
  private saving: NodeJS.Timeout | undefined;
  /** Examples and reloads take turns, so that no catalog is closed while it is in use. */
  private queue = Promise.resolve();

  constructor(tools: EffectTools) {
    this.tools = tools;
  }

  perform(effect: Effect): void {
    const { session, terminal, history } = this.tools;
    switch (effect.type) {
      case 'redraw':
        terminal.refresh();
        break;
      case 'suspend':
        if (!terminal.suspend()) session.notify('note', 'Windows cannot suspend a program.');
        break;
      case 'copy':
        terminal.write(`\x1b]52;c;${Buffer.from(effect.text).toString('base64')}\x07`);
        void this.attempt(() => copy(effect.text));
        break;
      case 'openWeb':
        void this.attempt(() => openWeb(effect.address));
        break;
      case 'bookmark':
        void this.attempt(() => history?.setBookmark(effect.ref, effect.isKept));
        break;
      case 'opened':
        this.unsaved = [effect.ref, ...this.unsaved.filter((ref) => ref !== effect.ref)];
        this.saving ??= setTimeout(() => this.saveRecent(), SAVE_DELAY_MS);
        break;
      case 'shown':
        this.inTurn(() => this.runExamples(effect.path));
        break;
    }
  }

  /** `open` gives the sets afresh, with what they warn of. If it fails, the old pages stay. */
  reload(open: () => Promise<{ catalog: Catalog; warnings: string[] }>): void {
    const { session, docs } = this.tools;
    this.inTurn(async () => {
      const { catalog, warnings } = await open().catch((error: unknown) => {
        throw new Error(`Cannot reload, so these are the old pages: ${messageOf(error)}`);
      });
      const old = docs.replace(catalog);
      session.dispatch({ type: 'reload', library: docs.library() });
      old.close();
      if (warnings.length > 0) session.notify('warning', ...warnings);
      else session.notify('tip', 'Reloaded.');
      if (session.state.visit) await this.runExamples(session.state.visit.path);
    });
  }

  saveRecent(): void {
    clearTimeout(this.saving);
    try {
      if (this.unsaved.length > 0) this.tools.history?.addRecent(this.unsaved);
    } catch {
      // The reader did not ask for this, and a read-only home must not get in the way.
    }
    [this.unsaved, this.saving] = [[], undefined];
  }

  private async runExamples(path: string): Promise<void> {
    const { session, docs, runsExamples } = this.tools;
    if (!runsExamples || !docs.hasExamplesToRun(path)) return;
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
      this.tools.session.notify('caution', messageOf(error));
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

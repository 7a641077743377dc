// Runs the browser: joins the terminal, the state, Ink and the effects.
import { THEMES, type ThemeName } from '../formatters/terminal/theme.js';
import type { Catalog } from '../query/catalog.js';
import type { Match } from '../query/resolve.js';
import type { HistoryStore } from '../store/history.js';
import { EffectRunner } from './effects.js';
import { OpenDocs } from './library/open-docs.js';
import { openingLines } from './opening-lines.js';
import { noticeOf, Session } from './session.js';
import { startState } from './state/start.js';
import { Terminal } from './terminal/terminal.js';

interface BrowserOptions {
  readonly catalog: Catalog;
  readonly query: string;
  /** The topics to open at. With none, the query is typed into the bar. */
  readonly matches: readonly Match[];
  readonly theme: ThemeName;
  readonly mouse: boolean;
  readonly proseWidth: number;
  readonly history: HistoryStore | undefined;
  readonly runsExamples: boolean;
  /** What has been warned of so far. The list grows as files are read. */
  readonly warnings: readonly string[];
  readonly source: {
    /** The listener is called after each change, which is never without `--watch`. */
    watch(listener: () => void): void;
    open(): Promise<Catalog>;
  };
}

/** Gives the exit status, once the terminal has been restored. */
export async function runBrowser(options: BrowserOptions): Promise<number> {
  const { catalog, query, matches, history, runsExamples, warnings, source } = options;
  const theme = THEMES[options.theme];
  const docs = new OpenDocs(catalog, options.proseWidth);
  if (query !== '' && matches.length === 0) await docs.loadSearch();
  const terminal = new Terminal(theme, options.mouse);
  const state = startState({
    library: docs.library(),
    size: terminal.size,
    history: history?.read() ?? { bookmarks: [], recent: [] },
    query,
    matches,
    notices: warnings.map((warning) => noticeOf('warning', warning)),
  });

  return new Promise((resolve, reject) => {
    const finish = (settle: () => void): void => {
      // The terminal goes first, because unmounting paints once more.
      terminal.close();
      session.close();
      effects.saveRecent();
      settle();
    };
    const end = (status: number): void => finish(() => resolve(status));
    const fail = (error: unknown): void => finish(() => reject(error));
    const session = new Session(state, {
      paint: ({ rows, caret }) => terminal.paint(rows, caret),
      perform: (effect) => (effect.type === 'quit' ? end(0) : effects.perform(effect)),
    });
    const effects = new EffectRunner({ session, terminal, docs, history, runsExamples });
    const reopen = async (): Promise<{ catalog: Catalog; warnings: string[] }> => {
      const known = warnings.length;
      return { catalog: await source.open(), warnings: warnings.slice(known) };
    };

    const start = async (): Promise<void> => {
      terminal.open({
        input: (inputs) => session.receive(inputs),
        refresh: () => session.dispatch({ type: 'resize', size: terminal.size }),
        end,
        fail,
      });
      terminal.paint(openingLines(state, theme), undefined);
      const [{ inkView }] = await Promise.all([import('./ink/index.js'), docs.loadSearch()]);
      if (session.isClosed) return;
      session.mount(inkView(theme, fail));
      for (const effect of state.effects) effects.perform(effect);
      source.watch(() => effects.reload(reopen));
      terminal.listen();
      // First among the listeners, since the launcher's saves the compiled code.
      process.prependListener('exit', (await import('./heap.js')).limitHeapGrowth());
    };
    start().catch(fail);
  });
}

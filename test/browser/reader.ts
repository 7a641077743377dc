// The reducer and the view with no terminal: keys go in, and the screen's text comes out.
import { stripVTControlCharacters } from 'node:util';
import { decodeInput } from '../../src/browser/input/decode.js';
import { Library } from '../../src/browser/library/library.js';
import { geometryOf } from '../../src/browser/state/geometry.js';
import { currentRef, pagerOf } from '../../src/browser/state/pager.js';
import { textAt } from '../../src/browser/state/place.js';
import { reduce } from '../../src/browser/state/reduce.js';
import { startState } from '../../src/browser/state/start.js';
import { drawFrame, frameRows } from '../../src/browser/view/frame.js';
import { THEMES } from '../../src/formatters/terminal/theme.js';
import { resolve } from '../../src/query/resolve.js';
import { createSearcher } from '../../src/search/index.js';
import { catalogOf, openCatalog } from '../support/catalog.js';

export const reference = await openCatalog();

export function libraryOf(catalog) {
  const searcher = createSearcher(catalog);
  return new Library(catalog, { proseWidth: 100, searcher: () => searcher });
}

export class Reader {
  /** Every effect so far. */
  effects = [];

  constructor(query = '', { catalog = reference, columns = 100, rows = 24, ...more } = {}) {
    this.state = startState({
      library: libraryOf(catalog),
      size: { columns, rows },
      history: { bookmarks: [], recent: [] },
      query,
      matches: query === '' ? [] : resolve(catalog, query).matches,
      notices: [],
      ...more,
    });
  }

  send(event) {
    this.state = reduce(this.state, event);
    this.effects.push(...this.state.effects);
    return this;
  }

  /** Each argument is one read from the terminal. */
  press(...reads) {
    for (const read of reads) for (const input of decodeInput(read, true).inputs) this.send(input);
    return this;
  }

  resize(columns, rows) {
    return this.send({ type: 'resize', size: { columns, rows } });
  }

  get painted() {
    return frameRows(drawFrame(this.state, THEMES.mono));
  }

  get lines() {
    return this.painted.map((row) => stripVTControlCharacters(row.replace(/\x1b\]8;[^\x07]*\x07/g, '')));
  }

  get screen() {
    return this.lines.join('\n');
  }

  get footer() {
    return this.lines.at(-1);
  }

  /** The text that is drawn inverse. */
  get selection() {
    const runs = this.painted.join('').matchAll(/\x1b\[7m(?:\x1b\[[1-9]m|\x1b\]8;[^\x07]*\x07)*([^\x1b]*)/g);
    return Array.from(runs, ([, text]) => text)
      .join('')
      .trim();
  }

  get sidebar() {
    const { sidebar, head, height } = geometryOf(this.state.size);
    return this.lines
      .slice(head, head + height)
      .map((line) => line.slice(0, sidebar).trim().replace(/ +/g, ' '));
  }

  get top() {
    return pagerOf(this.state).top;
  }

  get topLine() {
    return textAt(pagerOf(this.state).layout, this.top);
  }

  get ref() {
    return currentRef(this.state);
  }

  get typed() {
    return this.state.query.field.before + this.state.query.field.after;
  }
}

/** A reader of a new folder of these files, at the first of them unless told otherwise. */
export async function readerOf(
  files,
  { query = Object.keys(files)[0].replace(/\.\w+$/, ''), ...options } = {},
) {
  return new Reader(query, { catalog: await catalogOf(files), ...options });
}

export const paragraphs = (count, word = 'Paragraph') =>
  Array.from({ length: count }, (_, index) => `${word} ${index + 1}.\n\n`).join('');

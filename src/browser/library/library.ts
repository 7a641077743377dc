// The docs as the browser asks for them. The same question always gets the same answer, which keeps
// the reducer pure; when the docs change, a new library takes this one's place.
import { type Layout, layOut } from '../../formatters/terminal/layout.js';
import type { Catalog } from '../../query/catalog.js';
import { linkTree } from '../../query/link.js';
import { openTopic } from '../../query/open-topic.js';
import { type Match, resolve } from '../../query/resolve.js';
import { readTopic } from '../../query/topic.js';
import { note, paragraph } from '../../raw/blocks.js';
import { messageOf } from '../../raw/diagnostics.js';
import { printable } from '../../raw/printable.js';
import { pageOf, parentOf } from '../../raw/reference.js';
import { section } from '../../raw/sections.js';
import type { Topic } from '../../raw/topic.js';
import type { Searcher, SearchResult } from '../../search/index.js';
import { type Contents, contentsFor } from './contents.js';
import { openingOf } from './opening.js';
import { RecentlyUsed } from './recently-used.js';

const MOST_RESULTS = 60;
const MOST_KEPT = 6;

interface LibraryOptions {
  readonly proseWidth: number;
  /** Not called before the first search, so that a page can be shown without one. */
  readonly searcher: () => Searcher;
}

export class Library {
  readonly catalog: Catalog;
  private readonly options: LibraryOptions;
  private readonly topics = new RecentlyUsed<Topic>(MOST_KEPT);
  private readonly layouts = new RecentlyUsed<Layout>(MOST_KEPT);
  private readonly sidebars = new RecentlyUsed<Contents>(MOST_KEPT);

  constructor(catalog: Catalog, options: LibraryOptions) {
    this.catalog = catalog;
    this.options = options;
  }

  /** Whether this is Roblox's reference, and not a `--from` source. */
  get isReference(): boolean {
    return this.catalog.main.kind !== 'source';
  }

  nameOf(ref: string): string {
    return this.catalog.entry(ref)?.name ?? ref;
  }

  /** The name of a section's page. Pages and members have names that stand alone, and get none. */
  pageNameFor(ref: string): string | undefined {
    if (!ref.includes(':') || this.catalog.entry(ref)?.member) return undefined;
    const page = this.nameOf(pageOf(ref));
    return page === this.nameOf(ref) ? undefined : page;
  }

  /** A bookmark outlives its section, which a sync or an edit may remove: it then leads to what held it. */
  bookmarkTarget(ref: string): string {
    return ref.includes(':') && !this.catalog.entry(ref) ? this.bookmarkTarget(parentOf(ref)) : ref;
  }

  bookmarksAt(ref: string, bookmarks: readonly string[]): string[] {
    return bookmarks.filter((each) => pageOf(each) === pageOf(ref) && this.bookmarkTarget(each) === ref);
  }

  /** With `rows`, the layout may end soon after that many lines, and takes less time. */
  layout(match: Match, width: number, rows = Infinity): Layout {
    const key = `${match.ref}\n${match.heir ?? ''}\n${rows}`;
    const topic = (): Topic => this.topics.get(key, () => this.open(match, rows));
    return this.layouts.get(`${key}\n${width}`, () =>
      layOut(topic(), { width, proseWidth: this.options.proseWidth }),
    );
  }

  contents(path: string): Contents {
    return this.sidebars.get(path, () => contentsFor(this.catalog, path, this.nameOf(path)));
  }

  /** Name matches, which are quick, or those and then the full-text matches. */
  search(query: string, depth: keyof Searcher): SearchResult[] {
    // A pasted reference is no name.
    const named = query.includes('/') ? resolve(this.catalog, query).matches : [];
    return this.withFirst(named, this.options.searcher()[depth](query, MOST_RESULTS));
  }

  withFirst(matches: readonly Match[], others: readonly SearchResult[]): SearchResult[] {
    const first = matches.flatMap(({ ref, heir }) =>
      this.catalog.entriesOf([ref]).map((entry) => ({ entry, heir, marks: [] })),
    );
    return [...first, ...others.filter(({ entry }) => !matches.some(({ ref }) => ref === entry.ref))];
  }

  /** A page that cannot be shown is shown as the reason why. */
  private open(match: Match, rows: number): Topic {
    // Only the reference's pages are sure to start the same when their end is missing.
    const mayCut = rows < Infinity && this.isReference && !/[:@]/.test(match.ref);
    try {
      return mayCut
        ? readTopic(this.catalog, match, (catalog, tree, ref) =>
            linkTree(catalog, openingOf(tree, rows), ref),
          )
        : openTopic(this.catalog, match);
    } catch (error) {
      const name = this.nameOf(match.ref);
      const reasons = printable(messageOf(error)).split('\n');
      const lines = ['This page cannot be shown.', ...reasons].map((line) => paragraph(line));
      return {
        entry: { ref: match.ref, name, kind: 'page', summary: '' },
        tree: section(name, [note('caution', lines)]),
        whole: true,
        deprecated: false,
        members: [],
      };
    }
  }
}

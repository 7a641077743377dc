// What a reader takes away from a page: code, a reference, a bookmark, the web address.
import { pageOf, parentOf } from '../../raw/reference.js';
import { factOf, sectionName } from '../../raw/sections.js';
import { keyFor } from '../input/key-table.js';
import { followAddress } from './links.js';
import { currentRef, pagerOf } from './pager.js';
import { relist } from './query.js';
import { cursorRow, sidebarRows } from './sidebar.js';
import { type State, withEffect, withNotice } from './state.js';

/** The topic that the reader is pointing at. */
function refInHand(state: State): string {
  if (!state.visit) return state.query.choices[state.query.selected]?.entry.ref ?? '';
  const rows = state.focus === 'contents' ? sidebarRows(state) : [];
  return rows[cursorRow(state, rows)]?.node.ref ?? currentRef(state);
}

/** With several blocks in view, each press takes the next. */
export function copyCode(state: State): State {
  const { layout, top, height } = pagerOf(state);
  const inView = layout.code.filter(({ start, end }) => end > top && start < top + height);
  const last = layout.code[state.copied ?? -1];
  const turn = (last ? inView.indexOf(last) + 1 : 0) % inView.length;
  const code = inView[turn];
  if (!code) return withNotice(state, 'note', 'No code is in view.');
  const lines = code.source.split('\n').length;
  const more =
    inView.length > 1
      ? ` Block ${turn + 1} of ${inView.length}: ${keyFor('pager', 'copyCode')} takes the next.`
      : '';
  const told = withNotice(state, 'tip', `Copied ${lines} ${lines === 1 ? 'line' : 'lines'}.${more}`);
  return withEffect({ ...told, copied: layout.code.indexOf(code) }, { type: 'copy', text: code.source });
}

export function copyReference(state: State): State {
  const ref = refInHand(state);
  if (ref === '') return withNotice(state, 'note', 'The top of the docs has no reference.');
  return withEffect(withNotice(state, 'tip', `Copied ${ref}`), { type: 'copy', text: ref });
}

export function toggleBookmark(state: State): State {
  const ref = refInHand(state);
  const here = state.library.bookmarksAt(ref, state.bookmarks);
  const isKept = here.length === 0;
  const bookmarks = isKept
    ? [ref, ...state.bookmarks]
    : state.bookmarks.filter((each) => !here.includes(each));
  const name = state.library.nameOf(ref);
  const told = withNotice(
    { ...state, bookmarks },
    'tip',
    isKept ? `Bookmarked ${name}.` : `Forgot the bookmark ${name}.`,
  );
  return (isKept ? [ref] : here).reduce(
    (asking, each) => withEffect(asking, { type: 'bookmark', ref: each, isKept }),
    state.visit ? told : relist(told),
  );
}

export function openWebPage(state: State): State {
  const address = webAddressOf(state, refInHand(state));
  return address ? followAddress(state, address) : withNotice(state, 'note', 'This topic has no web page.');
}

function webAddressOf(state: State, ref: string): string | undefined {
  const { catalog } = state.library;
  const node = catalog.node(ref);
  const own = node && factOf(node, 'url');
  if (own || !node || ref === pageOf(ref)) return own;
  const outer = webAddressOf(state, parentOf(ref));
  return outer && catalog.entry(ref)?.member ? `${outer.replace(/#.*/, '')}#${sectionName(node)}` : outer;
}

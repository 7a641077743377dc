// Going from page to page, and back.
import { noteKind } from '../../raw/blocks.js';
import { lastWord } from '../../raw/conventions.js';
import { pageOf, parentOf } from '../../raw/reference.js';
import { childElements, textOf } from '../../raw/tree.js';
import { EMPTY_FIELD } from './field.js';
import { jumpTo, pagerOf } from './pager.js';
import { lineOf, TOP } from './place.js';
import { type Query, type Sidebar, type State, type Visit, withEffect, withNotice } from './state.js';

export interface Target {
  readonly ref: string;
  readonly anchor?: string;
  /** The class that was asked for, when the member is declared by an ancestor. */
  readonly heir?: string;
}

export const FRESH_SIDEBAR: Sidebar = { folds: new Map(), cursor: '', top: 0 };
export const IDLE_QUERY: Query = {
  field: EMPTY_FIELD,
  choices: [],
  isComplete: true,
  selected: 0,
  top: 0,
  previewTop: 0,
};

const MOST_BACK = 200;
const MOST_RECENT = 12;

/** Opens the topic's page, with the topic on top. */
export function open(state: State, target: Target): State {
  const path = pageOf(target.ref);
  const arrived = show(state, { path, place: TOP });
  const opened = jumpTo(arrived, lineOf(pagerOf(arrived).layout, target.ref, target.anchor));
  const isSamePage = state.visit?.path === path;
  const hasMoved = state.visit && !(isSamePage && pagerOf(state).top === pagerOf(opened).top);
  const moved = hasMoved ? { back: [...state.back, state.visit].slice(-MOST_BACK), forward: [] } : {};
  const next = { ...opened, ...moved };
  return explain(isSamePage ? next : remember(next, target.ref), target, isSamePage);
}

function remember(state: State, ref: string): State {
  const recent = [ref, ...state.recent.filter((each) => each !== ref)].slice(0, MOST_RECENT);
  return withEffect({ ...state, recent }, { type: 'opened', ref });
}

function show(state: State, visit: Visit): State {
  const shown: State = { ...state, visit, focus: 'pager', query: IDLE_QUERY };
  if (state.visit?.path === visit.path) return shown;
  return withEffect(
    { ...shown, sidebar: FRESH_SIDEBAR, find: undefined },
    { type: 'shown', path: visit.path },
  );
}

/** Says what the reader has skipped by landing in the middle of a page. */
function explain(state: State, { ref, heir }: Target, isSamePage: boolean): State {
  const { library } = state;
  const path = pageOf(ref);
  const page = library.nameOf(path);
  const told = heir
    ? withNotice(
        state,
        'note',
        `${lastWord(library.nameOf(ref))} is inherited by ${library.nameOf(heir)} from ${page}.`,
      )
    : state;
  const tree = ref === path || isSamePage ? undefined : library.catalog.node(path);
  const warning = tree && childElements(tree, 'aside').find((aside) => noteKind(aside) === 'deprecated');
  if (!warning) return told;
  return withNotice(
    told,
    'deprecated',
    [`${page} is deprecated.`, ...warning.children.map(textOf)].join(' '),
  );
}

export function goBack(state: State): State {
  const visit = state.back.at(-1);
  if (!visit || !state.visit) return withNotice(state, 'note', 'This is the first page.');
  return { ...show(state, visit), back: state.back.slice(0, -1), forward: [...state.forward, state.visit] };
}

export function goForward(state: State): State {
  const visit = state.forward.at(-1);
  if (!visit || !state.visit) return withNotice(state, 'note', 'This is the last page.');
  return { ...show(state, visit), back: [...state.back, state.visit], forward: state.forward.slice(0, -1) };
}

export function goUp(state: State): State {
  let ref = parentOf(pagerOf(state).path);
  while (!state.library.catalog.hasPage(ref)) ref = parentOf(ref);
  return open(state, { ref });
}

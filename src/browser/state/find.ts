// Find in page. Case is ignored, and a match may run over the end of a wrapped line.
import type { Layout } from '../../formatters/terminal/layout.js';
import { EMPTY_FIELD, type Field, textIn } from './field.js';
import { selectLink } from './links.js';
import { bringIntoView, isInView, pagerOf } from './pager.js';
import { textAt } from './place.js';
import { type Handlers, type State, withNotice } from './state.js';

/** The part of a match that is on one line, in code units. */
interface Stretch {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

type Found = readonly (readonly Stretch[])[];

const lastFound = new WeakMap<Layout, { readonly text: string; readonly found: Found }>();

export function matchesOf(state: State): Found {
  const text = state.find ? textIn(state.find.field) : '';
  if (text === '') return [];
  const { layout } = pagerOf(state);
  const known = lastFound.get(layout);
  const found = known?.text === text ? known.found : search(layout, text);
  lastFound.set(layout, { text, found });
  return found;
}

function search(layout: Layout, wanted: string): Found {
  let page = '';
  const pieces = layout.lines.map(({ continues, gap, margin }, line) => {
    page += continues ? gap : '\n';
    const start = page.length;
    page += textAt(layout, line).slice(margin);
    return { start, end: page.length, shift: margin - start };
  });
  const pattern = new RegExp(wanted.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'gi');
  let first = 0;
  return Array.from(page.matchAll(pattern), ({ index: start, 0: { length } }) => {
    while ((pieces[first + 1]?.start ?? Infinity) <= start) first += 1;
    const stretches: Stretch[] = [];
    for (
      let line = first, piece = pieces[line];
      piece && piece.start < start + length;
      piece = pieces[++line]
    ) {
      const [from, to] = [Math.max(start, piece.start), Math.min(start + length, piece.end)];
      stretches.push({ line, start: from + piece.shift, end: to + piece.shift });
    }
    return stretches;
  });
}

export function startFind(state: State): State {
  if (!state.visit) return state;
  // A selected link would hide the count of matches, and take the next Enter.
  return {
    ...selectLink(state, undefined),
    focus: 'find',
    find: { field: EMPTY_FIELD, current: 0, origin: state.visit.place },
  };
}

function atOrigin(state: State): State {
  const { visit, find } = state;
  return visit && find ? { ...state, visit: { ...visit, place: find.origin } } : state;
}

export function withFindField(state: State, field: Field): State {
  if (!state.find) return state;
  const typed = { ...state, find: { ...state.find, field } };
  if (textIn(field) === textIn(state.find.field)) return typed;
  const restarted = atOrigin(typed);
  return showMatch(restarted, firstFrom(restarted, pagerOf(restarted).top));
}

function firstFrom(state: State, top: number): number {
  const matches = matchesOf(state);
  const index = matches.findIndex(([first]) => first && first.line >= top);
  return index < 0 ? matches.length : index;
}

function showMatch(state: State, index: number): State {
  const matches = matchesOf(state);
  const current = (index + matches.length) % matches.length;
  const line = matches[current]?.[0]?.line;
  if (!state.find || line === undefined) return state;
  return bringIntoView({ ...state, find: { ...state.find, current } }, line);
}

/** Goes on from the current match or, if that has been scrolled away, from what is in view. */
export function stepMatch(state: State, step: 1 | -1): State {
  if (!state.find) return withNotice(state, 'note', 'Nothing is being looked for.');
  const pager = pagerOf(state);
  const { current } = state.find;
  if (isInView(pager, matchesOf(state)[current]?.[0]?.line ?? -1)) return showMatch(state, current + step);
  return showMatch(
    state,
    step > 0 ? firstFrom(state, pager.top) : firstFrom(state, pager.top + pager.height) - 1,
  );
}

export const FIND_HANDLERS: Handlers = {
  down: (state) => stepMatch(state, 1),
  up: (state) => stepMatch(state, -1),
  accept: (state) => ({
    ...state,
    focus: 'pager',
    find: state.find && textIn(state.find.field) !== '' ? state.find : undefined,
  }),
  leave: (state) => ({ ...atOrigin(state), focus: 'pager', find: undefined }),
};

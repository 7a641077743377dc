// The browser as a pure function: a state and an event give the next state.
import { isCharacter } from '../input/decode.js';
import { commandFor } from '../input/key-table.js';
import type { Library } from '../library/library.js';
import { runCommand } from './commands.js';
import { EDITS, type Field, insert, withTextBefore } from './field.js';
import { withFindField } from './find.js';
import { scrollHelp } from './help.js';
import { typeLabel } from './links.js';
import { revealChoice } from './list.js';
import { click, wheel } from './mouse.js';
import { jumpTo, pagerOf } from './pager.js';
import { lineAfterEdit } from './place.js';
import { completeQuery, isHome, relist, startQuery, withQueryField } from './query.js';
import { revealCursor } from './sidebar.js';
import type { Event, State } from './state.js';

export function reduce(before: State, event: Event): State {
  const isInput = !['resize', 'pause', 'reload', 'notice'].includes(event.type);
  const notices = isInput ? [] : before.notices;
  const state = apply({ ...before, isUntouched: false, effects: [], notices }, event);
  const hasCopied = state.effects.some(({ type }) => type === 'copy');
  const next = isInput && !hasCopied ? { ...state, copied: undefined } : state;
  // The wheel may take the sidebar away from the section that is being read.
  const isBrowsingSidebar = event.type === 'wheel' && next.sidebar !== before.sidebar;
  return isBrowsingSidebar ? next : settle(next);
}

/** Scrolls each list to its chosen row. */
export function settle(state: State): State {
  if (state.focus === 'help') return scrollHelp(state, 0);
  return state.focus === 'query' || state.focus === 'home' ? revealChoice(state) : revealCursor(state);
}

/** Whether a key is text for the field that has the focus. */
export function isTyping(state: State, key: string): boolean {
  return activeField(state) !== undefined && isCharacter(key) && !asksForHelp(state, key);
}

/** No search starts with a question mark, and a newcomer meets the query bar first. */
function asksForHelp({ focus, query }: State, key: string): boolean {
  return focus === 'query' && isHome(query) && commandFor('home', key) === 'help';
}

export function activeField({ focus, query, find }: State): Field | undefined {
  if (focus === 'find') return find?.field;
  return focus === 'query' ? query.field : undefined;
}

function edit(state: State, change: (field: Field) => Field): State {
  const field = activeField(state);
  if (!field) return edit(startQuery(state), change);
  return (state.focus === 'find' ? withFindField : withQueryField)(state, change(field));
}

function apply(state: State, event: Event): State {
  switch (event.type) {
    case 'key':
      return press(state, event.key);
    case 'edit':
      return edit(state, (field) => withTextBefore(field, event.before));
    case 'paste':
      return edit(state, (field) => insert(field, event.text.replace(/^[\r\n]+|[\r\n]+$/g, '')));
    case 'click':
      return click(state, event.x, event.y);
    case 'wheel':
      return wheel(state, event.x, event.step);
    case 'resize':
      return { ...state, size: event.size, label: '' };
    case 'pause':
      return completeQuery(state);
    case 'reload':
      return reload(state, event.library);
    case 'notice':
      return { ...state, notices: event.notices };
  }
}

function press(state: State, key: string): State {
  const command = asksForHelp(state, key) ? 'help' : commandFor(state.focus, key);
  if (!command) return state.focus === 'labels' ? typeLabel(state, key) : state;
  const change = EDITS[command];
  return change ? edit(state, change) : runCommand(state, command);
}

function reload(before: State, library: Library): State {
  const { layout, top } = pagerOf(before);
  const state: State = { ...before, library, copied: undefined };
  const kept = jumpTo(state, lineAfterEdit(layout, pagerOf(state).layout, top));
  return state.focus === 'query' || state.focus === 'home' ? relist(kept) : kept;
}

// What each command of the key table does, wherever the focus is.
import type { Command, Focus } from '../input/key-table.js';
import { copyCode, copyReference, openWebPage, toggleBookmark } from './clipboard.js';
import { FIND_HANDLERS, startFind, stepMatch } from './find.js';
import { closeHelp, HELP_HANDLERS, showHelp } from './help.js';
import { followLink, selectedLink, selectLink, showLabels, stepLink } from './links.js';
import { goBack, goForward, goUp } from './navigation.js';
import { movements, scrollBy, stepSection } from './pager.js';
import { HOME_HANDLERS, QUERY_HANDLERS, repeatQuery, startQuery } from './query.js';
import { CONTENTS_HANDLERS, focusContents } from './sidebar.js';
import { type Handlers, type State, withEffect } from './state.js';

const SHARED: Handlers = {
  search: (state) => startQuery(state),
  lastSearch: repeatQuery,
  contents: focusContents,
  find: startFind,
  nextMatch: (state) => stepMatch(state, 1),
  previousMatch: (state) => stepMatch(state, -1),
  copyCode,
  copyReference,
  bookmark: toggleBookmark,
  openWeb: openWebPage,
  help: showHelp,
  quit: (state) => withEffect(state, { type: 'quit' }),
  suspend: (state) => withEffect(state, { type: 'suspend' }),
  redraw: (state) => withEffect(state, { type: 'redraw' }),
};

const BY_FOCUS: Readonly<Record<Focus, Handlers>> = {
  query: QUERY_HANDLERS,
  home: HOME_HANDLERS,
  contents: CONTENTS_HANDLERS,
  find: FIND_HANDLERS,
  help: HELP_HANDLERS,
  labels: { leave: (state) => ({ ...state, focus: 'pager' }) },
  pager: {
    ...movements(scrollBy),
    nextSection: (state) => stepSection(state, 1),
    previousSection: (state) => stepSection(state, -1),
    nextLink: (state) => stepLink(state, 1),
    previousLink: (state) => stepLink(state, -1),
    accept: (state) => followLink(state, selectedLink(state)),
    labels: showLabels,
    back: (state) => (state.beganAtHome && state.back.length === 0 ? startQuery(state) : goBack(state)),
    forward: goForward,
    parent: goUp,
    leave: (state) => ({ ...selectLink(state, undefined), find: undefined }),
  },
};

export function runCommand(state: State, command: Command): State {
  const own = BY_FOCUS[state.focus][command];
  if (own) return own(state);
  // A key read off the help screen acts on what lies behind it.
  return SHARED[command]?.(state.focus === 'help' ? closeHelp(state) : state) ?? state;
}

// The help screen: the key table, in as many columns as fit.
import { KEY_GROUPS, keyLabel } from '../input/key-table.js';
import { clamp, geometryOf } from './geometry.js';
import { movements } from './pager.js';
import type { Handlers, State } from './state.js';

/** A row with no keys is a title, or a blank one. */
export interface HelpRow {
  readonly keys?: string;
  readonly text: string;
}

const COLUMN_WIDTH = 48;

const MOUSE_ROWS: readonly HelpRow[] = [
  { keys: 'wheel', text: 'Scroll' },
  { keys: 'click', text: 'Follow a link or a row' },
];

function rowsOf(title: string): HelpRow[] {
  const rows = KEY_GROUPS.flatMap((group) => (group.title === title ? group.rows : []));
  const keyRows = rows.map(({ keys, help }) => ({
    keys: Object.keys(keys).map(keyLabel).join(' '),
    text: help,
  }));
  return [{ text: '' }, { text: title }, ...keyRows];
}

export function helpColumns({ size }: State): HelpRow[][] {
  const titles = [...new Set(KEY_GROUPS.map(({ title }) => title))];
  const groups = titles.map(rowsOf);
  groups.at(-1)?.push(...MOUSE_ROWS);
  const count = clamp(Math.floor(geometryOf(size).width / COLUMN_WIDTH), 1, 3);
  const share = groups.flat().length / count;
  const columns = Array.from({ length: count }, (): HelpRow[] => []);
  let placed = 0;
  for (const rows of groups) {
    columns[Math.floor((placed + rows.length / 2) / share)]?.push(...rows);
    placed += rows.length;
  }
  return columns;
}

export function helpHeight(state: State): number {
  return Math.max(...helpColumns(state).map(({ length }) => length));
}

export function scrollHelp(state: State, rows: number): State {
  const end = helpHeight(state) - geometryOf(state.size).height;
  return { ...state, helpTop: clamp(state.helpTop + rows, 0, end) };
}

export function showHelp(state: State): State {
  return { ...state, focus: 'help', helpTop: 0, previousFocus: state.focus };
}

export function closeHelp(state: State): State {
  return { ...state, focus: state.previousFocus };
}

export const HELP_HANDLERS: Handlers = { ...movements(scrollHelp), help: closeHelp, leave: closeHelp };

// The results of a search, and the home screen.
import { measure } from '../../formatters/monospace/cells.js';
import { type Style, widthOf } from '../../formatters/terminal/spans.js';
import type { Marks } from '../../search/index.js';
import { geometryOf } from '../state/geometry.js';
import { isHome, type ListRow, listRows } from '../state/query.js';
import type { Choice, State } from '../state/state.js';
import { gap, mark, quiet, type Row, ruledHeading, selected, shorten, slice, spread } from './rows.js';

const WORDMARK = [
  ['    █         ', '   █         '],
  ['▄▀▀ █▀▀▄ ▀▄▄▀ ', '▄▀▀█ ▄▀▀▄ ▄▀▀'],
  ['█   █▄▄▀ ▄▀▀▄ ', '▀▄▄█ ▀▄▄▀ ▀▄▄'],
];
const EXAMPLES = ['humanoid', 'part.anchored', 'ffc', 'tween create'];
const POINTER = '▸';
const MARGIN = 3;
const WIDEST_HOME = 120;
const WIDEST_NAME = 36;

export function listView(state: State): Row[] {
  const { query } = state;
  const { width, results, height } = geometryOf(state.size);
  const rows = listRows(state).slice(query.top, query.top + height);
  if (isHome(query)) return homeRows(state, rows, Math.min(width, WIDEST_HOME));
  if (rows.length > 0) return rows.map((row) => resultRow(state, row, results));
  const lines = query.isComplete
    ? ['Nothing matches.', 'Try fewer or other words.']
    : ['Searching the text…'];
  return ['', ...lines].map((line) => [gap(MARGIN), quiet(line)]);
}

/** A choice's row of `width` cells. The selected one has a pointer too, for a screen with no styles. */
function choiceRow(content: Row, isSelected: boolean, pointer: string, width: number): Row {
  const line = spread([{ text: isSelected ? pointer : ' ' }, gap(1), ...content], [gap(1)], width - 1);
  return [gap(1), ...(isSelected ? selected(line) : line)];
}

function marked(text: string, marks: Marks, style: Style): Row {
  return marks.reduce<Row>(
    (row, [start, end]) => mark(row, start, end, { role: 'match' }),
    [{ text, ...style }],
  );
}

function nameOf({ entry, marks }: Choice): Row {
  return marked(entry.name, marks, entry.deprecated ? { role: 'quiet', strike: true } : {});
}

function resultRow({ query, library }: State, row: ListRow, width: number): Row {
  if (row.part === 'heading') return [gap(MARGIN), ...ruledHeading(row.text, width - MARGIN - 1)];
  if (!('choice' in row)) return [];
  const { choice } = row;
  const { entry, set, heir, snippet } = choice;
  const isSelected = row.index === query.selected;
  const room = width - MARGIN - 1;
  if (row.part === 'summary') {
    const origin = [set && `@${set.replace(/^@/, '')}`, heir && `inherited by ${library.nameOf(heir)}`];
    const labels = origin.flatMap((text): Row => (text ? [{ text, role: 'note' }, quiet(' · ')] : []));
    const words = snippet ? snippetRow(snippet, room) : [quiet(entry.summary || entry.ref)];
    return choiceRow([...labels, ...words], isSelected, ' ', width);
  }
  const name = nameOf(choice);
  const kind = ` ${entry.deprecated ? 'deprecated' : entry.kind}`;
  const line = spread(name, widthOf(name) + kind.length <= room ? [quiet(kind)] : [], room);
  return choiceRow(line, isSelected, POINTER, width);
}

/** Starts late enough for the first marked word to be seen. */
function snippetRow({ text, marks }: { text: string; marks: Marks }, room: number): Row {
  const row = marked(text, marks, { role: 'quiet' });
  const [start = 0, end = 0] = marks[0] ?? [];
  if (end < room * 0.6) return row;
  return [quiet('…'), ...slice(row, text.lastIndexOf(' ', Math.max(start - room / 5, 0)) + 1)];
}

function homeRows(state: State, rows: readonly ListRow[], width: number): Row[] {
  const widest = state.query.choices.reduce((most, { entry }) => Math.max(most, measure(entry.name)), 0);
  const names = Math.min(widest, WIDEST_NAME, width - MARGIN - 1);
  return rows.map((row) => {
    if (row.part === 'blank') return [];
    if (row.part === 'banner') return shorten(bannerRow(state, row.line, width), width);
    if (row.part === 'heading') return [gap(MARGIN), ...ruledHeading(row.text, width - MARGIN - 1)];
    const cells = [...spread(nameOf(row.choice), [], names), gap(3), quiet(row.choice.entry.summary)];
    return choiceRow(cells, row.index === state.query.selected, POINTER, width);
  });
}

function bannerRow({ library }: State, line: number, width: number): Row {
  const { main, sets } = library.catalog;
  const pages = sets.reduce((sum, { pack }) => sum + pack.pageCount, 0);
  const count = `${String(pages).replace(/\B(?=(\d{3})+$)/g, ',')} ${pages === 1 ? 'page' : 'pages'}`;
  const examples = EXAMPLES.flatMap(
    (text, index): Row => [quiet(index ? ', ' : 'Try '), { text, role: 'code' }],
  );
  const captions: Row[] = [
    [{ text: main.title, bold: true }],
    [quiet(`${count}, offline. Type to search.`)],
    library.isReference ? examples : [],
  ];
  const [rbx = '', doc = ''] = WORDMARK[line] ?? [];
  const wordmark: Row = width < 79 ? [] : [{ text: rbx, role: 'accent' }, { text: doc }, gap(3)];
  return [gap(MARGIN), ...wordmark, ...(captions[line] ?? [])];
}

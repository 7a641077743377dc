// Copying code and references.
import { keyFor } from '../input/key-table.js';
import { currentRef } from './current.js';
import { geometryOf } from './geometry.js';
import { currentMatch } from './matches.js';
import { pagerOf } from './pager.js';
import { type State, withEffect, withNotice } from './state.js';

/** With several blocks to choose from, each press takes the next. */
export function copyCode(state: State): State {
  const { blocks, owner } = codeToCopy(state);
  const turn = (blocks.indexOf(state.copied ?? '') + 1) % blocks.length;
  const text = blocks[turn];
  if (text === undefined)
    return withNotice(state, 'note', owner ? `${owner} has no code.` : 'No code is in view.');
  const lines = text.split('\n').length;
  const copied = `Copied ${lines} ${lines === 1 ? 'line' : 'lines'}${owner ? ` from ${owner}` : ''}.`;
  const more = ` Block ${turn + 1} of ${blocks.length}: ${keyFor('pager', 'copyCode')} takes the next.`;
  const next = withNotice({ ...state, copied: text }, 'tip', blocks.length > 1 ? copied + more : copied);
  return withEffect(next, { type: 'copy', text });
}

/** The code of the current match's member, or else what is in view. A block with the match comes first. */
function codeToCopy(state: State): { blocks: string[]; owner?: string } {
  const { library, size } = state;
  const { layout, top, height } = pagerOf(state);
  const match = currentMatch(state);
  const member = match && library.catalog.entry(currentRef(state));
  const candidates = member?.member
    ? library.layout({ ref: member.ref }, geometryOf(size).pagerText).code
    : layout.code.filter(({ start, end }) => end > top && start < top + height);
  const matched = layout.code.filter(({ start, end }) => match && start <= match.line && match.line < end);
  const blocks = [...new Set([...matched, ...candidates].map(({ source }) => source))];
  return { blocks, owner: member?.member ? member.name : undefined };
}

export function copyReference(state: State): State {
  const ref = currentRef(state);
  if (ref === '') return withNotice(state, 'note', 'The top of the docs has no reference.');
  return withEffect(withNotice(state, 'tip', `Copied ${ref}`), { type: 'copy', text: ref });
}

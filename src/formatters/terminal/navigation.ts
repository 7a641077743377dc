// Draws a page's generated lists: its ancestry, member overview, inherited members and child topics.
import { childElements, isElement, type RawElement, textOf, withChildren } from '../../raw/tree.js';
import { spaces } from '../monospace/cells.js';
import { memberRows } from '../monospace/member-rows.js';
import { definitionsOf, isMemberList, navigationTitle } from '../monospace/wording.js';
import { drawHeading } from './headings.js';
import { inline } from './inline.js';
import { drawStacked, termsOf } from './lists.js';
import { pinAnchor, type State } from './state.js';
import { drawTerms } from './terms.js';

const MEMBER_INDENT = 2;

export function drawNavigation(nav: RawElement, outer: State): void {
  const { sheet } = outer;
  // A run of names reads better without an underline below each.
  const state: State = { ...outer, plainLinks: true };
  const kind = nav.attrs?.class;
  // Ancestry stands right below the title.
  const isKin = kind === 'ancestry' || kind === 'subclasses';
  // Without a heading, the pages below would seem to belong to the last section.
  const followsSection = outer.gathered.sections.some(({ depth, structural }) => depth > 0 && !structural);
  const title = navigationTitle(nav) ?? (kind === 'topics' && followsSection ? 'Topics' : undefined);
  if (title) drawHeading([title], state);
  for (const block of childElements(nav)) {
    if (isMemberList(block)) sheet.indented(MEMBER_INDENT, () => drawMembers(block, state));
    else if (block.tag === 'p') {
      if (!isKin) sheet.space();
      pinAnchor(block, state);
      sheet.paragraph(
        inline(block.children, state, block.attrs?.class === 'label' ? { bold: true } : { role: 'quiet' }),
      );
    } else if (block.tag === 'dl') {
      sheet.space();
      if (kind === 'topics') drawTerms(termsOf(block, state, {}), state);
      else
        drawStacked(
          termsOf(block, { ...state, style: { role: 'quiet' } }, { role: 'plain', bold: true }),
          state,
        );
    } else state.draw(block, state);
  }
  if (!isKin) sheet.space();
}

function drawMembers(list: RawElement, state: State): void {
  const members = definitionsOf(list);
  const texts = members.map(
    ({ term, details }) => [textOf(term ?? ''), details.map(textOf).join('')] as const,
  );
  memberRows(texts, state.sheet.room).forEach(({ term, gap, summary }, index) => {
    const [first = ''] = members[index]?.term?.children ?? [];
    const name = term.slice(0, textOf(first).length);
    state.sheet.begin();
    state.sheet.write(
      inline([isElement(first) ? withChildren(first, [name]) : name], state).concat(
        { text: term.slice(name.length), ...state.style, role: 'quiet' },
        { text: spaces(gap) + summary, ...state.style },
      ),
    );
  });
}

// The contents sidebar, and the divider that shows which section is being read.
import { memo, type ReactElement } from 'react';
import type { Role } from '../../formatters/terminal/spans.js';
import { geometryOf, PADDING } from '../state/geometry.js';
import { currentRow, cursorRow, type SidebarRow, sidebarRows } from '../state/sidebar-rows.js';
import type { State } from '../state/state.js';
import { Column, Divider, Fill, Fixed } from './layout.js';
import { quiet, withMatches } from './spans.js';
import { Line, ListItem, Styled } from './styled.js';

const DEEPEST_INDENT = 4;

export function Sidebar({ state, height }: { state: State; height: number }): ReactElement {
  const { sidebar: width } = geometryOf(state.size);
  const { top } = state.sidebar;
  const rows = sidebarRows(state);
  const current = currentRow(state, rows);
  const cursor = state.focus === 'contents' ? cursorRow(state, rows) : -1;
  return (
    <Fixed>
      <Column width={width}>
        {rows.length === 0 && <Styled look="quiet">{' Nothing matches.'}</Styled>}
        {[...rows.entries()]
          .slice(top, top + height)
          .map(([index, row]) =>
            row ? (
              <Item
                key={index}
                {...row}
                width={width}
                isCurrent={
                  row.kind === 'page' ? row.node.target?.ref === state.visit?.path : index === current
                }
                isSelected={index === cursor}
              />
            ) : (
              <Fixed key={index} height={1} />
            ),
          )}
      </Column>
      <Divider height={height} marked={current < 0 ? -1 : current - top} />
    </Fixed>
  );
}

interface ItemProps extends SidebarRow {
  readonly width: number;
  readonly isCurrent: boolean;
  readonly isSelected: boolean;
}

const Item = memo(function Item(props: ItemProps): ReactElement {
  const { kind, node, depth, isOpen, marks = [], width, isSelected } = props;
  const arrow =
    kind === 'title' || kind === 'label' ? '' : isOpen === undefined ? '  ' : isOpen ? '▾ ' : '▸ ';
  const title = withMatches(node.title, marks, { role: lookOf(props), strike: node.deprecated });
  const indent = PADDING + 2 * Math.min(Math.max(depth, 0), DEEPEST_INDENT);
  return (
    <ListItem width={width} isSelected={isSelected}>
      <Fill marginLeft={indent} marginRight={1}>
        <Line spans={[quiet(arrow), ...title]} />
      </Fill>
      {/* The inherited members fold by class, and a count of those would mislead. */}
      {isOpen === false && node.target?.anchor === undefined && (
        <Fixed marginRight={1}>
          <Styled look="quiet">{String(node.count)}</Styled>
        </Fixed>
      )}
    </ListItem>
  );
});

function lookOf({ kind, node, isCurrent }: ItemProps): Role | undefined {
  if (kind === 'title' || kind === 'label') return 'title';
  if (isCurrent) return kind === 'section' ? 'accent' : 'key';
  return node.deprecated || node.target === undefined ? 'quiet' : undefined;
}

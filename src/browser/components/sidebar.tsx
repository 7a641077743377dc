// The contents sidebar, and the divider that shows which section is being read.
import { memo, type ReactElement } from 'react';
import type { Role } from '../../formatters/terminal/spans.js';
import { geometryOf, PADDING } from '../state/geometry.js';
import { currentRow, cursorRow, type SidebarRow, sidebarRows } from '../state/sidebar.js';
import type { State } from '../state/state.js';
import { Column, Divider, Fill, Fixed } from './layout.js';
import { quiet } from './spans.js';
import { Line, ListItem, Styled } from './styled.js';

const DEEPEST_INDENT = 4;

export function Sidebar({ state, height }: { state: State; height: number }): ReactElement {
  const { sidebar: width } = geometryOf(state.size);
  const { top } = state.sidebar;
  const rows = sidebarRows(state);
  const current = currentRow(state, rows);
  const cursor = state.focus === 'contents' ? cursorRow(state, rows) : -1;
  return (
    <>
      <Column width={width}>
        {[...rows.entries()]
          .slice(top, top + height)
          .map(([index, row]) =>
            row ? (
              <Item
                key={index}
                {...row}
                width={width}
                isCurrent={row.isSection ? index === current : row.node.ref === state.visit?.path}
                isSelected={index === cursor}
              />
            ) : (
              <Fixed key={index} height={1} />
            ),
          )}
      </Column>
      <Divider height={height} marked={current - top} />
    </>
  );
}

interface ItemProps extends SidebarRow {
  readonly width: number;
  readonly isCurrent: boolean;
  readonly isSelected: boolean;
}

const Item = memo(function Item(props: ItemProps): ReactElement {
  const { node, depth, isOpen, width, isSelected } = props;
  const arrow = depth < 0 ? '' : node.count === 0 ? '  ' : isOpen ? '▾ ' : '▸ ';
  const indent = PADDING + 2 * Math.min(Math.max(depth, 0), DEEPEST_INDENT);
  return (
    <ListItem width={width} isSelected={isSelected}>
      <Fill marginLeft={indent} marginRight={1}>
        <Line spans={[quiet(arrow), { text: node.title, role: lookOf(props), strike: node.deprecated }]} />
      </Fill>
      {node.count > 0 && !isOpen && (
        <Fixed marginRight={1}>
          <Styled look="quiet">{String(node.count)}</Styled>
        </Fixed>
      )}
    </ListItem>
  );
});

function lookOf({ node, depth, isSection, isCurrent }: ItemProps): Role | undefined {
  if (depth < 0) return 'title';
  if (isCurrent) return isSection ? 'accent' : 'key';
  return node.deprecated || (!isSection && node.ref === undefined) ? 'quiet' : undefined;
}

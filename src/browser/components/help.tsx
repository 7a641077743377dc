// The help screen: the key table, in columns.
import type { ReactElement } from 'react';
import { geometryOf } from '../state/geometry.js';
import { type HelpRow, helpColumns } from '../state/help.js';
import type { State } from '../state/state.js';
import { Column, Fill, Fixed, Heading } from './layout.js';
import { Styled } from './styled.js';

const MARGIN = 3;
const KEYS_WIDTH = 23;
const WIDEST_COLUMN = 56;

export function Help({ state, height }: { state: State; height: number }): ReactElement[] {
  const columns = helpColumns(state);
  const top = state.helpTop;
  const share = Math.floor(geometryOf(state.size).width / columns.length);
  const width = Math.max(Math.min(share, WIDEST_COLUMN) - MARGIN, 0);
  return columns.map((rows) => (
    <Column key={rows[1]?.text} width={width} marginLeft={MARGIN}>
      {[...rows.entries()].slice(top, top + height).map(([line, row]) => (
        <Fixed key={line} height={1}>
          <Entry {...row} width={width} />
        </Fixed>
      ))}
    </Column>
  ));
}

function Entry({ keys, text, width }: HelpRow & { width: number }): ReactElement | undefined {
  if (keys === undefined) return text === '' ? undefined : <Heading text={text} width={width} />;
  return (
    <>
      <Fixed width={Math.max(Math.min(KEYS_WIDTH, width - text.length), keys.length + 1)}>
        <Styled look="code">{keys}</Styled>
      </Fixed>
      <Fill>
        <Styled>{text}</Styled>
      </Fill>
    </>
  );
}

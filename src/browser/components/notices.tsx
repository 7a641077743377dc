// Messages above the footer, each behind a bar in the color of its tone.
import type { ReactElement } from 'react';
import { wrap } from '../../formatters/monospace/wrap.js';
import { geometryOf } from '../state/geometry.js';
import type { State } from '../state/state.js';
import { Column } from './layout.js';
import { quiet, type Spans } from './spans.js';
import { Line } from './styled.js';

const BAR = ' ┃ ';

/** The notices in at most `height` lines. They are wrapped here, since the panes get the rows that are left. */
export function noticeLines({ notices, size }: State, height: number): Spans[] {
  const room = Math.max(geometryOf(size).width - BAR.length, 1);
  const lines = notices.flatMap(({ tone, text }) =>
    wrap(text, room).map(
      ({ start, end }): Spans => [{ text: BAR, role: tone }, { text: text.slice(start, end) }],
    ),
  );
  if (lines.length <= height || height < 2) return lines.slice(0, height);
  return [...lines.slice(0, height - 1), [quiet(`${BAR}and ${lines.length - height + 1} more lines`)]];
}

export function Notices({ lines }: { lines: readonly Spans[] }): ReactElement {
  return (
    <Column>
      {[...lines.entries()].map(([row, spans]) => (
        <Line key={row} spans={spans} />
      ))}
    </Column>
  );
}

// The selected result's page, beside the results.
import type { ReactElement } from 'react';
import { geometryOf, PADDING } from '../state/geometry.js';
import { previewOf } from '../state/query.js';
import type { State } from '../state/state.js';
import { Column } from './layout.js';
import { PageLines } from './pager.js';

export function Preview({ state, height }: { state: State; height: number }): ReactElement {
  const { lines = [], links = [] } = previewOf(state) ?? {};
  const top = state.query.previewTop;
  return (
    <Column width={geometryOf(state.size).previewText} marginLeft={PADDING}>
      <PageLines lines={lines.slice(top, top + height).map(({ spans }) => spans)} top={top} links={links} />
    </Column>
  );
}

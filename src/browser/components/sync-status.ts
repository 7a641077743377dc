// How far a sync has got.
import type { Span } from '../../formatters/terminal/spans.js';
import type { SyncProgress } from '../state/state.js';
import { quiet } from './spans.js';

const BAR_CELLS = 12;

export function syncStatus({ step, done = 0, total = 0 }: SyncProgress): Span[] {
  if (total === 0) return [{ text: `${step}…`, role: 'accent' }];
  const share = Math.min(done / total, 1);
  const filled = Math.round(BAR_CELLS * share);
  return [
    { text: `${step} ${'█'.repeat(filled)}`, role: 'accent' },
    { text: '░'.repeat(BAR_CELLS - filled), role: 'border' },
    quiet(`${Math.floor(100 * share)}%`.padStart(5)),
  ];
}

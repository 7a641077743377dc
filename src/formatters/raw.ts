// The `raw` format: the tree itself. docs/raw-format.md describes it.
import { serialize } from '../raw/serialize.js';
import type { Edition } from './formatter.js';
import { nested } from './nest.js';

export function formatRaw({ chapters }: Edition): string {
  return nested(chapters)
    .map(({ tree }) => serialize(tree))
    .join('');
}

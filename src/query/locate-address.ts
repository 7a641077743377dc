// For pages that a reader generates from code or data, whose links have no recorded position.
import { type Position, positionsIn } from '../raw/diagnostics.js';

/** Finds each use of an address in a file in turn. A query may be written there without its `type:`. */
export function addressLocator(text: string): (address: string) => Position {
  const positionAt = positionsIn(text);
  const searched = new Map<string, number>();
  return (address) => {
    const next = text.indexOf(address, searched.get(address) ?? 0);
    const offset = next < 0 ? text.indexOf(address.replace(/^\w+:/, '')) : next;
    searched.set(address, offset + 1);
    return positionAt(Math.max(offset, 0));
  };
}

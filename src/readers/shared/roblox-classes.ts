// What both readers of Roblox's classes declare about them.
import { meta } from '../../raw/sections.js';
import type { RawElement } from '../../raw/tree.js';

export function classFacts(name: string): RawElement[] {
  // Services are children of `game`, and scripts reach them as if they were its members.
  return name === 'DataModel' ? [meta('holds', 'classes')] : [];
}

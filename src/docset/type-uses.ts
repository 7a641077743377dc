// Which members name which types, stored so that a type's page finds its users without opening theirs.
// A line is: the type, how it is used, the member's sections, and its name.
import { parseReference } from '../raw/reference.js';
import { findSection, signaturesOf } from '../raw/sections.js';
import { shapeOf } from '../raw/signature-shape.js';
import type { IndexEntry } from '../raw/topic.js';
import type { RawElement } from '../raw/tree.js';
import type { Pack } from './pack.js';

export type Role = 'holds' | 'takes' | 'returns' | 'passes';

export interface TypeUse {
  readonly role: Role;
  readonly ref: string;
  readonly name: string;
}

const TYPE_NAME = /(?<![\w."])[A-Z]\w*(?:\.\w+)*(?![\w"]|\??: )/g;

export function encodeTypeUses(path: string, tree: RawElement, outline: readonly IndexEntry[]): string {
  const lines = new Set<string>();
  for (const { ref, name, kind, member, deprecated, obscure } of outline) {
    const node = member && !deprecated && !obscure && findSection(tree, parseReference(ref).sections);
    for (const { type = '', parameters = [], returns } of node ? signaturesOf(node).map(shapeOf) : []) {
      const given = parameters.map((parameter) => parameter.type).join();
      const uses: [Role, string][] =
        kind === 'event'
          ? [['passes', given]]
          : [
              ['holds', type],
              [kind === 'callback' ? 'passes' : 'takes', given],
              ['returns', returns.join()],
            ];
      for (const [role, types] of uses)
        for (const used of types.match(TYPE_NAME) ?? [])
          lines.add(`\n${used}\t${role}\t${ref.slice(path.length)}\t${name}`);
    }
  }
  return outline[0]?.deprecated ? '' : [...lines].join('');
}

/** References are without their set's prefix. */
export function usesOf(pack: Pack, type: string): TypeUse[] {
  const lead = `\n${type}\t`;
  return pack.pagesContaining('uses', lead).flatMap((index) =>
    pack
      .part('uses', index)
      .toString()
      .split(lead)
      .slice(1)
      .map((rest) => {
        const [role, sections, name = ''] = rest.split(/[\t\n]/, 3);
        return { role: role as Role, ref: `${pack.header.paths[index]}${sections}`, name };
      }),
  );
}

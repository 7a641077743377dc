// Takes apart the comments that the package generates from Roblox's reference.
import { saysDeprecated } from '../shared/roblox-typos.js';
import { type Doc, tagsNamed } from '../shared/typescript/jsdoc.js';

export interface EngineComment {
  /** Markdown, like `description` and `deprecation`. */
  readonly summary: string;
  readonly description: string;
  /** Present, though perhaps empty, when the topic is deprecated. */
  readonly deprecation?: string;
  /** The name of what replaces a deprecated topic. */
  readonly successor?: string;
  readonly tags: readonly string[];
  readonly threadSafety?: string;
  readonly url?: string;
}

const FACT = /^- \*\*(ThreadSafety|Tags)\*\*: ?(.*)$|^\[Creator Hub\]\((.*)\)$/gm;
const DEPRECATED = '**Deprecated:**';

/** Roblox's other tags say nothing to the author of a script. */
const LABELS = new Map([
  ['Yields', 'yields'],
  ['CanYield', 'yields'],
  ['Service', 'service'],
  ['NotCreatable', 'not creatable'],
  ['NotReplicated', 'not replicated'],
  ['PlayerReplicated', 'player replicated'],
  ['NotBrowsable', 'not browsable'],
  ['Hidden', 'hidden'],
]);

export function readComment(doc: Doc | undefined): EngineComment {
  const facts = new Map<string, string>();
  const prose = (doc?.text ?? '').replace(FACT, (_line, name?: string, value?: string, url?: string) => {
    facts.set(name ?? 'url', value ?? url ?? '');
    return '';
  });
  const blocks = prose.trim().split(/\n{2,}/);
  const notice = blocks[0]?.startsWith(DEPRECATED) ? blocks.splice(0, noticeLength(blocks)) : [];
  const mark = tagsNamed(doc, 'deprecated')[0];
  const tags = facts.get('Tags')?.split(', ') ?? [];
  const summary = blocks[0] ?? '';
  const deprecated = mark || notice.length > 0 || saysDeprecated(summary);
  return {
    summary,
    description: blocks.slice(1).join('\n\n'),
    deprecation: deprecated ? notice.join('\n\n').slice(DEPRECATED.length).trim() : undefined,
    successor: mark?.text.match(/^(?:renamed to )?(\w+)$/)?.[1],
    tags: [...LABELS].flatMap(([tag, label]) => (tags.includes(tag) ? label : [])),
    threadSafety: facts
      .get('ThreadSafety')
      ?.replace(/\B(?=[A-Z])/g, ' ')
      .toLowerCase(),
    url: facts.get('url')?.replaceAll(' ', '%20'),
  };
}

/** The package's authors wrote the notes on a table's fields, with TypeScript in mind. */
export function fieldNote(doc: Doc | undefined): string {
  return (doc?.text ?? '').replace(/\s+In (?:TypeScript|TS), .*/g, '').replace(/\bundefined\b/g, 'nil');
}

/** Nothing marks the end of a notice, but the summary after it is one paragraph. */
function noticeLength(blocks: readonly string[]): number {
  const last = blocks.at(-1) ?? '';
  return blocks.length === 1 || /^(?:[-|>]|```)/.test(last) ? blocks.length : blocks.length - 1;
}

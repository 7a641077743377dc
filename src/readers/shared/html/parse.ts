// HTML text to a tree that still holds every tag it was written with.
import { Parser } from 'htmlparser2';
import { enforce } from '../../../raw/limits.js';
import { element, type RawNode } from '../../../raw/tree.js';
import { isKnownTag } from './tags.js';

interface OpenElement {
  readonly tag: string;
  readonly attrs: Record<string, string>;
  readonly children: RawNode[];
  /** The tag as it was typed, if it is prose. */
  readonly prose?: string;
}

class ProseAwareParser extends Parser {
  html = '';
  private closedTags: ReadonlySet<string | undefined> | undefined;

  /** `Optional<CFrame>` is prose that its author forgot to escape, not an element. */
  isProse(tag: string): boolean {
    return !isKnownTag(tag) && !this.isClosed(tag);
  }

  protected override isVoidElement(tag: string): boolean {
    return super.isVoidElement(tag) || this.isProse(tag) || (tag === 'toc' && !this.isClosed(tag));
  }

  private isClosed(tag: string): boolean {
    this.closedTags ??= new Set(
      Array.from(this.html.matchAll(/<\/([^\s>]{1,80})/g), (match) => match[1]?.toLowerCase()),
    );
    return this.closedTags.has(tag);
  }
}

export function parseHtml(html: string): RawNode[] {
  const root: OpenElement = { tag: '', attrs: {}, children: [] };
  const stack = [root];
  const top = (): OpenElement => stack.at(-1) ?? root;
  const addText = (text: string): void => {
    const { children } = top();
    if (typeof children.at(-1) === 'string') children[children.length - 1] += text;
    else children.push(text);
  };
  const parser: ProseAwareParser = new ProseAwareParser(
    {
      ontext: addText,
      onopentag(tag, attrs) {
        enforce('nesting', stack.length);
        const prose = parser.isProse(tag) ? html.slice(parser.startIndex, parser.endIndex + 1) : undefined;
        stack.push({ tag, attrs, children: [], prose });
      },
      onclosetag() {
        if (stack.length === 1) return;
        const { tag, attrs, children, prose } = top();
        stack.pop();
        if (prose && !prose.endsWith('/>')) addText(prose);
        else top().children.push(element(tag, children, Object.keys(attrs).length > 0 ? attrs : undefined));
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.html = html;
  parser.end(html);
  return root.children;
}

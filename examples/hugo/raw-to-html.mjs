// One page of Raw as Hugo content. Raw escapes every `<`, `>` and `"` that is no markup, and always
// quotes its attributes, so a pattern is enough to find its tags.

const TAG = /<pre\b([^>]*)><code([^>]*)>([^<]*)<\/code><\/pre>|<(\/?)(\w+)([^>]*)>/g;
const OPENING = /\s*(?:<meta [^>]*>\s*)*<(\w+)/y;
const HINTS = { signature: 'p', tags: 'ul', tag: 'li', toc: 'nav', swatch: 'span' };
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

const decode = (text) => text.replace(/&\w+;/g, (entity) => ENTITIES[entity]);
const encode = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The id of a section, or of an element in it. Raw's own ids may repeat from section to section. */
export function anchorOf(sections, id) {
  return id ? `${sections}--${id}` : sections;
}

/** Raw holds no NUL, so that can stand for a shortcode's braces until a document's own are escaped. */
function shortcode(call) {
  return `\0${call}\0`;
}

/** `code` holds the code blocks, which the site's `code` shortcode highlights. */
export function toHtml(raw, page) {
  const code = [];
  const names = [];
  const given = new Set();
  const idFor = (id) => {
    const anchor = anchorOf(names.slice(1).join('/'), id);
    const isNew = anchor !== '' && !given.has(anchor);
    given.add(anchor);
    return isNew ? ` id="${encode(anchor)}"` : '';
  };
  const open = (tag, { id, ...attrs }, end) => {
    if (tag === 'section') {
      names.push(attrs.name);
      OPENING.lastIndex = end;
      return `<section${idFor()}>${headingFor(names, OPENING.exec(raw)?.[1], page)}`;
    }
    const anchor = id ? idFor(id) : '';
    if (tag === 'meta') return '';
    if (tag === 'toc' && raw.startsWith('</', end)) return `<nav class="toc"${anchor}>${contents(page)}`;
    if (tag === 'a' && attrs.href.startsWith('doc:')) {
      const [target, inner] = attrs.href.slice('doc:'.length).split(/#(.*)/);
      attrs.href = page.link(decodeURIComponent(target), inner);
    }
    if (tag === 'img' && !/^(?:https?|data):/i.test(attrs.src)) attrs.src = page.image(attrs.src ?? '');
    if (tag in HINTS) attrs.class = tag;
    const kept = Object.entries(attrs).map(([name, value]) => (value ? ` ${name}="${encode(value)}"` : ''));
    const title = tag === 'nav' && attrs.title ? `<h2>${encode(attrs.title)}</h2>` : '';
    return `<${HINTS[tag] ?? tag}${anchor}${kept.join('')}>${title}${encode(attrs.color ?? '')}`;
  };
  const html = raw.replace(TAG, (whole, pre, language, source, closing, tag, attributes, offset) => {
    if (source !== undefined) {
      const { id } = parseAttributes(pre);
      code.push({ source: decode(source), language: /language-(\w+)/.exec(language)?.[1] ?? 'text' });
      return `<div${id ? idFor(id) : ''}>${shortcode(`code ${code.length - 1}`)}</div>`;
    }
    if (!closing) return open(tag, parseAttributes(attributes), offset + whole.length);
    if (tag === 'section') names.pop();
    return `</${HINTS[tag] ?? tag}>`;
  });
  return { html: html.replaceAll('{', '&#123;').replace(/\0(.*?)\0/g, '{{< $1 >}}'), code };
}

function parseAttributes(text) {
  return Object.fromEntries(
    Array.from(text.matchAll(/(\w+)="([^"]*)"/g), ([, name, value]) => [name, decode(value)]),
  );
}

/** A section that opens with no heading is titled by its signatures, or else by its name. */
function headingFor(names, firstTag, { entries }) {
  const name = names.at(-1);
  if (/^h\d$/.test(firstTag)) return '';
  if (names.length === 1) return `<h1>${encode(entries[0].name)}</h1>`;
  if (firstTag === 'signature' || name === 'Summary' || name === 'Description') return '';
  const rank = Math.min(names.length, 6);
  return `<h${rank}>${encode(name)}</h${rank}>`;
}

function contents({ entries, link }) {
  const rows = entries
    .slice(1)
    .map(({ ref, name }) => `<li><a href="${encode(link(ref))}">${encode(name)}</a></li>`);
  return `<ul>${rows.join('')}</ul>`;
}

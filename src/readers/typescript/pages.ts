// Draws symbols and categories as Raw sections.
import { paragraph, tags } from '../../raw/blocks.js';
import { parseReference } from '../../raw/reference.js';
import { findSection, meta, section } from '../../raw/sections.js';
import { element, link, type RawElement, type RawNode } from '../../raw/tree.js';
import { type Doc, tagsNamed } from '../shared/typescript/jsdoc.js';
import type { Module, Scope } from '../shared/typescript/model.js';
import { filledSection, inline } from './blocks.js';
import type { Category } from './categories.js';
import { type Comment, commentBlocks, labelsIn } from './comments.js';
import { GROUPS, kindOf, needsPage } from './kinds.js';
import type { Links } from './links.js';
import { signaturesOf } from './signatures.js';
import type { ApiSymbol } from './symbol.js';

export interface Context {
  readonly links: Links;
  readonly flatworm: boolean;
}

export function symbolPage(symbol: ApiSymbol, context: Context): RawElement {
  const base = context.links.baseOf(symbol);
  const inherits =
    base && base !== symbol && needsPage(base) ? [meta('inherits', context.links.refOf(base))] : [];
  return section(symbol.name, [meta('title', symbol.name), ...inherits, ...symbolContent(symbol, context)]);
}

/** What the main entry says of itself, and a list of the exports. */
export function overviewPage(entry: Module | undefined, context: Context): RawElement {
  const doc = entry?.whole.doc;
  const exported = context.links.symbols.all.filter(({ parent, unexported }) => !parent && !unexported);
  return section('Overview', [
    ...commentBlocks(doc ? [commentOf(doc, entry.scope, undefined, context)] : [], false),
    ...groups([], exported, context),
  ]);
}

export function categorySection(category: Category, context: Context): RawElement {
  const isPage = parseReference(category.ref).sections.length === 0;
  const comments = category.intros.map(({ doc, scope }) => commentOf(doc, scope, undefined, context));
  const [nav] = category.intros.flatMap(({ doc }) => tagsNamed(doc, '_navTitle'));
  const subsections = [...category.subsections.values()].sort((a, b) => a.title.localeCompare(b.title, 'en'));
  return section(category.name, [
    ...(nav ? [meta('nav', nav.text)] : []),
    isPage ? meta('title', category.title) : element('h2', [category.title]),
    ...commentBlocks(comments, false),
    ...groups(
      category.symbols.toSorted((a, b) => a.name.localeCompare(b.name, 'en')),
      [],
      context,
    ),
    ...subsections.map((subsection) => categorySection(subsection, context)),
  ]);
}

function symbolContent(symbol: ApiSymbol, context: Context): RawElement[] {
  const comments = commentsOf(symbol, context);
  const isDeprecated = (doc: Doc | undefined): boolean => tagsNamed(doc, 'deprecated').length > 0;
  const deprecated =
    isDeprecated(symbol.parts[0]?.declaration.doc) && comments.every(({ doc }) => isDeprecated(doc));
  return [
    meta('kind', kindOf(symbol)),
    meta('name', symbol.name),
    ...(symbol.unexported && comments.length === 0 ? [meta('obscure', 'true')] : []),
    ...signaturesOf(symbol, context.links, context.flatworm),
    ...tags([...new Set([...modifiersOf(symbol), ...labelsIn(comments)])]),
    ...filledSection('Summary', pointer(symbol, context)),
    ...commentBlocks(comments, deprecated),
    ...groups([...symbol.children.values()], symbol.guests, context),
  ];
}

function commentsOf(symbol: ApiSymbol, context: Context): Comment[] {
  return context.links
    .documented(symbol)
    .parts.flatMap(({ declaration: { doc }, scope }) => (doc ? commentOf(doc, scope, symbol, context) : []));
}

function commentOf(
  doc: Doc,
  scope: Scope,
  symbol: ApiSymbol | undefined,
  { links, flatworm }: Context,
): Comment {
  const file = scope.file.path;
  const target: Comment['target'] = (name) => {
    const found = links.target(name, scope, symbol);
    const message = `the link to ${name} leads nowhere in this package`;
    // Such a link may be to another set, as a Roblox library's are to the engine.
    if (!found && !flatworm) return { href: `type:${name}`, title: name, isCode: true };
    if (!found) links.warnings.push({ file, line: doc.line, column: 1, severity: 'warning', message });
    return found;
  };
  return { doc, file, flatworm, target };
}

function modifiersOf({ parts, unexported }: ApiSymbol): string[] {
  const all = parts.map(({ declaration }) => declaration);
  const facts = {
    static: all.some((one) => one.static),
    protected: all.some(({ node }) => 'accessibility' in node && node.accessibility === 'protected'),
    abstract: all.some(({ node, kind }) => kind !== 'class' && 'abstract' in node && node.abstract),
    'read-only':
      all.length > 0 &&
      all.every(({ kind, readonly, doc }) => kind === 'getter' || readonly || tagsNamed(doc, 'readonly')[0]),
    'not exported': unexported,
  };
  return Object.entries(facts).flatMap(([label, holds]) => (holds ? label : []));
}

/** Says where a symbol with no declarations of its own comes from. */
function pointer({ aliasOf, origin }: ApiSymbol, { links }: Context): RawElement[] {
  if (aliasOf)
    return [
      paragraph('Another name for ', link(links.hrefOf(aliasOf), element('code', [aliasOf.name])), '.'),
    ];
  return origin ? [paragraph('Comes from the package ', element('code', [origin]), '.')] : [];
}

/** A symbol that lives on another page is listed with its summary. */
function groups(own: readonly ApiSymbol[], guests: readonly ApiSymbol[], context: Context): RawElement[] {
  const listed = [...own.filter(needsPage), ...guests];
  const held = own.filter((symbol) => !needsPage(symbol));
  return Object.entries(GROUPS).flatMap(([kind, name]) => {
    const rows = listed
      .filter((symbol) => kindOf(symbol) === kind)
      .flatMap((symbol) => listing(symbol, context));
    const sections = held
      .filter((symbol) => kindOf(symbol) === kind)
      .map((symbol) => {
        const word = parseReference(context.links.refOf(symbol)).sections.at(-1) ?? symbol.word;
        return section(word, symbolContent(symbol, context));
      });
    return filledSection(name, [...(rows.length > 0 ? [element('dl', rows)] : []), ...sections]);
  });
}

function listing(symbol: ApiSymbol, context: Context): RawElement[] {
  const blocks = commentBlocks(commentsOf(symbol, context).slice(0, 1), false);
  const summary: readonly RawNode[] = findSection(section('', blocks), ['Summary'])?.children ?? [];
  const term = element('dt', [link(context.links.hrefOf(symbol), symbol.name)]);
  return summary.length > 0 ? [term, element('dd', inline(summary))] : [term];
}

// Describes the members of a table or a type as items.
import { type Doc, isHidden, NO_DOC, readDoc } from '../comments/doc.js';
import { manualEntries } from '../comments/manual.js';
import { type Item, isPrivateName, isSignal } from '../item.js';
import { commentKey, type Moonwave } from '../moonwave.js';
import type { Signature } from '../syntax/tree.js';
import { membersOf, signaturesOf } from './annotations.js';
import type { Program } from './program.js';
import { type Module, type Site, tableChain, tableIn, UNKNOWN, type Value } from './value.js';

export interface Context {
  readonly program: Program;
  readonly moonwave: Moonwave;
  /** The name of the page that documents a table, if it has or deserves one. */
  pageFor(value: Value, name: string): string | undefined;
}

const DEEPEST_TABLE = 2;
const LONGEST_VALUE = 60;
const IDENTIFIER = /^[A-Za-z_]\w*$/;

export function memberItems(
  members: ReadonlyMap<string, Value>,
  owner: string,
  context: Context,
  depth = 0,
): Item[] {
  return [...members].flatMap(([name, value]) => {
    const isShown = IDENTIFIER.test(name) && !isPrivateName(name) && name !== 'prototype';
    const item = isShown ? memberItem(name, value, owner, context, depth) : undefined;
    return item && !isHidden(item.doc) ? item : [];
  });
}

export function memberItem(
  name: string,
  value: Value,
  owner: string,
  context: Context,
  depth = 0,
): Item | undefined {
  const { program, moonwave } = context;
  const site = value.sites.findLast(({ module }) => module === definer(value));
  if (!site) return undefined;
  const place = { name, file: site.module.file, line: site.line, members: [] };
  const { signatures, module } = signaturesOf(value, program);
  const claim = value.sites
    .map(({ module: { file }, comment }) => comment && moonwave.claimed.get(commentKey(file, comment)))
    .find((each) => each && each.item.kind !== 'class' && each.item.kind !== 'type');
  if (claim && signatures.length > 0) {
    if (claim.item.name === name)
      return claim.owner === owner || moonwave.classes.has(owner) ? undefined : claim.item;
    const prose = `Another name for [${claim.owner}${claim.item.kind === 'method' ? ':' : '.'}${claim.item.name}].`;
    const tags = claim.item.doc.tags.filter((tag) => tag.name !== 'task');
    return { ...claim.item, name, obscure: true, doc: { ...claim.item.doc, prose, tags } };
  }
  const doc = docOf(value, `${owner}.${name}`, moonwave);
  if (signatures.length > 0) {
    const isMethod = signatures.every((signature) =>
      takesSelf(signature, value.annotation && depth === 0 ? owner : ''),
    );
    const shown = signatures.map((signature) => ({
      ...signature,
      parameters: signature.parameters.slice(Number(isMethod)),
      returns:
        signature.returns ??
        (doc.returns.some(({ type }) => type) ? undefined : madeBy(value, owner, context)),
    }));
    return {
      ...place,
      kind: isMethod ? 'method' : 'function',
      doc,
      signatures: shown,
      typesFile: module?.file,
    };
  }
  const page = context.pageFor(value, name);
  const isSpelledOut = !value.annotation || value.annotation.type.kind === 'table' || value.required;
  const type = page ?? typeOf(value, doc);
  const nests = !page && !isSignal(type) && isSpelledOut && depth < DEEPEST_TABLE;
  const members = nests ? memberItems(membersOf(value, program), name, context, depth + 1) : [];
  const literal =
    value.shape?.kind === 'literal' && value.shape.type !== 'nil' ? value.shape.text : undefined;
  return {
    ...place,
    kind: 'property',
    doc,
    members,
    type: members.length > 0 && (!type || type.length > LONGEST_VALUE) ? 'table' : type,
    typesFile: value.annotation?.module.file,
    value: literal && literal.length <= LONGEST_VALUE && !literal.includes('\n') ? literal : undefined,
  };
}

/** The module that a reader would open to see it. */
function definer({ shape, sites }: Value): Module | undefined {
  const made =
    shape?.kind === 'function' ? shape.scope.module : shape?.kind === 'table' ? shape.module : undefined;
  return sites.some(({ module }) => module === made) ? made : sites[0]?.module;
}

/** The nearest comment, or what the header of its file says of it. */
export function docOf({ sites, required }: Value, fullName: string, { claimed }: Moonwave): Doc {
  const own = sites.filter(
    ({ module, comment }) => comment && !claimed.has(commentKey(module.file, comment)),
  );
  const isAboutIt = ({ module, comment }: Site): boolean => comment?.line !== module.chunk.header?.line;
  const written = own.filter(isAboutIt);
  const comment = (written.find((site) => site.comment?.form !== 'line') ?? written[0])?.comment;
  const entry = sites.map(({ module }) => manualOf(module).get(fullName)).find(Boolean);
  if (entry && (!comment || comment.form === 'line'))
    return readDoc({ text: entry, form: 'long', line: 1, endLine: 1 });
  const home =
    required ??
    sites.find(
      ({ module }) =>
        module !== sites[0]?.module && module.result?.value.sites.includes(sites.at(-1) as Site),
    )?.module;
  const header = home?.chunk.header;
  const isFree = home && header && !claimed.has(commentKey(home.file, header));
  return comment && (comment.form !== 'line' || !isFree)
    ? readDoc(comment)
    : isFree
      ? readDoc(header)
      : NO_DOC;
}

const manuals = new WeakMap<Module, ReadonlyMap<string, string>>();

function manualOf(module: Module): ReadonlyMap<string, string> {
  const manual = manuals.get(module) ?? manualEntries(module.chunk.header?.text ?? '');
  manuals.set(module, manual);
  return manual;
}

/** In the type `World`, a function type may write `self` as `World` or `world: World`. */
function takesSelf({ parameters: [first] }: Signature, type: string): boolean {
  if (!first || first.name === 'self') return first !== undefined;
  return first.type?.split('<')[0] === type && type.toLowerCase().includes(first.name.toLowerCase());
}

/** The class that an unannotated constructor returns. */
function madeBy(maker: Value, owner: string, context: Context): string[] | undefined {
  const made = tableIn(context.program.resultOf(maker));
  const shape = tableChain(made)[1] && tableIn(made?.metatable?.value ?? UNKNOWN);
  const name = shape && context.pageFor({ sites: [], shape }, shape.name ?? owner);
  return name ? [name] : undefined;
}

function typeOf({ annotation, shape }: Value, { tags }: Doc): string | undefined {
  const tagged = tags.find(({ name }) => name === 'type')?.text;
  if (annotation || tagged) return annotation?.type.text ?? tagged;
  if (shape?.kind === 'literal') return shape.type === 'nil' ? undefined : shape.type;
  return shape && (shape.kind === 'table' ? 'table' : 'Instance');
}

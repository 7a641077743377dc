// Turns one of Babel's declaration or member nodes into the model.
import type * as Babel from '@babel/types';
import { type Doc, describesFile, parseDoc } from './jsdoc.js';
import type { Declaration, DeclarationKind, Parameter } from './model.js';

/** The fields by which Babel's many declaration nodes say the same things. */
interface Common {
  readonly typeParameters?: Babel.Node | null;
  readonly params?: readonly Babel.Node[];
  readonly parameters?: readonly Babel.Node[];
  readonly returnType?: Babel.Node | null;
  readonly typeAnnotation?: Babel.Node | null;
  readonly optional?: boolean | null;
  readonly readonly?: boolean | null;
  readonly static?: boolean | null;
  readonly accessibility?: string | null;
}

const METHOD_KINDS = { get: 'getter', set: 'setter', method: 'method', constructor: 'constructor' } as const;

export function declare(kind: DeclarationKind, name: string, node: Babel.Node, doc?: Doc): Declaration {
  const common = node as Common;
  const generics = common.typeParameters;
  const parameters = (common.params ?? common.parameters ?? []).map(parameterOf);
  return {
    kind,
    name,
    node,
    doc,
    typeParameters: generics?.type === 'TSTypeParameterDeclaration' ? generics.params : [],
    parameters: parameters.filter((parameter) => parameter.name !== 'this'),
    receiver: parameters.find((parameter) => parameter.name === 'this')?.type,
    type: annotated(common.returnType ?? common.typeAnnotation),
    bases: basesOf(node),
    contracts: node.type === 'ClassDeclaration' ? (node.implements?.map(nameOf) ?? []) : [],
    members: membersOf(node),
    optional: common.optional === true,
    readonly: common.readonly === true,
    static: common.static === true,
    private: common.accessibility === 'private',
  };
}

/** What a variable or a property declares when it has no type of its own, and its value is a function. */
export function functionIn(
  kind: DeclarationKind,
  value: Babel.Node | null | undefined,
  holder: Babel.Node,
): Partial<Declaration> {
  const isFunction = value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression';
  if (!isFunction || (holder as Common).typeAnnotation) return {};
  const { node, typeParameters, parameters, type } = declare(kind, '', value);
  return { kind, node, typeParameters, parameters, type };
}

/** The JSDoc comment nearest before a node. */
export function docBefore(node: Babel.Node): Doc | undefined {
  const comment = node.leadingComments?.findLast(isDocComment);
  const doc = comment && docIn(comment);
  return doc && !describesFile(doc) ? doc : undefined;
}

export function isDocComment(comment: Babel.Comment): boolean {
  return comment.type === 'CommentBlock' && comment.value.startsWith('*');
}

export function docIn(comment: Babel.Comment): Doc {
  const { line = 1, column = 0 } = comment.loc?.start ?? {};
  return parseDoc(comment.value, line, column + 1);
}

/** `A.B.C` as text, or a property's key without its quotes. */
export function nameOf(node: Babel.Node | null | undefined): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(node.value);
    case 'TSQualifiedName':
      return `${nameOf(node.left)}.${node.right.name}`;
    case 'TSExpressionWithTypeArguments':
      return nameOf(node.expression);
    case 'MemberExpression':
      return `${nameOf(node.object)}.${nameOf(node.property)}`;
    default:
      return '';
  }
}

/** The members of a class, an interface, an enum or an object type. */
export function membersOf(node: Babel.Node): Declaration[] {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'TSInterfaceDeclaration':
      return node.body.body.flatMap(memberOf);
    case 'TSTypeLiteral':
    case 'TSEnumDeclaration':
      return node.members.flatMap(memberOf);
    default:
      return [];
  }
}

function memberOf(node: Babel.Node): Declaration[] {
  const member = (kind: DeclarationKind, name: string): Declaration[] => [
    declare(kind, name, node, docBefore(node)),
  ];
  switch (node.type) {
    case 'ClassProperty':
      return member('property', keyOf(node)).map((own) => ({
        ...own,
        ...functionIn('method', node.value, node),
      }));
    case 'TSPropertySignature':
    case 'ClassAccessorProperty':
      return member('property', keyOf(node));
    case 'TSMethodSignature':
    case 'TSDeclareMethod':
    case 'ClassMethod':
      return member(METHOD_KINDS[node.kind ?? 'method'], keyOf(node));
    case 'TSConstructSignatureDeclaration':
      return member('constructor', 'constructor');
    case 'TSCallSignatureDeclaration':
      return member('call', 'call');
    case 'TSIndexSignature':
      return member('index', 'index');
    case 'TSEnumMember':
      return member('item', nameOf(node.id));
    default:
      return [];
  }
}

/** A `#private` key has no name. */
function keyOf({ key, computed }: { key: Babel.Node; computed?: boolean }): string {
  return computed && key.type !== 'StringLiteral' ? `[${nameOf(key)}]` : nameOf(key);
}

function basesOf(node: Babel.Node): string[] {
  if (node.type === 'TSInterfaceDeclaration') return node.extends?.map(nameOf) ?? [];
  return node.type === 'ClassDeclaration' && node.superClass ? [nameOf(node.superClass)] : [];
}

function parameterOf(node: Babel.Node): Parameter {
  if (node.type === 'TSParameterProperty') return parameterOf(node.parameter);
  if (node.type === 'AssignmentPattern') return { ...parameterOf(node.left), optional: true };
  const { optional, typeAnnotation } = node as Common;
  const rest = node.type === 'RestElement';
  return {
    name: nameOf(rest ? node.argument : node),
    type: annotated(typeAnnotation),
    optional: !!optional,
    rest,
  };
}

function annotated(node: Babel.Node | null | undefined): Babel.TSType | undefined {
  return node?.type === 'TSTypeAnnotation' ? node.typeAnnotation : ((node ?? undefined) as Babel.TSType);
}

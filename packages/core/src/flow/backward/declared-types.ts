// An interface does not say which object fits it, but it may name the class of each of its parts.
import { ENTRY, ITEM } from '../../models/row.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { keyOf, matchMethodCall } from '../../syntax/keys.ts';
import {
  closest,
  isClass,
  isFunction,
  isNamed,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { typeNamed, variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { rowsByName } from '../callees.ts';
import { edgesInto, edgesOnto, type Edge } from '../edges.ts';
import { isItemKey } from '../paths.ts';
import { ANYTHING, type Possible } from '../value.ts';
import type { Values } from './values.ts';

/** `type A = B; type B = A` leads nowhere. */
const DEEPEST = 16;

/** What the annotations around an expression, a name or a pattern say that it holds. */
export function valuesOfDeclaredType(node: Node, values: Values): Possible {
  const type = isTypeScript(sourceOf(node)) ? new Types(values).of(node) : undefined;
  return type ? values.annotated(type) : ANYTHING;
}

/** Follows the same edges as a value does, with a type in its place. */
class Types {
  readonly #values: Values;
  #steps = 0;

  constructor(values: Values) {
    this.#values = values;
  }

  of(node: Node | undefined): Node | undefined {
    if (!node || (this.#steps += 1) > DEEPEST * 4) return undefined;
    if ('typeAnnotation' in node && node.typeAnnotation) return node.typeAnnotation;
    const binding = node.type === 'Identifier' ? variableOf(node)?.defs[0]?.name : undefined;
    if (binding && binding !== node) return this.of(binding);
    if (node.type === 'CallExpression') return this.#ofCall(node);
    if (isFunction(node.parent) && node.parent.params[0] === node)
      return this.#ofItemVisitedBy(node.parent);
    const isTarget =
      node.type === 'Identifier' || node.type === 'ObjectPattern' || node.type === 'ArrayPattern';
    const [edge, ...others] = isTarget ? edgesOnto(node) : edgesInto(node);
    const field = node.type === 'MemberExpression' ? this.#ofField(node) : undefined;
    return field ?? (edge && others.length === 0 ? this.#across(edge) : undefined);
  }

  #across({ from, step }: Edge): Node | undefined {
    if (step.kind === 'copy') return this.of(from);
    if (step.kind !== 'load' && step.kind !== 'iterate') return undefined;
    return this.#partOf(this.of(from), typeof step.key === 'string' ? step.key : undefined);
  }

  #ofField(access: TSESTree.MemberExpression): Node | undefined {
    const key = keyOf(access);
    if (key === undefined) return undefined;
    const declared = this.#values
      .members(this.#values.of(access.object), key)
      .find(({ type }) => type)?.type;
    // `class View extends Component<Props>`
    const isProps = key === 'props' && access.object.type === 'ThisExpression';
    return (
      declared ?? (isProps ? closest(access, isClass)?.superTypeArguments?.params[0] : undefined)
    );
  }

  #ofCall(call: TSESTree.CallExpression): Node | undefined {
    const callee = this.#values.of(call.callee);
    if (callee.kind === 'function') return callee.node.returnType;
    const method = matchMethodCall(call);
    const moves = method ? rowsByName(invocationOf(call)).flatMap((row) => row.moves ?? []) : [];
    const [from, to] =
      moves.find(([[source], [target]]) => source === 'this' && target === 'result') ?? [];
    if (!from || !to) return undefined;
    // `list.filter(…)` has the type of the list, and `list.pop()` that of an item.
    const type = this.of(method?.object);
    return from.length === to.length ? type : this.#partOf(type, String(from[1]));
  }

  #ofItemVisitedBy(fn: Node): Node | undefined {
    const visit = matchMethodCall(parentOf(fn));
    const rows = visit?.call.arguments[0] === fn ? rowsByName(invocationOf(visit.call)) : [];
    const passesItem = rows.some(({ calls }) => calls?.[0]?.passes === 3);
    return passesItem ? this.#partOf(this.of(visit?.object), ITEM) : undefined;
  }

  /** Without a key, the type of any entry or item. */
  #partOf(type: Node | undefined, key: string | undefined, depth = 0): Node | undefined {
    if (!type || depth > DEEPEST) return undefined;
    const inFirstOf = (types: readonly (Node | undefined)[]): Node | undefined =>
      types.map((each) => this.#partOf(each, key, depth + 1)).find(Boolean);
    const isItem = key === undefined || isItemKey(key);
    switch (type.type) {
      case 'TSTypeAliasDeclaration':
      case 'TSTypeAnnotation':
        return inFirstOf([type.typeAnnotation]);
      case 'TSTypeOperator':
        return type.operator === 'readonly' ? inFirstOf([type.typeAnnotation]) : undefined;
      case 'TSUnionType': {
        const present = type.types.filter(
          (each) => each.type !== 'TSUndefinedKeyword' && each.type !== 'TSNullKeyword',
        );
        return present.length === 1 ? inFirstOf(present) : undefined;
      }
      case 'TSIntersectionType':
        return inFirstOf(type.types);
      case 'TSTypeLiteral':
        return inFirstOf(type.members);
      case 'TSInterfaceDeclaration':
        return inFirstOf(type.body.body);
      case 'TSArrayType':
        return isItem ? type.elementType : undefined;
      case 'TSPropertySignature':
        return key !== undefined && keyOf(type) === key ? type.typeAnnotation : undefined;
      case 'TSIndexSignature':
        return key === undefined ? type.typeAnnotation : undefined;
      case 'TSTypeReference': {
        if (type.typeName.type !== 'Identifier') return undefined;
        const declarations = typeNamed(type.typeName)?.defs.map(({ node }) =>
          this.#behindImport(node),
        );
        if (declarations) return inFirstOf(declarations);
        const [first, second] = type.typeArguments?.params ?? [];
        const name = type.typeName.name.replace(/^(?:Readonly|Weak)(?=.)/, '');
        if (name === 'Record' || (name === 'Map' && key === ENTRY)) return second;
        if (name === 'Array' || name === 'Set') return isItem ? first : undefined;
        return name === 'Readonly' || name === 'Required' || name === 'Partial'
          ? inFirstOf([first])
          : undefined;
      }
      default:
        return undefined;
    }
  }

  /** Most imports of types would be parsed for nothing, so only a question about the whole project reads them. */
  #behindImport(node: Node): Node | undefined {
    if (node.type !== 'ImportSpecifier') return node;
    const { imported, parent } = node;
    const { project, reach } = this.#values;
    const home =
      reach === 'project' && parent.source
        ? project.import(sourceOf(parent), parent.source.value)
        : undefined;
    const declarations = home
      ? [...home.nodes('TSInterfaceDeclaration'), ...home.nodes('TSTypeAliasDeclaration')]
      : [];
    return declarations.find(
      (each) => each.parent.type === 'ExportNamedDeclaration' && isNamed(imported, each.id.name),
    );
  }
}

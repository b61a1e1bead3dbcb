// How a classic script makes globals and namespaces.
import { isClassicScript } from './dialect.ts';
import { invocationThrough } from './functions.ts';
import { dottedNameOf, keyOf } from './keys.ts';
import { groupBy, memo } from './memo.ts';
import { isClass, isFunction, type Node, type TSESTree } from './nodes.ts';
import { isConstant, variableOf } from './scopes.ts';
import { sourceOf, type SourceFile } from './source-file.ts';
import { unwrap } from './wrappers.ts';

/** True for a name that its file does not declare, or that a classic script declares at its top level. */
export function isGlobalName(name: TSESTree.Identifier): boolean {
  const variable = variableOf(name);
  return !variable || (variable.scope.block.type === 'Program' && isClassicScript(sourceOf(name)));
}

const definitionsIn = memo((source: SourceFile) => {
  const declarations = [
    ...source.nodes('FunctionDeclaration'),
    ...source.nodes('ClassDeclaration'),
  ];
  const pairs: (readonly [name: Node | null, value: Node | null])[] = [
    ...declarations.map((each) => [each.id, each] as const),
    ...source.nodes('VariableDeclarator').map(({ id, init }) => [id, init] as const),
    ...source
      .nodes('AssignmentExpression')
      .map((each) => [each.left, /^[|?&]*=$/.test(each.operator) ? each.right : each] as const),
  ];
  return groupBy(pairs, ([name]) => (name?.type === 'Identifier' ? name.name : undefined));
});

/** The declarations and the expressions that a script puts into the global `name`, by that name alone. */
export function definitionsOfGlobal(source: SourceFile, name: string): Node[] {
  return (definitionsIn(source).get(name) ?? []).flatMap(([target, value]) =>
    value && target?.type === 'Identifier' && isGlobalName(target) ? value : [],
  );
}

/** The `{}` of `{}`, `App || {}` and `window.App = App || {}`, also behind a constant. */
export function emptyLiteralIn(
  node: Node,
  isBehindName = false,
): TSESTree.ObjectExpression | undefined {
  const inner = unwrap(node);
  switch (inner.type) {
    case 'ObjectExpression':
      return inner.properties.length === 0 ? inner : undefined;
    case 'AssignmentExpression':
    case 'LogicalExpression':
      return emptyLiteralIn(inner.right, isBehindName);
    case 'Identifier': {
      const variable = isBehindName ? undefined : variableOf(inner);
      const declarator = variable && isConstant(variable) ? variable.defs[0]?.node : undefined;
      const init = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
      return init?.type === 'LogicalExpression' ? emptyLiteralIn(init, true) : undefined;
    }
    default:
      return undefined;
  }
}

/** The name or the property that `literal` is put into, or is the default of. */
export function placeOfLiteral({ parent }: Node): Node | undefined {
  if (parent?.type === 'VariableDeclarator') return parent.id;
  const isPlace = parent?.type === 'LogicalExpression' || parent?.type === 'AssignmentExpression';
  return isPlace && dottedNameOf(parent.left) !== undefined ? unwrap(parent.left) : undefined;
}

function nameGivenBy(parent: Node): string | undefined {
  if (parent.type === 'Property') return keyOf(parent);
  if (parent.type === 'VariableDeclarator') return dottedNameOf(parent.id);
  return parent.type === 'AssignmentExpression' ? dottedNameOf(parent.left) : undefined;
}

/** The words by which other scripts may know what `node` makes: its own name, and that of each module around it. */
export const publicNamesOf = memo((node: Node): string[] => {
  const names = (isFunction(node) || isClass(node)) && node.id ? [node.id.name] : [];
  let isNamed = node.type.endsWith('Declaration');
  for (let { parent } = node; parent; { parent } = parent) {
    const name = isNamed ? undefined : nameGivenBy(parent);
    if (name !== undefined) names.push(name);
    isNamed ||= name !== undefined;
    if (!isFunction(parent)) continue;
    // What an ordinary function makes is its own, unless it puts that into a namespace.
    if (!invocationThrough(parent))
      return names
        .filter((each) => each.includes('.') && !each.startsWith('this.'))
        .map(lastPartOf);
    isNamed = false;
  }
  return [...new Set(names.map(lastPartOf))];
});

function lastPartOf(name: string): string {
  return name.replace(/\.prototype$/, '').replace(/^.*\./, '');
}

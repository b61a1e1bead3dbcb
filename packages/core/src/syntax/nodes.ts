import type { TSESTree } from '@typescript-eslint/types';

export type { TSESTree };
export type Node = TSESTree.Node;
export type NodeType = `${Node['type']}`;
/** The nodes whose `type` is `Type`. */
export type NodeOf<Type extends NodeType> = { [Each in Node as `${Each['type']}`]: Each }[Type];
export type Range = readonly [start: number, end: number];

export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type CallNode = TSESTree.CallExpression | TSESTree.NewExpression;
export type FieldNode = TSESTree.PropertyDefinition | TSESTree.AccessorProperty;

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return (
    node?.type === 'FunctionExpression' ||
    node?.type === 'ArrowFunctionExpression' ||
    node?.type === 'FunctionDeclaration'
  );
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isCall(node: Node | null | undefined): node is CallNode {
  return node?.type === 'CallExpression' || node?.type === 'NewExpression';
}

export function isField(node: Node | null | undefined): node is FieldNode {
  return node?.type === 'PropertyDefinition' || node?.type === 'AccessorProperty';
}

export function isLoop(node: Node): boolean {
  return (
    node.type === 'ForStatement' ||
    node.type === 'ForInStatement' ||
    node.type === 'ForOfStatement' ||
    node.type === 'WhileStatement' ||
    node.type === 'DoWhileStatement'
  );
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

/** True when `inner` is `outer` or lies inside it. Both must come from one file. */
export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The nodes around `node`, innermost first. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let around = node.parent; around; around = around.parent) yield around;
}

export function closest<Found extends Node>(
  node: Node,
  test: (around: Node) => around is Found,
): Found | undefined;
export function closest(node: Node, test: (around: Node) => boolean): Node | undefined;
export function closest(node: Node, test: (around: Node) => boolean): Node | undefined {
  let around = node.parent;
  while (around && !test(around)) around = around.parent;
  return around ?? undefined;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  return closest(node, isFunction);
}

/** True when `first` starts above `second`, in the same function. */
export function runsBefore(first: Node, second: Node): boolean {
  return first.range[0] < second.range[0] && enclosingFunction(first) === enclosingFunction(second);
}

/** ESLint's default parser leaves `decorators` out, whatever the types say. */
export function decoratorsOf(node: Node): readonly TSESTree.Decorator[] {
  return 'decorators' in node ? node.decorators : [];
}

/** The statements that `node` holds in sequence, if it is a block of any kind. */
export function statementsIn(node: Node): readonly Node[] | undefined {
  if (node.type === 'SwitchCase') return node.consequent;
  if (node.type === 'ClassBody' || node.type === 'TSInterfaceBody') return undefined;
  // Asking for the shape also covers the script element of a Svelte file.
  return 'body' in node && Array.isArray(node.body) ? node.body : undefined;
}

/** The statement that is or holds `node`, and stands directly in a block. */
export function statementOf(node: Node): Node {
  let statement = node;
  while (statement.parent && !statementsIn(statement.parent)) statement = statement.parent;
  return statement;
}

export const EQUALITIES: ReadonlySet<string> = new Set(['==', '!=', '===', '!==']);

/** `[]` and `{}` */
export function isEmptyLiteral(node: Node | undefined): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.length === 0;
  return node?.type === 'ObjectExpression' && node.properties.length === 0;
}

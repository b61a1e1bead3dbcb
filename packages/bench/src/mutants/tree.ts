// Mutants are chosen with none of the product's code, so that its blind spots do not shape the sample.
import { parseSync, visitorKeys, type Node } from 'oxc-parser';

export type { Node };
export type NodeOf<Type extends Node['type']> = Node & { type: Type };

function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | null | undefined | (Node | null)[]>;
  return (visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key] ?? [])
    .filter((child) => child !== null);
}

/** The node and all within it, but for the insides of what `isOpaque` accepts. */
export function nodesIn(root: Node, isOpaque: (node: Node) => boolean = () => false): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (node !== root && isOpaque(node)) continue;
    for (const child of childrenOf(node)) nodes.push(Object.assign(child, { parent: node }));
  }
  return nodes;
}

/** Every node of the file, each with its `parent`. Throws on a syntax error. */
export function parse(file: string, text: string): Node[] {
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  const read = (sourceType: 'unambiguous' | 'commonjs'): ReturnType<typeof parseSync> =>
    parseSync(file, text, { lang, sourceType, preserveParens: false });
  const first = read('unambiguous');
  const { program, errors } = first.errors.length === 0 ? first : read('commonjs');
  if (errors[0]) throw new Error(`${file} does not parse: ${errors[0].message}`);
  return nodesIn(program);
}

export function ancestorsOf(node: Node): Node[] {
  return node.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
}

export function isPlainFunction(
  node: Node,
): node is NodeOf<'FunctionExpression' | 'FunctionDeclaration'> {
  return node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration';
}

export function hasOwnThis(node: Node): boolean {
  return isPlainFunction(node) || node.type === 'ClassBody';
}

/** True when the function's `this` occurs in it. */
export function usesThis(fn: Node): boolean {
  return nodesIn(fn, hasOwnThis).some(({ type }) => type === 'ThisExpression');
}

/** `name` for `name`, `a.name`, and the property, method or field `name`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name;
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  return 'key' in node && 'computed' in node && !node.computed ? nameOf(node.key) : undefined;
}

/** `name` for `this.name`. */
export function ownMemberOf(node: Node): string | undefined {
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression'
    ? nameOf(node)
    : undefined;
}

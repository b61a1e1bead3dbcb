import { parametersOf } from './functions.ts';
import { calledNameOf, keyOf, matchMethodCall } from './keys.ts';
import { isFunction, type FunctionNode, type Node } from './nodes.ts';
import { isConstant, variableOf } from './scopes.ts';
import { parentOf, unwrap } from './wrappers.ts';

/** An expression as the place where it starts and the keys read from there. `getPrototypeOf` counts as `__proto__`. */
export interface Origin {
  readonly root: Node;
  readonly path: readonly string[];
}

/** `var a = b, b = a` leads nowhere. */
const MOST_STEPS = 24;

/** The `value` of `const name = value`, for a name that is never given another. */
export function initialValueOf(name: Node): Node | undefined {
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  const declarator = variable && isConstant(variable) ? variable.defs[0]?.node : undefined;
  return declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier'
    ? (declarator.init ?? undefined)
    : undefined;
}

/** True for `this`, and for the `self` of `const self = this`. */
export function isThisOrAlias(node: Node): boolean {
  return (initialValueOf(node) ?? node).type === 'ThisExpression';
}

/** Follows fixed keys and constants back: after `const proto = type.prototype`, `proto` starts at `type`. */
export function originOf(node: Node): Origin {
  const path: string[] = [];
  let root = unwrap(node);
  for (let steps = 0; steps < MOST_STEPS; steps += 1) {
    const [key, next] = stepBackFrom(root);
    if (!next) break;
    if (key !== undefined) path.unshift(key);
    root = unwrap(next);
  }
  return { root, path };
}

function stepBackFrom(node: Node): [key?: string | undefined, next?: Node | undefined] {
  if (node.type === 'MemberExpression')
    return keyOf(node) === undefined ? [] : [keyOf(node), node.object];
  if (node.type === 'CallExpression')
    return calledNameOf(node) === 'getPrototypeOf' ? ['__proto__', node.arguments[0]] : [];
  return [undefined, initialValueOf(node)];
}

/** The `list` of `for (const item of list)` and `list.forEach((item) => …)`, for a name that these declare. */
export function listGiving(name: Node): Node | undefined {
  const binding = name.type === 'Identifier' ? variableOf(name)?.defs[0]?.node : undefined;
  const loop = binding?.type === 'VariableDeclarator' ? binding.parent.parent : undefined;
  return loop?.type === 'ForOfStatement'
    ? loop.right
    : isFunction(binding)
      ? matchMethodCall(parentOf(binding))?.object
      : undefined;
}

export interface ParameterPlace {
  readonly fn: FunctionNode;
  readonly index: number;
}

/** The parameter that `node` names, when that holds the caller's argument throughout. */
export function matchParameter(node: Node): ParameterPlace | undefined {
  const variable = node.type === 'Identifier' ? variableOf(node) : undefined;
  const definition = variable?.defs[0];
  if (
    !variable ||
    definition?.type !== 'Parameter' ||
    !isFunction(definition.node) ||
    !isConstant(variable)
  )
    return undefined;
  const index = parametersOf(definition.node).findIndex(
    (each) => (each.type === 'AssignmentPattern' ? each.left : each) === definition.name,
  );
  return index < 0 ? undefined : { fn: definition.node, index };
}

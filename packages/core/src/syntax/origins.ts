import { parametersOf } from './functions.ts';
import { calledNameOf, keyOf, matchMethodCall } from './keys.ts';
import { type TSESTree, runsBefore, isFunction, type FunctionNode, type Node } from './nodes.ts';
import { exportsDeclaring, isConstant, readsOf, variableOf, type Variable } from './scopes.ts';
import { parentOf, unwrap } from './wrappers.ts';

/** An expression as the place where it starts and the keys read from there. `getPrototypeOf` counts as `__proto__`. */
export interface Origin {
  readonly root: Node;
  readonly path: readonly string[];
}

/** `var a = b, b = a` leads nowhere. */
const MOST_STEPS = 24;

/** The `value` of `const name = value`, for a name that is never given another. */
export function declaredValueOf(name: Node): Node | undefined {
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  const declarator = variable && isConstant(variable) ? variable.defs[0]?.node : undefined;
  return declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier'
    ? (declarator.init ?? undefined)
    : undefined;
}

/** The `a` of `const a = new A(), b = a`, for `b`. A name that is no such alias stands for itself. */
function firstNameOf(name: Node): Node {
  let first = name;
  for (let steps = 0; steps < MOST_STEPS; steps += 1) {
    const declared = declaredValueOf(first);
    const next = declared && unwrap(declared);
    const value = next && declaredValueOf(next);
    // In `var b = a, a = new A()`, `b` gets nothing.
    if (!value || runsBefore(next, value)) break;
    first = next;
  }
  return first;
}

/** The reads of a constant and of its aliases, but for those that make an alias. */
export function readsPastAliases(variable: Variable): TSESTree.Identifier[] {
  const reads: TSESTree.Identifier[] = [];
  const aliases = new Set([variable]);
  // A set visits what is added to it while it is walked.
  for (const each of aliases) {
    for (const read of readsOf(each)) {
      const declarator = parentOf(read);
      const id = declarator?.type === 'VariableDeclarator' ? declarator.id : undefined;
      const alias = variableOf(id);
      // Other files read what `export const name = …` holds.
      if (alias && isConstant(alias) && exportsDeclaring(alias).length === 0) aliases.add(alias);
      else reads.push(read);
    }
  }
  return reads;
}

/** The variable that was first given what `name` holds. */
export function firstVariableOf(name: Node): Variable | undefined {
  const first = firstNameOf(name);
  return first.type === 'Identifier' ? variableOf(first) : undefined;
}

/** What a constant starts as, past its aliases. */
export function initialValueOf(name: Node): Node | undefined {
  return declaredValueOf(firstNameOf(name));
}

/** What `node` starts as if it names a constant, and else `node`; without casts. */
export function pastConstants(node: Node): Node {
  return unwrap(initialValueOf(unwrap(node)) ?? node);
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
  return [undefined, declaredValueOf(node)];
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

import { resultsOf } from '../syntax/functions.ts';
import { matchMethodCall } from '../syntax/keys.ts';
import { isFunction, type Node } from '../syntax/nodes.ts';
import { initialValueOf } from '../syntax/origins.ts';
import { parentOf, unwrap } from '../syntax/wrappers.ts';
import { isBuiltin, nativeTypeOf } from './value.ts';
import type { Values } from './values.ts';

const DEEPEST = 8;
const KEEPS_ITEMS = /^(?:slice|filter|sort|reverse|toSorted|toReversed)$/;
const VISITS_ITEMS = /^(?:forEach|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?)$/;

/** The list whose items `target` takes in turn, as the first parameter of a callback or the variable of a `for…of`. */
export function listVisitedBy(target: Node): Node | undefined {
  const { parent } = target;
  const loop = parent?.type === 'VariableDeclarator' ? parent.parent.parent : undefined;
  if (loop?.type === 'ForOfStatement') return loop.right;
  const visit = isFunction(parent) && parent.params[0] === target ? matchMethodCall(parentOf(parent)) : undefined;
  return visit && VISITS_ITEMS.test(visit.name) ? visit.object : undefined;
}

/** True for the pieces of a string or the keys of an object, also after sorting, filtering, or a function that returns them. */
export function isListOfStrings(node: Node, values: Values, depth = 0): boolean {
  const list = unwrap(initialValueOf(node) ?? node);
  if (list.type !== 'CallExpression' || depth > DEEPEST || nativeTypeOf(values.of(list)) !== 'Array') return false;
  const method = matchMethodCall(list);
  const callee = values.of(list.callee);
  if (callee.kind === 'function') return resultsOf(callee.node).every((result) => isListOfStrings(result, values, depth + 1));
  if (method?.name === 'split' || isBuiltin(callee, 'Object.keys')) return true;
  return !!method && KEEPS_ITEMS.test(method.name) && isListOfStrings(method.object, values, depth + 1);
}

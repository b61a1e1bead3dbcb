import { isDiscarded } from '../../syntax/reads.ts';
import { invocationOf, resultsOf } from '../../syntax/functions.ts';
import {
  accessOn,
  callOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  methodCallOn,
  type MethodCall,
} from '../../syntax/keys.ts';
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { parameterTaking } from './handovers.ts';
import {
  ANYTHING,
  isBuiltin,
  native,
  nativeTypeOf,
  primitive,
  union,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';

const DEEPEST = 8;
const KEEPS_ITEMS = /^(?:slice|filter|sort|reverse|toSorted|toReversed)$/;
const VISITS_ITEMS = /^(?:forEach|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?)$/;
const GIVES_ITEM = /^(?:at|pop|shift|find|findLast)$/;
const ADDS_ITEMS = /^(?:push|unshift)$/;
const ONLY_READS =
  /^(?:join|concat|includes|indexOf|lastIndexOf|reduce|reduceRight|flat|keys|values|entries)$/;

/** The call `list.map(callback)`, or one of its kind, that is given `callback`. */
export function matchVisit(callback: Node): MethodCall | undefined {
  const visit = matchMethodCall(parentOf(callback));
  return visit && VISITS_ITEMS.test(visit.name) && visit.call.arguments[0] === rewrap(callback)
    ? visit
    : undefined;
}

/** The list that `node` is an item of: as a callback's parameter, in a `for…of`, by destructuring, by its index, or from `pop`. */
export function listHolding(node: Node, values: Values): Node | undefined {
  const { parent } = node;
  if (node.type === 'MemberExpression')
    return node.computed && values.of(node.property) === primitive('number')
      ? node.object
      : undefined;
  if (node.type === 'CallExpression') {
    const method = matchMethodCall(node);
    return method && GIVES_ITEM.test(method.name) ? method.object : undefined;
  }
  if (parent?.type === 'ArrayPattern')
    return parent.parent.type === 'VariableDeclarator'
      ? (parent.parent.init ?? undefined)
      : undefined;
  const loop =
    parent?.type === 'VariableDeclarator' && parent.id === node ? parent.parent.parent : undefined;
  if (loop?.type === 'ForOfStatement') return loop.await ? undefined : loop.right;
  return isFunction(parent) && parent.params[0] === node ? matchVisit(parent)?.object : undefined;
}

/** The list that a call such as `list.filter(…)` takes its items from. */
export function listBehind(node: Node): Node | undefined {
  const method = matchMethodCall(node);
  return method && KEEPS_ITEMS.test(method.name) ? method.object : undefined;
}

/** What the items of a list may be, when all that is put into it is in view. */
export function itemsIn(node: Node, values: Values, depth = 0): Possible {
  const list = unwrap(node);
  const type = nativeTypeOf(values.of(list));
  if (type === 'String') return [primitive('string')];
  if (type !== 'Array' || depth > DEEPEST) return ANYTHING;
  const from = (each: Node): Possible => itemsIn(each, values, depth + 1);
  const given = (item: Node | null): Possible =>
    item?.type === 'SpreadElement' ? from(item.argument) : item ? values.possible(item) : [];
  if (list.type === 'ArrayExpression') return union(list.elements.map(given));
  const [initial, variable] =
    list.type === 'Identifier' ? [initialValueOf(list), variableOf(list)] : [];
  if (initial && variable && initial.parent?.parent?.parent?.type !== 'ExportNamedDeclaration') {
    return union([
      from(initial),
      ...readsOf(variable).map((read) => addedAt(read, values)?.flatMap(given) ?? ANYTHING),
    ]);
  }
  if (list.type !== 'CallExpression') return ANYTHING;

  const callee = values.of(invocationOf(list).callee);
  if (callee.kind === 'function') return union(resultsOf(callee.node).map(from));
  const method = matchMethodCall(list);
  if (method?.name === 'split' || isBuiltin(callee, 'Object.keys', 'String.prototype.match'))
    return [primitive('string')];
  if (isBuiltin(callee, 'Object.entries')) return [native('Array')];
  const mapper = method?.name === 'map' ? list.arguments[0] : undefined;
  if (isFunction(mapper) && !mapper.async && !mapper.generator)
    return union(resultsOf(mapper).map((result) => values.possible(result)));
  const behind = listBehind(list);
  return behind ? from(behind) : ANYTHING;
}

/** The items that one use of a list puts into it. Nothing when the use lets other code do so. */
function addedAt(use: Node, values: Values, isInHelper = false): readonly Node[] | undefined {
  const parent = parentOf(use);
  const method = methodCallOn(use);
  if (method && ADDS_ITEMS.test(method.name)) return method.call.arguments;
  // These give the list itself again, and a callback gets it as its last argument.
  if (method && /^(?:sort|reverse)$/.test(method.name) && !isDiscarded(method.call))
    return addedAt(method.call, values, isInHelper);
  const listAt = method?.name.startsWith('reduce') ? 3 : 2;
  if (method?.call.arguments.some((each) => isFunction(each) && each.params.length > listAt))
    return undefined;
  if (method)
    return [KEEPS_ITEMS, VISITS_ITEMS, GIVES_ITEM, ONLY_READS].some((names) =>
      names.test(method.name),
    )
      ? []
      : undefined;
  const access = accessOn(use);
  if (access && (!isWriteTarget(access) || keyOf(access) === 'length'))
    return callOf(access) ? undefined : [];
  if (parent?.type === 'CallExpression') {
    if (/^(?:console|JSON)\./.test(dottedNameOf(parent.callee) ?? '')) return [];
    const parameter = isInHelper ? undefined : parameterTaking(use, values);
    return parameter &&
      readsOf(parameter).every((read) => addedAt(read, values, true)?.length === 0)
      ? []
      : undefined;
  }
  if (parent?.type === 'VariableDeclarator')
    return parent.id.type === 'ArrayPattern' ? [] : undefined;
  return /^(?:For(?:Of|In)Statement|SpreadElement|TemplateLiteral)$/.test(parent?.type ?? '')
    ? []
    : undefined;
}

/** True for the `key` of `[key, value]`, where that takes the items of `Object.entries(…)`. */
export function isEntryKey(name: Node, values: Values): boolean {
  const pair = name.parent;
  const list =
    pair?.type === 'ArrayPattern' && pair.elements[0] === name
      ? listHolding(pair, values)
      : undefined;
  return list?.type === 'CallExpression' && isBuiltin(values.of(list.callee), 'Object.entries');
}

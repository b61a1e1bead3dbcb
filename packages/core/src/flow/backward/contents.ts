// What lies inside a list, a map, a promise or a function, under a key that is no plain name.
import { ANY, AWAITED, ENTRY, ENTRY_KEY, ITEM, RETURNED } from '../../models/row.ts';
import { stringOf } from '../../syntax/keys.ts';
import { isCall, isFunction, isNamed, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { edgesAt } from '../edges.ts';
import { isItemKey, isPropertyKey, mayBeSameKey } from '../paths.ts';
import { usesOfKind } from '../use.ts';
import {
  ANYTHING,
  isNullish,
  primitive,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../value.ts';
import { valuesOfResults, valuesReturnedIn } from './calls.ts';
import { valuesOfModule } from './modules.ts';
import { valuesWithinResult } from './rows.ts';
import { awaited } from './steps.ts';
import type { Values } from './values.ts';

export function isContentKey(key: string): boolean {
  return key === ANY || isItemKey(key) || !isPropertyKey(key);
}

/** Empty for a value that has no contents of that kind. */
export function contentsOf(holder: Value, key: string, values: Values): Possible {
  if (holder.kind === 'primitive')
    return holder.type === 'string' && isItemKey(key) ? [primitive('string')] : [];
  if (holder.kind === 'function')
    return key === RETURNED ? valuesOfResults(holder.node, values) : [];
  if (holder.kind === 'object' && holder.node.type === 'ObjectExpression' && key === ANY)
    return union([propertiesOf(holder.node, values), laterWrites(holder.node, key, values)]);
  if (holder.kind !== 'native') return key === AWAITED && holder !== UNKNOWN ? [] : ANYTHING;
  if (!hasContents(holder.type, key))
    return key === AWAITED || key === ENTRY || key === ENTRY_KEY ? [] : ANYTHING;
  const initial = holder.origin ? initialContentsOf(holder, holder.origin, key, values) : ANYTHING;
  return key === AWAITED ? awaited(initial, values) : initial;
}

function hasContents(type: string, key: string): boolean {
  if (type === 'Promise') return key === AWAITED;
  if (type.endsWith('Map')) return key === ENTRY || key === ENTRY_KEY;
  return isItemKey(key) || (key === ANY && type === 'Array');
}

function initialContentsOf(
  holder: Value & { kind: 'native' },
  origin: Node,
  key: string,
  values: Values,
): Possible {
  const { within = [] } = holder;
  if (isFunction(origin)) return valuesReturnedIn(origin, values);
  if (origin.type === 'ImportExpression') {
    const specifier = stringOf(origin.source);
    return specifier === undefined ? ANYTHING : valuesOfModule(sourceOf(origin), specifier, values);
  }
  const type = within.length === 0 ? typeOfContents(origin, key) : undefined;
  if (type) return values.annotated(type);
  if (origin.type === 'ArrayExpression')
    return union([itemsOf(origin, key, values), laterWrites(origin, key, values)]);
  if (!isCall(origin)) return ANYTHING;
  const isFixed = key === AWAITED || within.length > 0;
  const given = valuesWithinResult(origin, [...within, key], values);
  return isFixed || holder.type === 'Object'
    ? given
    : union([given, laterWrites(origin, key, values)]);
}

/** The `T` of `T[]`, `Promise<T>`, `Map<K, T>` and `new Set<T>()`. */
function typeOfContents(origin: Node, key: string): Node | undefined {
  if (origin.type === 'TSArrayType') return origin.elementType;
  const hasArguments = origin.type === 'TSTypeReference' || origin.type === 'NewExpression';
  return hasArguments ? origin.typeArguments?.params[key === ENTRY ? 1 : 0] : undefined;
}

function propertiesOf({ properties }: TSESTree.ObjectExpression, values: Values): Possible {
  return union(
    properties.map((each) =>
      each.type === 'Property' && each.kind === 'init' ? values.possible(each.value) : ANYTHING,
    ),
  );
}

function itemsOf(list: TSESTree.ArrayExpression, key: string, values: Values): Possible {
  // A list that is kept may be sorted or shifted.
  const wanted = isUsedAtOnce(list) ? key : ITEM;
  const stored = edgesAt(list).filter(
    ({ step }) =>
      step.kind === 'store' && typeof step.key === 'string' && mayBeSameKey(wanted, step.key),
  );
  const spreads = list.elements.filter((each) => each?.type === 'SpreadElement');
  return union([
    ...stored.map(({ from }) => values.possible(from)),
    ...spreads.map(({ argument }) =>
      values.member(
        values.possible(argument).filter((each) => !isNullish(each)),
        ITEM,
      ),
    ),
  ]);
}

/** True for a container that no name or property holds, so that nothing can be added to it. */
function isUsedAtOnce(origin: Node): boolean {
  const parent = parentOf(origin);
  switch (parent?.type) {
    case 'CallExpression':
    case 'ForOfStatement':
    case 'MemberExpression':
    case 'NewExpression':
    case 'SpreadElement':
      return (
        !isCall(parent) ||
        (parent.callee.type === 'MemberExpression' && isNamed(parent.callee.object, 'Object'))
      );
    case 'VariableDeclarator':
      return parent.id.type === 'ArrayPattern';
    default:
      return false;
  }
}

/** What is put into a container after it is made. Only forward flow can tell. */
function laterWrites(origin: Node, key: string, values: Values): Possible {
  if (values.reach !== 'project' && isUsedAtOnce(origin)) return [];
  if (!values.followsCallersAt(origin)) return values.unseen(origin, 'holder');
  if (!values.canGoForward) return values.beyondBudget(origin, 'steps');
  const uses = values.flow.usesOf(origin, values.forwardReach);
  const wanted = isItemKey(key) ? ITEM : key;
  const written = usesOfKind(uses, 'write')
    .filter((use) => mayBeSameKey(wanted, use.key ?? ANY))
    // `Object.assign(list, source)` does not say what it writes.
    .map(({ content, key: name, row }) =>
      content && (name !== undefined || !row) ? values.possible(content) : ANYTHING,
    );
  return union([...written, values.beyond(uses.gaps)]);
}

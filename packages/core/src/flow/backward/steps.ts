// One step backward along the edges.
import { AWAITED, ITEM } from '../../models/row.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Edge, Key } from '../edges.ts';
import {
  agreed,
  ANYTHING,
  isNullish,
  native,
  primitive,
  union,
  UNKNOWN,
  type Possible,
} from '../value.ts';
import type { Values } from './values.ts';

/** What arrives by any of `edges`. Where none leads, the construct is not handled. */
export function valuesAcross(edges: readonly Edge[], values: Values): Possible {
  return edges.length > 0 ? union(edges.map((edge) => valuesOfEdge(edge, values))) : ANYTHING;
}

function isPattern({ type }: Node): boolean {
  return (
    type === 'ObjectPattern' ||
    type === 'ArrayPattern' ||
    type === 'AssignmentPattern' ||
    type === 'TSParameterProperty'
  );
}

function valuesOfEdge({ from, step }: Edge, values: Values): Possible {
  const held = isPattern(from) ? values.written(from) : values.possible(from);
  switch (step.kind) {
    case 'copy':
      if (step.only === 'present') return held.filter((value) => !isNullish(value));
      if (step.only === 'defined') return held.filter((value) => value !== primitive('undefined'));
      // No object is falsy.
      return step.only
        ? held.filter((value) => value.kind === 'primitive' && value.type !== 'boolean')
        : held;
    case 'await':
      return awaited(held, values);
    case 'load':
      return loaded(held, step.key, values);
    case 'iterate':
      // A map yields pairs.
      return held.some((value) => value.kind === 'native' && value.type.endsWith('Map'))
        ? ANYTHING
        : loaded(held, step.key, values);
    case 'spread':
      return step.of === 'items' ? [native('Array')] : ANYTHING;
    case 'store':
      return ANYTHING;
  }
}

function loaded(holders: Possible, key: Key, values: Values): Possible {
  const present = holders.filter((value) => !isNullish(value));
  if (present.every((value) => value === UNKNOWN)) return ANYTHING;
  const isIndex = (node: Node): boolean => agreed(values.possible(node)) === primitive('number');
  const keys =
    typeof key === 'string' ? [key] : (values.stringsOf(key) ?? (isIndex(key) ? [ITEM] : []));
  const all = union(keys.map((each) => values.member(present, each)));
  return all.length > 0 ? all : ANYTHING;
}

/** What `await` gives for any of `held`. */
export function awaited(held: Possible, values: Values): Possible {
  return union(
    held.map((value) =>
      value.kind === 'native' && value.type === 'Promise'
        ? values.member([value], AWAITED)
        : [value],
    ),
  );
}

import { dottedNameOf, matchMethodCall } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { ANYTHING, isNullish, primitive, union, type Possible, type Value } from '../value.ts';
import type { Values } from './values.ts';

/** What the items of an array may hold. */
export function elementsOf(list: Node, values: Values): Possible {
  const method = matchMethodCall(list);
  if (method?.name === 'split' && values.of(method.object).kind === 'primitive')
    return [primitive('string')];
  const table =
    method && dottedNameOf(method.callee) === 'Object.values'
      ? method.call.arguments[0]
      : undefined;
  if (table?.type === 'ObjectExpression' && table.properties.length > 0) {
    return union(
      table.properties.map((each) =>
        each.type === 'Property' && each.kind === 'init' ? values.possible(each.value) : ANYTHING,
      ),
    );
  }
  const lists = values.possible(list).filter((value) => !isNullish(value));
  return lists.length > 0
    ? union(lists.map((value) => itemsOf(value, unwrap(list), values)))
    : ANYTHING;
}

function itemsOf(list: Value, written: Node, values: Values): Possible {
  if (list.kind === 'primitive' && list.type === 'string') return [primitive('string')];
  const origin = list.kind === 'native' && list.type === 'Array' ? list.origin : undefined;
  switch (origin?.type) {
    case 'ArrayExpression': {
      const items = origin.elements.map((item) => (item ? values.possible(item) : ANYTHING));
      // An array that has been stored may have been added to.
      return union(origin === written && items.length > 0 ? items : [...items, ANYTHING]);
    }
    case 'TSArrayType':
      return values.annotated(origin.elementType);
    case 'TSTypeReference': {
      const [type] = origin.typeArguments?.params ?? [];
      return type ? values.annotated(type) : ANYTHING;
    }
    default:
      return ANYTHING;
  }
}

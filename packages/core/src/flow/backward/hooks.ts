// Functions of frameworks that hand back an object which the code has named.
import { invocationOf } from '../../syntax/functions.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { isFunction, type CallNode, type Node } from '../../syntax/nodes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { valuesOfResults } from './calls.ts';
import { ANYTHING, instanceOf, orElse, UNKNOWN, type Possible, type Value } from '../value.ts';
import type { Values } from './values.ts';

function hookNameOf(callee: Value): string | undefined {
  return callee.kind === 'external'
    ? /^(?:module:(?:p?react|preact\/hooks|@angular\/core)|React)\.(\w+)$/.exec(callee.path)?.[1]
    : undefined;
}

/** Only instances are kept: any other state is replaced too freely to be told from its first value. */
function instancesIn(call: CallNode, values: Values): Possible {
  const [first] = call.arguments;
  const [type] = call.typeArguments?.params ?? [];
  const given =
    !first || type
      ? ANYTHING
      : isFunction(first)
        ? valuesOfResults(first, values)
        : values.possible(first);
  return orElse(given, () => (type ? values.annotated(type) : ANYTHING)).map((each) =>
    each.kind === 'instance' ? each : UNKNOWN,
  );
}

function matchHook(
  node: Node | null | undefined,
  name: string,
  values: Values,
): CallNode | undefined {
  const call = node && unwrap(node);
  return call?.type === 'CallExpression' &&
    hookNameOf(values.of(invocationOf(call).callee)) === name
    ? call
    : undefined;
}

/** `inject(Store)`, `useMemo(() => new Store(), [])` and `useContext(StoreContext)` */
export function valuesOfHook(callee: Value, call: CallNode, values: Values): Possible {
  const [first] = call.arguments;
  switch (first && hookNameOf(callee)) {
    case 'inject':
      return values
        .possible(first ?? call)
        .map((each) => (each.kind === 'class' ? instanceOf(each) : UNKNOWN));
    case 'useMemo':
      return instancesIn(call, values);
    case 'useContext': {
      const creation = matchHook(first && initialValueOf(first), 'createContext', values);
      return creation ? instancesIn(creation, values) : ANYTHING;
    }
    default:
      return ANYTHING;
  }
}

/** The first item of `useState(…)`. */
export function valuesOfState(list: Node | null | undefined, values: Values): Possible {
  const call = matchHook(list, 'useState', values);
  return call ? instancesIn(call, values) : ANYTHING;
}

import { callersOf } from '../../syntax/callers.ts';
import { invocationThrough, parametersOf, type Invocation } from '../../syntax/functions.ts';
import { dottedNameOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { valuesAwaited } from './calls.ts';
import { elementsOf } from './elements.ts';
import { ANYTHING, external, native, primitive, union, UNKNOWN, type Possible } from '../value.ts';
import type { Values } from './values.ts';

const ITEM_VISITORS = /^(?:forEach|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?)$/;

/** What the callers of `fn` pass for one of its parameters. */
export function valuesOfParameter(fn: FunctionNode, parameter: Node, values: Values): Possible {
  const index = parametersOf(fn).findIndex((each) => each === parameter);
  if (index < 0) return ANYTHING;
  const passedBy = ({ args, isOpenEnded }: Invocation): Possible => {
    const argument = args[index];
    if (argument) return values.possible(argument);
    return isOpenEnded ? ANYTHING : [primitive('undefined')];
  };

  const visit = matchMethodCall(parentOf(fn));
  if (visit && index === 0 && visit.call.arguments[0] === fn) {
    if (ITEM_VISITORS.test(visit.name)) return elementsOf(visit.object, values);
    const promise = visit.name === 'then' ? values.of(visit.object) : undefined;
    if (promise?.kind === 'native' && promise.type === 'Promise')
      return valuesAwaited(promise, values);
  }
  if (visit?.name === 'addEventListener' && index === 0 && parameter.type === 'ObjectPattern')
    return [native('Event')];
  if (!values.followsCallers && !invocationThrough(fn))
    return namespaceIn(fn, parameter) ?? ANYTHING;
  const { invocations, isComplete } = callersOf(fn);
  const passed = union([
    ...invocations.map(passedBy),
    isComplete && invocations.length > 0 ? [] : ANYTHING,
  ]);
  return (passed.includes(UNKNOWN) ? namespaceIn(fn, parameter) : undefined) ?? passed;
}

/** The names on which a function's own body declares a class, as in `Lib.Socket = function () {}`. */
const namespacesIn = memo(({ body }: FunctionNode): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    const write = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (write?.type !== 'AssignmentExpression' || write.right.type !== 'FunctionExpression')
      continue;
    const name = /^([\w$]+)(?:\.[\w$]+)*\.[A-Z]\w*$/.exec(dottedNameOf(write.left) ?? '')?.[1];
    if (name !== undefined) names.add(name);
  }
  return names;
});

/** A module that is handed a namespace, and declares its classes on it, knows those as well as it would on a global. */
function namespaceIn(fn: FunctionNode, parameter: Node): Possible | undefined {
  if (parameter.type !== 'Identifier' || !namespacesIn(fn).has(parameter.name)) return undefined;
  const place = sourceOf(fn).nodes(fn.type).indexOf(fn);
  return [external(`parameter:${parameter.name}/${fn.type}/${String(place)}`)];
}

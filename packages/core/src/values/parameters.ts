import { callersOf } from '../syntax/callers.ts';
import { invocationThrough, parametersOf, type Invocation } from '../syntax/functions.ts';
import { matchMethodCall } from '../syntax/keys.ts';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import { parentOf } from '../syntax/wrappers.ts';
import { valuesAwaited } from './calls.ts';
import { elementsOf } from './elements.ts';
import { ANYTHING, native, primitive, union, type Possible } from './value.ts';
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
    if (promise?.kind === 'native' && promise.type === 'Promise') return valuesAwaited(promise, values);
  }
  if (visit?.name === 'addEventListener' && index === 0 && parameter.type === 'ObjectPattern') return [native('Event')];
  if (!values.followsCallers && !invocationThrough(fn)) return ANYTHING;
  const { invocations, isComplete } = callersOf(fn);
  return union([...invocations.map(passedBy), isComplete && invocations.length > 0 ? [] : ANYTHING]);
}

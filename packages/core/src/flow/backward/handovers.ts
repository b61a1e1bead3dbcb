import { invocationOf, parameterAt } from '../../syntax/functions.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Variable } from '../../syntax/scopes.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import type { Values } from './values.ts';

/** The parameter that takes `argument`, when the function that is called is in view. */
export function parameterTaking(argument: Node, values: Values): Variable | undefined {
  const call = parentOf(argument);
  if (call?.type !== 'CallExpression') return undefined;
  const { callee, args } = invocationOf(call);
  const index = args.indexOf(rewrap(argument));
  const called = index < 0 ? undefined : values.of(callee);
  return called?.kind === 'function' ? parameterAt(called.node, index) : undefined;
}

import { invocationOf } from '../syntax/functions.ts';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes.ts';
import { nodesWithin } from '../syntax/source-file.ts';
import type { Flow } from './flow.ts';

/** The functions that one question may read. */
const MOST_FUNCTIONS = 300;

export function callsWithin(node: Node): CallNode[] {
  return [...nodesWithin(node, 'CallExpression'), ...nodesWithin(node, 'NewExpression')];
}

/**
 * The functions in view that some calls run or are given, at any remove. A function counts with all
 * that is nested in it. There may be more, so this is evidence for a report and no part of a proof.
 */
export function functionsRunBy(calls: readonly CallNode[], flow: Flow): Set<Node> {
  const reached = new Set<FunctionNode>();
  const follow = (call: CallNode): void => {
    for (const { item } of flow.calleesOf(invocationOf(call)).bodies) reached.add(item);
    for (const value of call.arguments.flatMap((each) => flow.values.possible(each)))
      if (value.kind === 'function') reached.add(value.node);
  };
  calls.forEach(follow);
  // A set visits what is added to it while it is walked.
  for (const fn of reached) if (reached.size < MOST_FUNCTIONS) callsWithin(fn).forEach(follow);
  return reached;
}

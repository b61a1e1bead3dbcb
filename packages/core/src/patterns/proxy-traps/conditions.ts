import { canComplete } from '../../syntax/completion.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { stringOf } from '../../syntax/keys.ts';
import {
  EQUALITIES,
  ancestorsOf,
  closest,
  contains,
  isLoop,
  type Node,
} from '../../syntax/nodes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Trap } from './handlers.ts';
import { mentions, ownNodes, resolved, roleOf } from './roles.ts';

/** A test that has a say in whether some code runs. Without `isTrue`, its outcome there is not known. */
export interface Condition {
  readonly test: Node;
  readonly isTrue?: boolean;
  /** For a `switch`, the values that the test is compared with. */
  readonly cases?: readonly Node[];
}

/** The guards of `node` within the trap, and each other test that may have made the trap leave before it. */
export function conditionsOf(node: Node, trap: Trap): Condition[] {
  const guards: Condition[] = guardsOf(node, trap.fn);
  const around = [...ancestorsOf(node)].filter((each) => contains(trap.fn, each));
  const inSwitches = around.flatMap((each): Condition[] => {
    if (each.type === 'SwitchCase' && each.test)
      return [{ test: each.parent.discriminant, isTrue: true, cases: [each.test] }];
    return isLoop(each) && 'test' in each && each.test ? [{ test: each.test }] : [];
  });
  const exits = [...ownNodes(trap, 'ReturnStatement'), ...ownNodes(trap, 'ThrowStatement')].filter(
    (exit) => exit.range[1] <= node.range[0],
  );
  const deciders = new Set(
    exits.flatMap((exit) => [...ancestorsOf(exit)].filter((each) => contains(trap.fn, each))),
  );
  const guarded = new Set(
    guards.map(({ test }) => closest(test, (each) => each.type === 'IfStatement')),
  );
  const earlier = [...deciders].flatMap((each): Condition[] => {
    if (each.type === 'SwitchStatement') {
      const cases = each.cases.flatMap((other) =>
        other.test && !contains(other, node) ? other.test : [],
      );
      return [{ test: each.discriminant, isTrue: false, cases }];
    }
    if (each.type !== 'IfStatement' || guarded.has(each)) return [];
    // In `if (a) return; else if (b) return;`, getting past means that neither held.
    return [
      !canComplete(each.consequent) && each.parent.type === 'IfStatement'
        ? { test: each.test, isTrue: false }
        : { test: each.test },
    ];
  });
  return [...guards, ...inSwitches, ...earlier];
}

export interface KeyComparison {
  /** What the key is compared with. */
  readonly others: readonly Node[];
  readonly isEqual: boolean;
}

/** What a condition says when it is `key === x`, `key !== x`, a `case` of `switch (key)`, or a choice of such. */
export function matchKeyComparison(
  { test, isTrue, cases }: Condition,
  trap: Trap,
): KeyComparison | undefined {
  if (isTrue === undefined) return undefined;
  if (cases) return roleOf(test, trap) === 'key' ? { others: cases, isEqual: isTrue } : undefined;
  const inner = resolved(test, trap);
  if (inner.type === 'LogicalExpression' && inner.operator === '||' && isTrue) {
    const [left, right] = [inner.left, inner.right].map((side) =>
      matchKeyComparison({ test: side, isTrue }, trap),
    );
    return left?.isEqual && right?.isEqual
      ? { others: [...left.others, ...right.others], isEqual: true }
      : undefined;
  }
  if (inner.type !== 'BinaryExpression' || !EQUALITIES.has(inner.operator)) return undefined;
  const other =
    roleOf(inner.left, trap) === 'key'
      ? inner.right
      : roleOf(inner.right, trap) === 'key'
        ? inner.left
        : undefined;
  return other && { others: [unwrap(other)], isEqual: inner.operator.startsWith('=') === isTrue };
}

/** True when the condition only takes a few named string keys out of all keys. */
export function isExceptionForNames(condition: Condition, trap: Trap): boolean {
  const comparison = matchKeyComparison(condition, trap);
  return (
    !!comparison &&
    !comparison.isEqual &&
    comparison.others.every((other) => stringOf(other) !== undefined)
  );
}

/** The calls such as `assertPublic(key);`, which may throw for some keys. */
export function keyChecksOf(trap: Trap): Node[] {
  return ownNodes(trap, 'CallExpression').filter(
    (call) =>
      call.parent.type === 'ExpressionStatement' &&
      mentions('key', call, trap) &&
      trap.values
        .possible(call.callee)
        .some(
          (callee) =>
            callee.kind === 'function' && nodesWithin(callee.node, 'ThrowStatement').length > 0,
        ),
  );
}

/** True when a `catch` in the trap would take what `node` throws. */
export function isCaught(node: Node, trap: Trap): boolean {
  return ownNodes(trap, 'TryStatement').some(
    ({ block, handler }) => handler && contains(block, node),
  );
}

/** The expressions that `node` may yield, past `?:`, `||`, `??`, `&&` and commas. The left of `||` and `??` is one too. */
export function outcomesOf(node: Node): Node[] {
  const inner = unwrap(node);
  if (inner.type === 'ConditionalExpression')
    return [inner.consequent, inner.alternate].flatMap(outcomesOf);
  if (inner.type === 'LogicalExpression')
    return (inner.operator === '&&' ? [inner.right] : [inner.left, inner.right]).flatMap(
      outcomesOf,
    );
  return inner.type === 'SequenceExpression'
    ? inner.expressions.slice(-1).flatMap(outcomesOf)
    : [inner];
}

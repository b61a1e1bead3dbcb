// A lost `this` is a slip. What a file does every time, with a callee that we know only by name, is how that callee is used.
import { calledNameOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Fate } from './fate.ts';

/** Fewer may be one mistake and its copies. */
const LEAST_REPEATS = 4;

const callsByName = memo((source: SourceFile) =>
  groupBy(source.nodes('CallExpression'), calledNameOf),
);

/** An arrow, `f.bind(this)`, or `this` as a context. */
function carriesThis(argument: Node): boolean {
  if (argument.type === 'ArrowFunctionExpression') return /\bthis\b/.test(textOf(argument));
  return (
    argument.type === 'ThisExpression' ||
    (isCall(argument) && argument.arguments.some(({ type }) => type === 'ThisExpression'))
  );
}

const isHabitIn = memo((calls: readonly Node[]): boolean => {
  const args = calls.flatMap((call) => (isCall(call) ? call.arguments : []));
  const plain = args.filter(
    (each) => each.type === 'FunctionExpression' && receiverUsesOf(each).length > 0,
  );
  return plain.length >= LEAST_REPEATS && !args.some(carriesThis);
});

/** True when the file gives this callee many functions that use `this`, and never takes care to pass its own along. */
export function isHabit(fate: Fate): boolean {
  const { parent } = fate.site;
  const isGuessed =
    fate.kind === 'handed' || (fate.kind === 'bare' && !fate.isCertain && !fate.by?.visits);
  const name = isGuessed && isCall(parent) ? calledNameOf(parent) : undefined;
  const calls = name === undefined ? undefined : callsByName(sourceOf(fate.site)).get(name);
  return calls !== undefined && isHabitIn(calls);
}

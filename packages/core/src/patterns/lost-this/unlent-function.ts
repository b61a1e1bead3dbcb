// `captions.setup()`, where the functions of that table are written for `captions.setup.call(player)`.
import { itemsOf } from '../../flow/answer.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import type { Flow } from '../../flow/flow.ts';
import { noRepair } from '../../proof/repair.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { EXPLICIT_CALLS } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { enclosingFunction, type TSESTree } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import type { Report } from '../pattern.ts';

/** The `captions` of each `captions.toggle.call(…)`. */
const lendingTablesIn = memo(
  (source: SourceFile): ReadonlySet<string> =>
    new Set(
      accessesOfKey(source, 'call').flatMap(({ object }) =>
        object.type === 'MemberExpression' && object.object.type === 'Identifier'
          ? object.object.name
          : [],
      ),
    ),
);

export function matchUnlentFunction(
  call: TSESTree.CallExpression,
  flow: Flow,
): Report<'forgottenReceiver'> | undefined {
  const { callee } = call;
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return undefined;
  const name = lendingTablesIn(flow.entry).has(callee.object.name) ? keyOf(callee) : undefined;
  if (name === undefined) return undefined;
  const { values } = flow;
  const table = values.of(callee.object);
  if (table.kind !== 'object' || !isFullyKnown(table, values)) return undefined;
  const method = values.of(callee);
  if (method.kind !== 'function' || isExpectedToThrow(call)) return undefined;
  const fn = method.node;
  // `this.config.title` throws on the table, whatever the arguments are.
  const member = receiverUsesOf(fn)
    .filter((use) => enclosingFunction(use) === fn && guardsOf(use, fn).length === 0)
    .flatMap((use) => accessOn(use) ?? [])
    .filter((access) => accessOn(access)?.optional === false)
    .flatMap((access) => keyOf(access) ?? [])
    .find((key) => values.members(table, key).length === 0);
  if (member === undefined) return undefined;
  if (flow.changesTo(table, member).found.some(({ basis }) => basis !== 'guess')) return undefined;
  const lender = itemsOf(flow.callersOf(fn, 'project')).find(({ use }) =>
    EXPLICIT_CALLS.has(matchMethodCall(use.site)?.name ?? ''),
  );
  return (
    lender && {
      at: callee,
      message: 'forgottenReceiver',
      data: { name, need: `this.${member}` },
      related: [{ at: lender.use.site, label: 'It is given a receiver here' }],
      repair: () => noRepair('only you know which object it is meant for here'),
    }
  );
}

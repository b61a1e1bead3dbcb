// The repairs of no-missing-new.
import { insertAfter, insertAt, insertBefore, type Edit } from '../../edits/edit.ts';
import { styleOf } from '../../edits/layout.ts';
import { freshName } from '../../edits/names.ts';
import { findToken, groupedRangeOf, isGrouped } from '../../edits/tokens.ts';
import { derivesFrom } from '../../flow/backward/inheritance.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { functionValue, instanceOf, type Value } from '../../flow/value.ts';
import {
  everyValue,
  noneIn,
  nothingAt,
  noUse,
  worstOf,
  type Obligation,
} from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isEs5, isStrict, isTypeScript } from '../../syntax/dialect.ts';
import { constructorOf } from '../../syntax/functions.ts';
import { calleeOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { closest, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { isWithin, nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { expectsTypeError } from '../../syntax/type-directives.ts';
import { type Constructor } from './constructors.ts';
import { keysSetBy, ownAccessesOf, usesOfThis } from './instance-members.ts';
import { gainsKeyUnnoticed } from './own-member.ts';

/** `Point(1)` becomes `new Point(1)`. */
export function addNew(call: TSESTree.CallExpression, value: Value, name: string): Offer {
  const { callee } = call;
  if (call.optional || nodesWithin(callee, 'MemberExpression').some(({ optional }) => optional))
    return noRepair('`new` cannot be part of an optional chain');
  // `new require('./point')(1)` would construct `require`.
  const needsGroup = nodesWithin(callee, 'CallExpression').length > 0 && !isGrouped(callee);
  const edits = needsGroup
    ? [insertBefore(call, 'new ('), insertAfter(callee, ')')]
    : [insertBefore(call, 'new ')];
  const isTest = noUse(call, (use) => use.kind === 'test' && use.row === undefined, {
    claim: 'no code counts on the missing result',
    assuming: ['gentleCallees', 'noOtherLoaders', 'consumersWantInstances'],
  });
  return propose(`Call \`${name}\` with \`new\``, edits, [
    ...constructs(calleeOf(call), value),
    ...(value.kind === 'function' && !throwsAt(calleeOf(call), value.node)
      ? [
          isTest,
          nothingAt(() => (isDiscarded(call) ? call : undefined), {
            claim: 'an instance is meant to be made and dropped',
          }),
        ]
      : []),
  ]);
}

/** `names.map(Tag)` becomes `names.map((value) => new Tag(value))`. */
export function constructEach(callback: Node, value: Value, name: string): Offer {
  if (dottedNameOf(callback) === undefined) return noRepair('the constructor has no name here');
  const source = sourceOf(callback);
  const item = freshName(callback, 'value', 'item');
  const [head, tail] = isEs5(source)
    ? [`function (${item}) { return `, `${styleOf(source).semicolon} }`]
    : [`(${item}) => `, ''];
  const fn =
    value.kind === 'class'
      ? constructorOf(value.node)
      : value.kind === 'function'
        ? value.node
        : undefined;
  return propose(
    `Pass a function that calls \`${name}\` with \`new\``,
    [insertBefore(callback, `${head}new `), insertAfter(callback, `(${item})${tail}`)],
    [
      ...constructs(callback, value),
      nothingAt(() => fn?.params[1], { claim: `\`${name}\` needs only its first argument` }),
    ],
  );
}

/** `Shape(size)` becomes `Shape.call(this, size)`. */
export function callParentOnThis(
  call: TSESTree.CallExpression,
  parent: FunctionNode,
  child: Constructor,
): Offer {
  if (child.node !== child.fn) return noRepair('a class runs its parent with `super`');
  if (call.optional) return noRepair('the call is optional');
  const [, end] = groupedRangeOf(call.callee);
  const opening = findToken(sourceOf(call), call.typeArguments?.range[1] ?? end, '(');
  const edits: Edit[] = [
    insertAt(end, '.call'),
    insertAt(opening + 1, call.arguments.length > 0 ? 'this, ' : 'this'),
  ];
  const value = functionValue(parent);
  return propose('Call the parent on `this`', edits, [
    ...constructs(call.callee, value),
    nothingAt(({ values }) => (derivesFrom(child.value, value, values) ? undefined : call), {
      claim: `the members are meant for \`${child.name}\``,
    }),
    ...keysSetBy(parent).map((key) => gainsKeyUnnoticed(child, key)),
  ]);
}

/** A strict function has no `this` to fill in a bare call. */
function throwsAt(callee: Node, fn: FunctionNode): boolean {
  return callee.type === 'Identifier' && isStrict(fn) && keysSetBy(fn).length > 0;
}

/** What every repair owes: nothing depends on how the call goes wrong today. */
function constructs(callee: Node, value: Value): [Obligation, ...Obligation[]] {
  const source = sourceOf(callee);
  const isTyped = value.kind !== 'function' || !isTypeScript(source);
  const isCaught = (around: Node): boolean =>
    around.type === 'TryStatement' && !!around.handler && isWithin(around.block, callee);
  return [
    nothingAt(() => (isTyped && !expectsTypeError(callee) ? undefined : callee), {
      claim: 'the types allow for the change',
    }),
    nothingAt(() => closest(callee, isCaught), { claim: 'the `catch` is not meant to run' }),
    everyValue(callee, (each) => each === value || each.kind === 'primitive', {
      claim: 'it is always this constructor that is called',
    }),
    ...(value.kind === 'function' && !throwsAt(callee, value.node)
      ? leavesReceiver(callee, value.node)
      : []),
  ];
}

/** Today the function works on the global object, or on the namespace that it is called through. */
function leavesReceiver(callee: Node, fn: FunctionNode): Obligation[] {
  const isElsewhere = ({ at }: { at: Node }): Node | undefined =>
    isWithin(fn, at) ? undefined : at;
  const keys = keysSetBy(fn);
  const instance = instanceOf(functionValue(fn));
  const accesses = ownAccessesOf(fn);
  return [
    nothingAt(
      ({ values }) =>
        usesOfThis(fn).find(
          ({ parent }) => parent?.type !== 'MemberExpression' && parent?.type !== 'ReturnStatement',
        ) ??
        accesses.find((access) => {
          const key = keyOf(access) ?? '';
          return !keys.includes(key) && values.members(instance, key).length === 0;
        }),
      { claim: 'the constructor needs nothing of the `this` that it gets today' },
    ),
    {
      claim: 'no code reads the members where they land today',
      check: (flow) =>
        worstOf(
          keys.map((key) =>
            callee.type === 'MemberExpression'
              ? noneIn(flow.accessesOf(flow.values.of(callee.object), key, 'project'), isElsewhere)
              : noneIn(mentionsOfGlobal(key, flow), ({ at }) =>
                  at.type === 'Identifier' ? at : isElsewhere({ at }),
                ),
          ),
        ),
    },
  ];
}

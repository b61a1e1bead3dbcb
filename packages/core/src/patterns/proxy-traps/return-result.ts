import { insertAt, insertBefore, type Edit } from '../../edits/edit.ts';
import { styleOf } from '../../edits/layout.ts';
import { freshName } from '../../edits/names.ts';
import {
  appendStatement,
  insertStatementBefore,
  needsLeadingSemicolon,
} from '../../edits/statements.ts';
import { groupedRangeOf, hasCommentIn } from '../../edits/tokens.ts';
import { nothingAt } from '../../proof/obligation.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { canComplete } from '../../syntax/completion.ts';
import { targetOf } from '../../syntax/functions.ts';
import { EQUALITIES, contains, type Node } from '../../syntax/nodes.ts';
import { variableNamed, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { conditionsOf, isCaught } from './conditions.ts';
import type { EmptyExit } from './exits.ts';
import { isLast, statementAfter } from './forward-with-reflect.ts';
import { answerOf, forwardsOf, throwsOnFailure, type Operation } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { unreturnedAnswerOf } from './missing-results.ts';
import {
  errorIsNotExpected,
  failureIsKept,
  proposeFor,
  refusalStillThrows,
  targetNeverRefuses,
} from './obligations.ts';
import { callReflect, ifReflectIsGlobal, removeFollower, rewrite } from './reflect-calls.ts';
import { mentions, ownNodes, resolved, roleOf } from './roles.ts';
import { TRAPS } from './traps.ts';

function statementFor(forward: Operation): Node | undefined {
  const parent = parentOf(answerOf(forward));
  return parent?.type === 'ExpressionStatement' ? parent : undefined;
}

/** `if (!Reflect.set(…)) return false;` and `Reflect.set(…) && …` */
function leavesOnFailure({ node }: Operation): boolean {
  const not = parentOf(node);
  if (not?.type === 'LogicalExpression') return not.operator === '&&' && not.left === rewrap(node);
  const branch = not?.type === 'UnaryExpression' && not.operator === '!' ? not.parent : undefined;
  return branch?.type === 'IfStatement' && !canComplete(branch.consequent);
}

/** Puts `prefix` before the forward, in the form that yields the trap's result. */
function takeResult(prefix: string, forward: Operation, trap: Trap): Edit[] {
  const yieldsResult =
    TRAPS[trap.name].result !== 'success' || forward.node.type === 'UnaryExpression';
  return [
    insertAt(groupedRangeOf(rewrap(answerOf(forward)))[0], prefix),
    ...(yieldsResult ? [] : callReflect(forward, trap)),
  ];
}

/** Returns the forward where it stands, when nothing else happens between it and the exit. */
function returnInPlace(forward: Operation, exit: EmptyExit, trap: Trap): Edit[] | undefined {
  const voided = parentOf(forward.node);
  const isExit = voided === exit.node || voided?.parent === exit.node;
  if (
    isExit &&
    voided?.type === 'UnaryExpression' &&
    voided.operator === 'void' &&
    !isCaught(voided, trap)
  ) {
    return [
      ...rewrite(voided, [forward.node]),
      ...(TRAPS[trap.name].result === 'success' ? callReflect(forward, trap) : []),
    ];
  }
  const statement = statementFor(forward);
  // `Reflect` would answer `false` where the old form went to the `catch`.
  if (
    !statement ||
    (TRAPS[trap.name].result === 'success' &&
      forward.form !== 'reflect' &&
      isCaught(statement, trap))
  )
    return undefined;
  if (!exit.node) return isLast(statement, trap) ? takeResult('return ', forward, trap) : undefined;
  const isBare =
    exit.node.type === 'ReturnStatement' &&
    !exit.node.argument &&
    statementAfter(statement) === exit.node;
  const removal = isBare ? removeFollower(statement, exit.node) : undefined;
  return removal && [...takeResult('return ', forward, trap), removal];
}

function returnAt({ node }: EmptyExit, result: string, { fn }: Trap): Edit[] {
  if (!node)
    return fn.body.type === 'BlockStatement' ? [appendStatement(fn.body, `return ${result}`)] : [];
  const given = node.type === 'ReturnStatement' ? node.argument : node;
  if (!given) return [insertAt(node.range[0] + 'return'.length, ` ${result}`)];
  const isInert =
    given.type === 'Identifier' ||
    (given.type === 'UnaryExpression' && given.argument.type === 'Literal');
  return rewrite(given, isInert ? [result] : ['(', given, `, ${result})`]);
}

/** The variable that holds the forward's result at the exit. */
function nameHolding(forward: Operation, exit: EmptyExit, trap: Trap): string | undefined {
  const { form } = forward;
  const node = answerOf(forward);
  const holder =
    node.type === 'AssignmentExpression' ||
    (form === 'object' && TRAPS[trap.name].result === 'success')
      ? undefined
      : targetOf(node);
  if (holder?.type !== 'Identifier') return undefined;
  const last = trap.fn.body.type === 'BlockStatement' ? trap.fn.body.body.at(-1) : undefined;
  return variableNamed(holder.name, exit.node ?? last ?? node) === variableOf(holder)
    ? holder.name
    : undefined;
}

/** Keeps the result of each forward in a variable, and returns that at the exit. */
function returnLater(
  forwards: readonly Operation[],
  exit: EmptyExit,
  isOnlyPast: boolean,
  trap: Trap,
): Edit[] | undefined {
  const { body } = trap.fn;
  const [first] = forwards;
  if (!first || body.type !== 'BlockStatement') return undefined;
  const held = new Set(forwards.map((forward) => nameHolding(forward, exit, trap)));
  const [heldIn] = held;
  if (heldIn !== undefined && held.size === 1 && isOnlyPast) return returnAt(exit, heldIn, trap);
  if (!forwards.every(statementFor)) return undefined;

  const isSuccess = TRAPS[trap.name].result === 'success';
  const name = freshName(trap.fn, isSuccess ? 'ok' : 'result');
  const { constant } = styleOf(sourceOf(body));
  const block = statementFor(first)?.parent;
  if (
    forwards.length === 1 &&
    isOnlyPast &&
    block?.type === 'BlockStatement' &&
    contains(block, exit.node ?? body)
  ) {
    // The empty edit makes two such repairs overlap, so that the second one picks its name after the first is made.
    return [
      insertAt(body.range[0] + 1, ''),
      ...takeResult(`${constant} ${name} = `, first, trap),
      ...returnAt(exit, name, trap),
    ];
  }
  const declaration = `${constant === 'var' ? 'var' : 'let'} ${name}${isSuccess ? ' = true' : ''}`;
  const top =
    body.body.find(
      (each) => each.type !== 'ExpressionStatement' || typeof each.directive !== 'string',
    ) ?? body;
  const stores = forwards.flatMap((forward) => takeResult(`${name} = `, forward, trap));
  return [
    insertAt(body.range[0] + 1, ''),
    insertStatementBefore(top, declaration),
    ...stores,
    ...returnAt(exit, name, trap),
  ];
}

/** True when the trap skips its work only where there is none: the value is the same, or the key is not there. */
function skipsOnlyNoOps(exit: EmptyExit, trap: Trap): boolean {
  const places = exit.node ? [exit.node] : forwardsOf(trap).map(({ node }) => node);
  const tests = places
    .flatMap((place) => conditionsOf(place, trap))
    .map(({ test }) => resolved(test, trap));
  const isNoOpTest = (test: Node): boolean => {
    if (!mentions('target', test, trap) || !mentions('key', test, trap)) return false;
    if (trap.name === 'deleteProperty')
      return (
        test.type === 'CallExpression' ||
        (test.type === 'BinaryExpression' && test.operator === 'in')
      );
    const sides =
      test.type === 'BinaryExpression' && EQUALITIES.has(test.operator)
        ? [test.left, test.right]
        : test.type === 'CallExpression'
          ? test.arguments
          : [];
    return (
      sides.length === 2 &&
      sides.some((side) => unwrap(side).type === 'Identifier' && mentions('value', side, trap))
    );
  };
  return tests.length > 0 && tests.every(isNoOpTest) && ownNodes(trap, 'CatchClause').length === 0;
}

/** True when the author may have meant the missing result as a no. */
function mayBeRefusal(exit: EmptyExit, trap: Trap): boolean {
  if (exit.pasts.has('idle')) return !skipsOnlyNoOps(exit, trap);
  if (!exit.pasts.has('elsewhere')) return false;
  // `if (value < 0) { errors.push(value); return; }` stores nothing.
  const checksValue =
    !!exit.node && conditionsOf(exit.node, trap).some(({ test }) => mentions('value', test, trap));
  return checksValue || forwardsOf(trap).length > 0;
}

/** Makes the trap return, at `exit`, the result of what it did on the way there. It adds no receiver. */
export function returnResult(exit: EmptyExit, trap: Trap): Offer {
  const answer = unreturnedAnswerOf(trap);
  if (answer) return proposeFor(trap, 'Return the result', [insertBefore(answer, 'return ')]);
  return ifReflectIsGlobal(exit.node ?? trap.fn.body, () => {
    const isSuccess = TRAPS[trap.name].result === 'success';
    const forwards = [...exit.pasts].filter((past) => typeof past !== 'string');
    if (!isSuccess && forwards.length === 0)
      return noRepair('the trap computes no answer on this path');
    const inPlace = new Map(
      forwards.map((forward) => [forward, returnInPlace(forward, exit, trap)]),
    );
    const waiting = forwards.filter((forward) => !inPlace.get(forward));
    // Past a write that throws when it fails, the real result is `true`.
    const kept = waiting.filter(
      (forward) => !isSuccess || !(throwsOnFailure(forward) || leavesOnFailure(forward)),
    );
    const hasOtherPasts = forwards.length < exit.pasts.size;
    const later = returnLater(kept, exit, !hasOtherPasts && kept.length === waiting.length, trap);
    if (!isSuccess && waiting.length > 0 && !later)
      return noRepair('the answer is computed inside a larger expression');
    const claimsSuccess = isSuccess && !later && (hasOtherPasts || waiting.length > 0);
    const edits = [
      ...[...inPlace.values()].flatMap((each) => each ?? []),
      ...(later ?? []),
      ...(claimsSuccess ? returnAt(exit, 'true', trap) : []),
    ];
    const title =
      claimsSuccess && forwards.length === waiting.length ? 'Return `true`' : 'Return the result';
    // The engine checks a claim of success against the target, and throws even in sloppy code.
    const isUnchecked = claimsSuccess && (kept.length > 0 || exit.pasts.has('elsewhere'));
    const findRefusal = (): Node | undefined =>
      isSuccess && mayBeRefusal(exit, trap) ? (exit.node ?? trap.fn) : undefined;
    return proposeFor(
      trap,
      title,
      edits,
      nothingAt(findRefusal, { claim: 'this path is meant to succeed; to refuse, return `false`' }),
      ...(isSuccess ? [errorIsNotExpected(trap)] : []),
      ...(isUnchecked ? targetNeverRefuses(trap) : []),
      ...(isSuccess && forwards.some((each) => throwsOnFailure(each) && inPlace.get(each))
        ? [refusalStillThrows(trap)]
        : []),
    );
  });
}

/** Makes a `set` trap answer whether it wrote, in the place of the assigned value that `result` yields. */
export function returnSuccess(result: Node, trap: Trap): Offer {
  const forward = forwardsOf(trap).find(({ node }) => node === result);
  // `if (value) target[key] = value; return value;`
  const findTest = (): Node | undefined =>
    forwardsOf(trap)
      .flatMap(({ node }) => conditionsOf(node, trap))
      .find(({ test }) => roleOf(test, trap) === 'value')?.test;
  const isMeant = nothingAt(findTest, { claim: 'a falsy value is not meant to be refused' });
  if (forward && !isCaught(result, trap)) {
    return ifReflectIsGlobal(result, () =>
      proposeFor(
        trap,
        'Return the result of `Reflect.set`',
        callReflect(forward, trap),
        isMeant,
        errorIsNotExpected(trap),
        ...failureIsKept(forward, trap),
      ),
    );
  }
  const isChecked = forwardsOf(trap).some(throwsOnFailure);
  return proposeFor(
    trap,
    'Return `true`',
    yieldTrue(result),
    isMeant,
    errorIsNotExpected(trap),
    ...(isChecked ? [] : targetNeverRefuses(trap)),
  );
}

function yieldTrue(result: Node): Edit[] {
  const whole = rewrap(result);
  if (result.type !== 'AssignmentExpression') return rewrite(whole, ['true']);
  const source = sourceOf(result);
  const statement = parentOf(result);
  const [start, end] = groupedRangeOf(whole);
  const block = statement?.parent;
  const isOwnStatement =
    statement?.type === 'ReturnStatement' &&
    block?.type === 'BlockStatement' &&
    !statementAfter(statement);
  // A statement that starts with a bracket would run on from a line without a semicolon.
  const standsAlone = whole === result && !needsLeadingSemicolon(textOf(result));
  if (isOwnStatement && standsAlone && !hasCommentIn(source, statement.range)) {
    const tail = source.text.slice(end, statement.range[1]);
    return [...rewrite(statement, [result, tail]), appendStatement(block, 'return true')];
  }
  if (start !== whole.range[0] || statement?.type === 'SequenceExpression')
    return [insertAt(whole.range[1], ', true')];
  return [insertBefore(whole, '('), insertAt(end, ', true)')];
}

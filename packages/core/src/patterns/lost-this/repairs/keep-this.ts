import { insertAfter, insertAt, replace, type Edit } from '../../../edits/edit.ts';
import { styleOf } from '../../../edits/layout.ts';
import { freshName } from '../../../edits/names.ts';
import { findToken, hasCommentIn, isGrouped, previousTokenEnd } from '../../../edits/tokens.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { isEs5 } from '../../../syntax/dialect.ts';
import { thisParameterOf, variableHolding } from '../../../syntax/functions.ts';
import {
  contains,
  isFunction,
  statementOf,
  statementsIn,
  type Node,
  type NodeType,
  type TSESTree,
} from '../../../syntax/nodes.ts';
import {
  argumentsUsesOf,
  receiverUsesOf,
  thisOwnerOf,
  type ThisOwner,
} from '../../../syntax/receivers.ts';
import {
  isConstant,
  readsOf,
  variableNamed,
  variableOf,
  type Variable,
} from '../../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import type { Flow } from '../../../flow/flow.ts';
import type { Uses } from '../../../flow/use.ts';
import { nothingAt } from '../../../proof/obligation.ts';
import { noRepair, obliged, propose, type Offer } from '../../../proof/repair.ts';
import { isOnlyCalled } from './bound-copies.ts';
import { insertOnceThisExists, isBeforeSuper } from './constructor-start.ts';
import { canWorkOn } from './cure.ts';
import { wantsNoOtherReceiver } from './receivers.ts';
import { strandsNoReader } from './stray-writes.ts';
import { hasContextualTypes } from './types.ts';

type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** Gives a function the `this` of `around`. */
export function keepEnclosingThis(fn: PlainFunction, flow: Flow, around = thisOwnerOf(fn)): Offer {
  if (isBeforeSuper(fn)) return noRepair('`this` does not exist before `super()` has returned');
  const owners = flow.values.receiverIn(around);
  const usesOf = (): Uses => flow.usesOf(fn, 'project');
  return obliged(
    around !== thisOwnerOf(fn) || mustStayItself(fn) || prefersAlias(fn)
      ? aliasThis(fn, around)
      : obliged(replaceFunction(fn), isOnlyCalled(fn.id?.name ?? 'function', usesOf)),
    wantsNoOtherReceiver(fn, owners, usesOf, 'stray'),
    strandsNoReader(fn, owners, usesOf),
    ...canWorkOn(fn, owners),
  );
}

/** A method has its own syntax, a declaration is hoisted, and a function's own name would still mean the unbound one. */
function mustStayItself(fn: PlainFunction): boolean {
  const ownName = fn.id && variableOf(fn.id);
  const isMethod = fn.parent.type === 'Property' && (fn.parent.method || fn.parent.kind !== 'init');
  return (
    isMethod || fn.type === 'FunctionDeclaration' || (!!ownName && readsOf(ownName).length > 0)
  );
}

/** Code that reaches `this` through `self` goes on doing so. */
function prefersAlias(fn: PlainFunction): boolean {
  const alias = aliasVisibleIn(fn, thisOwnerOf(fn));
  return !!alias && (isEs5(sourceOf(fn)) || readsOf(alias).some((read) => contains(fn, read)));
}

function replaceFunction(fn: PlainFunction): Offer {
  if (canBeArrow(fn))
    return propose('Make it an arrow function', toArrow(fn), [curesNoExpectedError(fn)]);
  const typed = nothingAt(() => (hasContextualTypes(fn) ? fn : undefined), {
    claim: 'its parameters can do without the types that the call gives them',
  });
  return propose(
    'Bind it to `this`',
    [insertAfter(fn, '.bind(this)')],
    [curesNoExpectedError(fn), typed],
  );
}

function canBeArrow(fn: PlainFunction): boolean {
  const source = sourceOf(fn);
  if (isEs5(source) || fn.generator || thisParameterOf(fn) || argumentsUsesOf(fn).length > 0)
    return false;
  // `<T>(…) =>` would start an element.
  if (fn.typeParameters && !source.path.endsWith('.ts')) return false;
  const names = fn.params.map(textOf);
  const usesNewTarget = nodesWithin(fn, 'MetaProperty').some(
    (each) => each.meta.name === 'new' && thisOwnerOf(each) === fn,
  );
  const usesKeywordAsName = nodesWithin(fn, 'Identifier').some(
    ({ name }) => name === 'await' || name === 'yield' || name === 'eval',
  );
  return (
    !usesNewTarget &&
    !usesKeywordAsName &&
    new Set(names).size === names.length &&
    !hasCommentIn(source, [fn.range[0], parametersStartOf(fn)])
  );
}

function parametersStartOf(fn: PlainFunction): number {
  return (
    fn.typeParameters?.range[0] ?? findToken(sourceOf(fn), fn.id?.range[1] ?? fn.range[0], '(')
  );
}

/** Where an arrow function may stand without parentheses. */
const TAKES_ANY_EXPRESSION: ReadonlySet<NodeType> = new Set([
  'VariableDeclarator',
  'AssignmentExpression',
  'AssignmentPattern',
  'Property',
  'ArrayExpression',
  'JSXExpressionContainer',
  'ConditionalExpression',
] as const);

function toArrow(fn: PlainFunction): Edit[] {
  const { parent } = fn;
  const isArgument =
    (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee !== fn;
  const needsGroup = !isArgument && !TAKES_ANY_EXPRESSION.has(parent.type) && !isGrouped(fn);
  const source = sourceOf(fn);
  const headEnd = previousTokenEnd(source, fn.body.range[0]);
  return [
    {
      range: [fn.range[0], parametersStartOf(fn)],
      text: (needsGroup ? '(' : '') + (fn.async ? 'async ' : ''),
    },
    insertAt(headEnd, headEnd === fn.body.range[0] ? ' => ' : ' =>'),
    ...(needsGroup ? [insertAfter(fn, ')')] : []),
  ];
}

/** `var self = this;` in the enclosing function, and `self` for each `this`. */
function aliasThis(fn: PlainFunction, around: ThisOwner): Offer {
  const uses = receiverUsesOf(fn);
  if (!isFunction(around) || !contains(around.body, fn))
    return noRepair('there is no place to keep `this` in a variable');
  if (uses.some((use) => use.type === 'Super'))
    return noRepair('`super` cannot be given another receiver');
  const existing = aliasVisibleIn(fn, around);
  const name = existing?.name ?? freshName(around, 'self', 'that');
  const declaration = existing
    ? []
    : [insertOnceThisExists(around, `${styleOf(sourceOf(fn)).constant} ${name} = this`)];
  if (declaration.includes(undefined))
    return noRepair('there is no place to keep `this` in a variable');
  const edits = [
    ...declaration.filter((edit) => edit !== undefined),
    ...uses.map((use) => replace(use, name)),
  ];
  return propose(`Reach the enclosing \`this\` through \`${name}\``, edits, [
    curesNoExpectedError(fn),
  ]);
}

/** The `self` of a `var self = this` that has run before `fn` can. */
function aliasVisibleIn(fn: PlainFunction, around: ThisOwner): Variable | undefined {
  const isSetBefore = (statement: Node): boolean => {
    const block = statement.parent ?? statement;
    // A declared function may be called from above.
    const isEarlier =
      fn.type === 'FunctionDeclaration'
        ? statementsIn(block)?.[0] === statement
        : statement.range[1] <= fn.range[0];
    return isEarlier && contains(block, fn);
  };
  return receiverUsesOf(around)
    .filter((self) => self.parent?.type === 'VariableDeclarator' && isSetBefore(statementOf(self)))
    .flatMap((self) => variableHolding(self) ?? [])
    .find(
      (variable) =>
        isConstant(variable) &&
        receiverUsesOf(fn).every((use) => variableNamed(variable.name, use) === variable),
    );
}

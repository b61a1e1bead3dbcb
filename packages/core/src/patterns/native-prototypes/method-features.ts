import { noneIn, worstOf, type Check, type Obligation } from '../../proof/obligation.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { invocationOf, parameterAt, parametersOf } from '../../syntax/functions.ts';
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, isCall, isNamed, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { argumentsUsesOf, receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { refusedAt, type Move } from './move.ts';

/** The function does nothing that only a method can. */
export function bodyFitsFunction({ extension: { fn, name }, flow }: Move): Obligation[] {
  const refusals = [...featuresOf(fn), ...featuresOfArguments(fn)].map(([what, at]) =>
    refusedAt(at, `\`${name}\` uses ${what}`),
  );
  const checkOf = (start: Node): Check => {
    const { found, gaps } = flow.usesOf(start, 'file');
    // The walk also follows what is copied out of the list.
    const isWhole = ({ at }: { at: Node }): boolean =>
      at.type === 'Identifier' && !isReadAsList(at);
    return noneIn({ found, gaps: gaps.filter(isWhole) }, (use) =>
      isWhole(use) ? use.at : undefined,
    );
  };
  return [
    ...refusals,
    {
      claim: '`arguments` may as well be an array',
      check: () => worstOf(argumentsUsesOf(fn).map(checkOf)),
    },
  ];
}

type Feature = readonly [what: string, at: Node | undefined];

function featuresOf(fn: FunctionNode): Feature[] {
  const ownName = fn.type === 'FunctionExpression' && fn.id ? variableOf(fn.id) : undefined;
  const typeUses = [
    ...nodesWithin(fn, 'TSThisType'),
    ...nodesWithin(fn, 'ThisExpression').filter(
      ({ parent }) => parent.type === 'TSTypeQuery' || parent.type === 'TSQualifiedName',
    ),
  ];
  const outer = fn.type === 'ArrowFunctionExpression' ? thisOwnerOf(fn) : undefined;
  const captured = outer ? [...receiverUsesOf(outer), ...argumentsUsesOf(outer)] : [];
  return [
    ['its own name', ownName && readsOf(ownName)[0]],
    ['`super`', receiverUsesOf(fn).find(({ type }) => type === 'Super')],
    ['`eval`', nodesWithin(fn, 'CallExpression').find(({ callee }) => isNamed(callee, 'eval'))],
    ['`with`', nodesWithin(fn, 'WithStatement')[0]],
    ['`new.target`', nodesWithin(fn, 'MetaProperty').find(({ meta }) => meta.name === 'new')],
    ['`this` in a type', typeUses.find((each) => thisOwnerOf(each) === fn)],
    ['the `this` or `arguments` around it', captured.find((use) => contains(fn, use))],
  ];
}

function featuresOfArguments(fn: FunctionNode): Feature[] {
  const uses = argumentsUsesOf(fn);
  const isUnlikeArray = (use: Node): boolean =>
    !contains(fn.body, use) || isWriteTarget(use) || keyOf(accessOn(use) ?? use) === 'callee';
  const parameters = parametersOf(fn).flatMap((_, index) => parameterAt(fn, index) ?? []);
  // In sloppy code a parameter and its argument are one variable.
  const isAliased = (use: Node): boolean =>
    !isStrict(fn) &&
    parameters.length > 0 &&
    (!parameters.every(isConstant) || isWriteTarget(accessOn(use) ?? use));
  return [
    ['`arguments` in a way that an array cannot stand in for', uses.find(isUnlikeArray)],
    ['`arguments` as a view of its parameters', uses.find(isAliased)],
  ];
}

/** True where only the items of a list are taken. */
function isReadAsList(list: Node): boolean {
  const [access, parent] = [accessOn(list), parentOf(list)];
  if (access) return access.computed || (keyOf(access) === 'length' && !isWriteTarget(access));
  if (!isCall(parent)) return parent?.type === 'SpreadElement' || parent?.type === 'ForOfStatement';
  const { callee, receiver } = invocationOf(parent);
  // `[].slice.call(arguments)`. These two tell an array from what is only like one.
  if (receiver === list) return keyOf(callee) !== 'concat' && keyOf(callee) !== 'toString';
  return calledNameOf(parent) === 'apply' || calledNameOf(parent) === 'from';
}

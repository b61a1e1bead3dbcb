import { isStrict } from '../../syntax/dialect.ts';
import { parameterAt, parametersOf, variableHolding } from '../../syntax/functions.ts';
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, isCall, isNamed, type Node } from '../../syntax/nodes.ts';
import { argumentsUsesOf, receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { Move } from './move.ts';

/** What a function can do as a method and not as a plain function. */
export function weighBody({ extension: { fn, name }, pkg, obstacles }: Move): void {
  const refuse = (node: Node | undefined, what: string): void => {
    if (node) obstacles.refuse(`\`${name}\` uses ${what} at ${pkg.placeOf(node)}`);
  };
  const ownName = fn.type === 'FunctionExpression' && fn.id ? variableOf(fn.id) : undefined;
  refuse(ownName && readsOf(ownName)[0], 'its own name');
  refuse(
    receiverUsesOf(fn).find(({ type }) => type === 'Super'),
    '`super`',
  );
  refuse(
    nodesWithin(fn, 'CallExpression').find(({ callee }) => isNamed(callee, 'eval')),
    '`eval`',
  );
  refuse(nodesWithin(fn, 'WithStatement')[0], '`with`');
  refuse(
    nodesWithin(fn, 'MetaProperty').find(({ meta }) => meta.name === 'new'),
    '`new.target`',
  );
  const typeUses = [
    ...nodesWithin(fn, 'TSThisType'),
    ...nodesWithin(fn, 'ThisExpression').filter(({ parent }) =>
      /^TS(?:TypeQuery|QualifiedName)$/.test(parent.type),
    ),
  ];
  refuse(
    typeUses.find((each) => thisOwnerOf(each) === fn),
    '`this` in a type',
  );
  if (fn.type === 'ArrowFunctionExpression') {
    const outer = thisOwnerOf(fn);
    refuse(
      [...receiverUsesOf(outer), ...argumentsUsesOf(outer)].find((use) => contains(fn, use)),
      'the `this` or `arguments` around it',
    );
  }

  const isParameterWritten = parametersOf(fn)
    .flatMap((_, index) => parameterAt(fn, index) ?? [])
    .some((each) => !isConstant(each));
  for (const use of argumentsUsesOf(fn)) {
    const access = accessOn(use);
    if (!contains(fn.body, use) || isWriteTarget(use) || (access && keyOf(access) === 'callee'))
      refuse(use, '`arguments` in a way that an array cannot stand in for');
    // In sloppy code a parameter and its argument are one variable.
    const isAliased =
      !isStrict(fn) &&
      parametersOf(fn).length > 0 &&
      (isParameterWritten || (access && isWriteTarget(access)));
    if (isAliased) refuse(use, '`arguments` as a view of its parameters');
    if (!access && !isOnlyListed(use))
      obstacles.assume(`\`arguments\` at ${pkg.placeOf(use)} may as well be an array`);
  }
}

function isOnlyListed(use: Node): boolean {
  // `var args = arguments`, for a callback that has `arguments` of its own.
  const alias =
    isNamed(use, 'arguments') && parentOf(use)?.type === 'VariableDeclarator'
      ? variableHolding(use)
      : undefined;
  const isItem = (access: Node | undefined): boolean =>
    !!access && !isWriteTarget(access) && keyOf(access) !== 'callee';
  if (alias) return readsOf(alias).every((read) => isItem(accessOn(read)) || isOnlyListed(read));
  const parent = parentOf(use);
  if (!isCall(parent)) return parent?.type === 'SpreadElement' || parent?.type === 'ForOfStatement';
  const called = calledNameOf(parent);
  return (
    called === 'apply' || called === 'from' || (called === 'call' && parent.arguments[0] === use)
  );
}

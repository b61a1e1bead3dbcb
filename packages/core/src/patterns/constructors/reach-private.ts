// The repairs of no-unreachable-private. Each changes what is private, which only the author can want.
import { insertBefore, replace } from '../../edits/edit.ts';
import { separatorAt } from '../../edits/layout.ts';
import { insertStatementAfter } from '../../edits/statements.ts';
import type { Values } from '../../flow/backward/values.ts';
import { nodeOf, type Value } from '../../flow/value.ts';
import { unprovable } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isEs5, isTypeScript } from '../../syntax/dialect.ts';
import { callOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  runsBefore,
  statementOf,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { isConstant, variableNamed, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { keysSetBy } from './instance-members.ts';
import { insertFirst } from './own-member.ts';

function isCopyable(declaration: TSESTree.Identifier): boolean {
  const variable = variableOf(declaration);
  return !!variable && isConstant(variable);
}

/** Adds `this.secret = secret` to the constructor, and has the methods read that. */
export function storeOnInstance(
  declaration: TSESTree.Identifier,
  names: readonly Node[],
  instance: Value,
  values: Values,
): Offer {
  const { name, parent } = declaration;
  const fn =
    parent.type === 'FunctionDeclaration' && parent.id === declaration
      ? enclosingFunction(parent)
      : enclosingFunction(declaration);
  const source = sourceOf(declaration);
  if (!fn || source !== values.entry) return noRepair('the constructor is in another file');
  if (isTypeScript(source)) return noRepair('the member needs a declaration with a type');
  if (!isCopyable(declaration)) return noRepair(`a copy of \`${name}\` would go stale`);
  if (values.members(instance, name).length > 0 && !keysSetBy(fn).includes(name))
    return noRepair(`\`${name}\` is the name of another member`);
  const hasInstance = (use: Node): boolean =>
    values.receiverIn(thisOwnerOf(use)).includes(instance) && use.parent?.type !== 'Property';
  if (!names.every(hasInstance)) return noRepair('a callback has no `this` to use in its place');
  if (isThisOrAlias(declaration))
    return propose(
      `Use \`this\` for \`${name}\``,
      names.map((use) => replace(use, 'this')),
      [unprovable(declaration, 'the methods are always called on their instance')],
    );

  const superCall = nodesWithin(fn, 'Super').map(callOf).find(Boolean);
  const after =
    superCall && !runsBefore(superCall, declaration)
      ? superCall
      : parent.type === 'VariableDeclarator'
        ? parent
        : undefined;
  const code = `this.${name} = ${name}`;
  const store = after ? insertStatementAfter(statementOf(after), code) : insertFirst(fn, code);
  return propose(
    `Keep \`${name}\` on the instance`,
    [
      ...(keysSetBy(fn).includes(name) ? [] : [store]),
      ...names.map((use) => insertBefore(use, 'this.')),
    ],
    [unprovable(declaration, `\`${name}\` may be a public member`)],
  );
}

/** Uses the variable where it is in scope. Elsewhere it becomes a member. */
export function reachMember(
  declaration: TSESTree.Identifier,
  accesses: readonly Node[],
  object: Value,
  values: Values,
): Offer {
  const { name } = declaration;
  const source = sourceOf(declaration);
  const held = nodeOf(values.of(declaration));
  const needsThis = isFunction(held) && receiverUsesOf(held).length > 0;
  const isInScope = (access: Node): boolean =>
    variableNamed(name, access) === variableOf(declaration);
  if (accesses.every(isInScope) && !needsThis) {
    const edits = accesses.map((access) => replace(access, name));
    return propose(`Use the variable \`${name}\``, edits, [
      unprovable(declaration, `the private \`${name}\` is what is meant`),
    ]);
  }
  if (object.kind === 'instance') return storeOnInstance(declaration, [], object, values);

  const literal = nodeOf(object);
  const [first] = literal?.type === 'ObjectExpression' ? literal.properties : [];
  if (!first || source !== values.entry) return noRepair('the module must reveal it itself');
  const isReady =
    declaration.parent.type === 'FunctionDeclaration' || runsBefore(declaration, first);
  if (!isCopyable(declaration) || !isReady) return noRepair(`a copy of \`${name}\` would go stale`);
  const property = isEs5(source) ? `${name}: ${name}` : name;
  return propose(
    `Reveal \`${name}\``,
    [insertBefore(first, `${property},${separatorAt(first)}`)],
    [unprovable(declaration, `\`${name}\` may be public`)],
  );
}

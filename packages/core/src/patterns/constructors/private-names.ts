// The variables that a constructor or a module keeps to itself.
import type { Values } from '../../flow/backward/values.ts';
import { usesOfKind } from '../../flow/use.ts';
import { nodeOf, type Value } from '../../flow/value.ts';
import { freeNamesIn } from '../../syntax/free-names.ts';
import { constructorOf, invocationThrough, resultsOf, targetOf } from '../../syntax/functions.ts';
import { memo } from '../../syntax/memo.ts';
import {
  enclosingFunction,
  isFunction,
  statementsIn,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { namesBoundBy } from '../../syntax/targets.ts';

export type Keeper = FunctionNode | TSESTree.Program;

function namesDeclaredBy(node: Node): TSESTree.Identifier[] {
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => namesBoundBy(id));
  // `constructor(private size)` makes a member.
  if (node.type === 'TSParameterProperty') return [];
  return namesBoundBy(node.type === 'FunctionDeclaration' ? node.id : node);
}

/** The parameters, and what the body itself declares. */
export const privatesOf = memo((keeper: Keeper): ReadonlyMap<string, TSESTree.Identifier> => {
  const declarations = isFunction(keeper)
    ? [...keeper.params, ...(statementsIn(keeper.body) ?? [])]
    : keeper.body;
  return new Map(declarations.flatMap(namesDeclaredBy).map((name) => [name.name, name]));
});

/** The code that makes `object`: its constructor, the function that returns it, or its module. */
export function keeperOf(object: Value, values: Values): Keeper | undefined {
  // A file that exports in both ways has members that neither shows.
  if (object.kind === 'namespace' && freeNamesIn(object.source, 'exports').length > 0)
    return undefined;
  if (object.kind === 'exports' || object.kind === 'namespace') return object.source.program;
  const node = nodeOf(object);
  if (object.kind === 'instance')
    return object.of.kind === 'class'
      ? constructorOf(object.of.node)
      : isFunction(node)
        ? node
        : undefined;
  if (node?.type !== 'ObjectExpression') return undefined;
  const fn = enclosingFunction(node);
  // `(function () { window.tally = { … }; })()`
  const isPublished =
    !!fn && !!invocationThrough(fn) && targetOf(node)?.type === 'MemberExpression';
  if (fn)
    return isPublished || resultsOf(fn).some((result) => values.of(result) === object)
      ? fn
      : undefined;
  const isModule = usesOfKind(values.flow.usesOf(node, 'file'), 'export').some(({ path }) =>
    path.every((key) => key === 'default'),
  );
  return isModule ? sourceOf(node).program : undefined;
}

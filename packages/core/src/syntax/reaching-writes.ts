import {
  ancestorsOf,
  contains,
  enclosingFunction,
  isLoop,
  statementsIn,
  type Node,
  type TSESTree,
} from './nodes.ts';
import { writesOf, type Variable } from './scopes.ts';

export interface ReachingWrites {
  readonly writes: readonly TSESTree.Identifier[];
  /** One of them always runs first, so what the variable was declared with is gone. */
  readonly isOverwritten: boolean;
}

/** The writes whose value `use` may see. Nothing when the variable has more than `most`. */
export function reachingWritesOf(
  variable: Variable,
  use: Node,
  most: number,
): ReachingWrites | undefined {
  const writes = writesOf(variable);
  if (writes.length > most) return undefined;
  if (writes.length + variable.defs.filter((each) => each.type !== 'Variable').length <= 1)
    return { writes, isOverwritten: false };

  const home = enclosingFunction(use);
  const last = writes.findLast(
    (write) => alwaysRunsBefore(write, use) && enclosingFunction(write) === home,
  );
  if (!last)
    return {
      writes: writes.filter((write) => !alwaysRunsAfter(write, use, variable)),
      isOverwritten: false,
    };
  const loops = [...ancestorsOf(use)].filter((around) => isLoop(around) && !contains(around, last));
  const mayRunBetween = (write: Node): boolean =>
    enclosingFunction(write) !== home ||
    (write.range[0] >= last.range[0] && endOf(write) <= use.range[0]) ||
    loops.some((loop) => contains(loop, write));
  return {
    writes: writes.filter((write) => write === last || mayRunBetween(write)),
    isOverwritten: true,
  };
}

/** Where the value has been stored: in `a = f(a)`, behind the call. */
function endOf(write: Node): number {
  const { parent } = write;
  return (
    parent?.type === 'AssignmentExpression' || parent?.type === 'VariableDeclarator'
      ? parent
      : write
  ).range[1];
}

function alwaysRunsBefore(write: TSESTree.Identifier, use: Node): boolean {
  const { parent } = write;
  const isPlain =
    parent.type === 'VariableDeclarator' ||
    (parent.type === 'AssignmentExpression' && parent.operator === '=');
  if (!isPlain || endOf(write) > use.range[0]) return false;
  const statement = parent.parent;
  const isStatement =
    statement.type === 'ExpressionStatement' || statement.type === 'VariableDeclaration';
  return (
    isStatement && statementsIn(statement.parent) !== undefined && contains(statement.parent, use)
  );
}

/** True for a later write in the function that owns the variable, with no loop that leads back. */
function alwaysRunsAfter(write: Node, use: Node, variable: Variable): boolean {
  const home = enclosingFunction(use);
  const { block } = variable.scope.variableScope;
  if (
    endOf(write) <= use.range[0] ||
    enclosingFunction(write) !== home ||
    (home ?? block) !== block
  )
    return false;
  if (!home && block.type !== 'Program') return false;
  return ![...ancestorsOf(use)].some((around) => isLoop(around) && contains(around, write));
}

import { functionsIn } from '../../syntax/functions.ts';
import {
  closest,
  enclosingFunction,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { writesOf, type Variable } from '../../syntax/scopes.ts';
import { nodesWithin, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { isScratchName } from '../../models/module-idioms.ts';
import { definePattern, type Report } from '../pattern.ts';
import { callerNameOf } from './caller-names.ts';
import { tracesOf } from './exits.ts';
import { isAwaitedByTest, isCollecting, isHarmlessWrite } from './harmless-writes.ts';
import { ownerOf } from './owners.ts';
import { revealAccessors } from './reveal-accessors.ts';
import { isRevealedOn, revealsIn, type Reveal } from './reveals.ts';
import { isAnnounced, isRewritten } from './rewrites.ts';
import { scheduleOf } from './schedule.ts';
import { isSnapshot } from './snapshots.ts';
import { bearerOf } from './triggers.ts';
import { isNeverRead } from './unread-members.ts';

/** `return { count, add }`, where `add` reassigns `count` and the property keeps the old value. */
export const noStaleReveal = definePattern({
  name: 'no-stale-reveal',
  description: 'Disallow revealing a copy of a variable that the module reassigns later',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  messages: {
    stale:
      '`{{key}}` copies `{{name}}` once, so it keeps the old value when {{writer}} reassigns the variable. Reveal it with a getter.',
  },
  visitors: {
    Program: (_program, { source, flow }) =>
      revealsIn(source, flow, namesWrittenInClosures(source), isWrittenInClosure).flatMap(
        (reveal) => matchStale(reveal) ?? [],
      ),
  },
});

function matchStale(reveal: Reveal): Report<'stale'> | undefined {
  const { at, key, variable, object } = reveal;
  // The variables of a file belong to no returning function.
  if (object.owner.type === 'Program' || object.kind === 'exports') return undefined;
  const writes = writesOf(variable).filter(
    (write) => ownerOf(write) !== object.owner && !isHarmlessWrite(write, reveal),
  );
  // A module that also writes the property keeps the two in step by hand.
  if (writes.length === 0 || isRewritten(reveal) || isAnnounced(reveal)) return undefined;
  if (isAwaitedByTest(reveal) || isSnapshot(reveal)) return undefined;
  const schedule = scheduleOf(object);
  // What the function works out before it returns is its result at that moment, whatever a timer does afterwards.
  const isResult = writesOf(variable).some(
    (each) => ownerOf(each) === object.owner && !isStartingValue(each),
  );
  // `tmp = parse(); return { tree: tmp }` only passes its result through the variable.
  if (isResult && isScratchName(variable.name) && key !== variable.name) return undefined;
  const isPublic = (write: TSESTree.Identifier): boolean =>
    [...schedule.functionsLeadingTo(write)].some((fn) => isOffered(fn, reveal)) &&
    !isCollecting(write, reveal);
  const write = writes.find((each) => isPublic(each) || (!isResult && schedule.isPending(each)));
  if (write && isNeverRead(reveal)) return undefined;
  return (
    write && {
      at,
      message: 'stale',
      data: { key, name: variable.name, writer: callerNameOf(write) },
      related: [{ at: write, label: `\`${variable.name}\` is reassigned here` }],
      repair: () => revealAccessors(reveal),
    }
  );
}

/** `let count = 0` and `count = 0`, unlike `catch (error) { failed = true; }` */
function isStartingValue({ parent }: TSESTree.Identifier): boolean {
  if (parent.type !== 'AssignmentExpression') return parent.type === 'VariableDeclarator';
  const home = closest(parent, (around) => around.type === 'CatchClause' || isFunction(around));
  return parent.right.type === 'Literal' && home?.type !== 'CatchClause';
}

/** True when `fn` leaves the module with the public object. */
function isOffered(fn: Node, { object }: Reveal): boolean {
  const bearer = bearerOf(fn);
  const places = new Set(tracesOf(object.flow.usesOf(bearer, 'file')).map(({ at }) => at));
  return object.exits.some(({ at }) => places.has(at)) || isRevealedOn(bearer, object);
}

function isWrittenInClosure(variable: Variable): boolean {
  return writesOf(variable).some((write) => ownerOf(write) !== variable.scope.variableScope.block);
}

/** The names that a function inside another one assigns. */
function namesWrittenInClosures(source: SourceFile): Set<string> {
  const names = new Set<string>();
  for (const closure of outermostClosuresIn(source)) {
    const targets: Node[] = [
      ...nodesWithin(closure, 'AssignmentExpression').map((each) => each.left),
      ...nodesWithin(closure, 'UpdateExpression').map((each) => each.argument),
      ...[...nodesWithin(closure, 'ForInStatement'), ...nodesWithin(closure, 'ForOfStatement')].map(
        (each) => each.left,
      ),
    ];
    for (const target of targets.map(unwrap)) {
      if (target.type === 'MemberExpression' || target.type === 'VariableDeclaration') continue;
      for (const { name } of target.type === 'Identifier'
        ? [target]
        : nodesWithin(target, 'Identifier'))
        names.add(name);
    }
  }
  return names;
}

/** The functions that lie inside exactly one other. */
function outermostClosuresIn(source: SourceFile): FunctionNode[] {
  return functionsIn(source).filter((fn) => {
    const outer = enclosingFunction(fn);
    return outer !== undefined && !enclosingFunction(outer);
  });
}

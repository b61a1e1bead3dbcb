import { replace } from '../../../edits/edit.ts';
import { styleOf } from '../../../edits/layout.ts';
import { freshName } from '../../../edits/names.ts';
import { insertStatementAfter, insertStatementBefore } from '../../../edits/statements.ts';
import { guardsOf } from '../../../syntax/guards.ts';
import { dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import {
  ancestorsOf,
  contains,
  enclosingFunction,
  statementOf,
  statementsIn,
  type Node,
  type NodeType,
} from '../../../syntax/nodes.ts';
import { variableOf } from '../../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { closed, nothingAt, type Obligation } from '../../../proof/obligation.ts';
import { propose, type Offer } from '../../../proof/repair.ts';
import { isClassicScript } from '../../../syntax/dialect.ts';
import { gapsOfUnread } from '../../../flow/answer.ts';
import { isNeverReplaced, isThereOnLoad } from './binding-time.ts';
import { listenerCallsIn, matchListenerCall } from '../listeners/listener-calls.ts';
import { canMoveTo, isRemovedByCallback, TITLE, type Shared } from './shared-function.ts';

const HOISTED: ReadonlySet<NodeType> = new Set([
  'FunctionDeclaration',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
] as const);

/** Declares the function in the nearest block that holds all of its uses. Nothing where there is no such place. */
export function keepInVariable(shared: Shared, values: Values): Offer | undefined {
  const { uses, sample, code, parts } = shared;
  const [first] = uses.toSorted((a, b) => a.range[0] - b.range[0]);
  if (!first) return undefined;
  const prerequisites = sample.flatMap((node) => prerequisitesOf(node, values));
  // What one call of a function adds and the next removes must outlive the call.
  const mustOutlive =
    enclosingFunction(first) !== undefined &&
    !isRemovedByCallback(uses) &&
    !isAddedFirst(first, uses);
  if (mustOutlive && prerequisites.length === 0) return undefined;
  const held = mustOutlive ? [...uses, ...prerequisites] : uses;
  const block = [...ancestorsOf(first)].find(
    (around) => statementsIn(around) && held.every((each) => contains(around, each)),
  );
  const statements = (block && statementsIn(block)) ?? [];
  const anchor = statements.find((statement) => contains(statement, first));
  if (!block || !anchor || block.type === 'SwitchCase' || !canMoveTo(anchor, shared))
    return undefined;

  const name = freshName(enclosingFunction(anchor) ?? sourceOf(anchor).program, shared.name);
  const declaration = `${styleOf(sourceOf(anchor)).constant} ${name} = ${code}`;
  const references = uses.map((use) => replace(use, name));
  const needed = prerequisites.filter((each) => contains(block, each));
  const isRunInPlace = uses.some(
    (use) => contains(anchor, use) && enclosingFunction(use) === enclosingFunction(anchor),
  );
  const lastNeeded = needed
    .map(statementOf)
    .toSorted((a, b) => a.range[0] - b.range[0])
    .at(-1);
  if (lastNeeded && (!statements.includes(lastNeeded) || lastNeeded.range[0] >= anchor.range[0]))
    return undefined;
  // A declared function may be called from above, so the variable is made as early as it can be.
  const isHoisted = statements.some(
    (each) => HOISTED.has(each.type) && uses.some((use) => contains(each, use)),
  );
  const isBeside = isRunInPlace && !isHoisted;
  const start = isBeside
    ? insertStatementBefore(anchor, declaration)
    : lastNeeded && insertStatementAfter(lastNeeded, declaration);
  // It may then be made before its first use, or outside the test that guards that.
  const isEarly =
    !isBeside ||
    enclosingFunction(first) !== enclosingFunction(anchor) ||
    guardsOf(first, anchor).length > 0;
  const [, receiver] = parts;
  const isInDoubt = receiver && isEarly && !isThereOnLoad(receiver, values);
  return (
    start &&
    propose(
      TITLE,
      [start, ...references],
      [
        nothingAt(() => (isInDoubt ? receiver : undefined), {
          claim: `\`${textOf(receiver ?? first)}\` is set by the time it is bound`,
        }),
        ...(isEarly ? [isNeverReplaced(parts, 'ahead')] : []),
        ...(block.type === 'Program' && isClassicScript(sourceOf(block))
          ? [isFreeGlobal(name, shared)]
          : []),
      ],
    )
  );
}

/** The scripts of a page share their top level, and another may be given the same name by its own repair. */
function isFreeGlobal(name: string, { parts: [fn], uses: [use] }: Shared): Obligation {
  const word =
    (fn && (keyOf(fn) ?? dottedNameOf(fn))) ?? matchListenerCall(use?.parent)?.name ?? name;
  return {
    claim: `no other script declares a global \`${name}\``,
    check({ project, entry }) {
      const { sources, unread } = project.filesMentioning(name);
      const rival =
        sources.find((each) => each !== entry) ??
        project
          .filesMentioning(word)
          .sources.find(
            (each) =>
              each !== entry &&
              isClassicScript(each) &&
              listenerCallsIn(each).some(({ kind }) => kind === 'removal'),
          );
      return rival
        ? { kind: 'doubted', at: rival.program }
        : closed(gapsOfUnread(entry.program, unread));
    },
  };
}

/** The declarations and writes in this file that must have run before `node` is evaluated. */
function prerequisitesOf(node: Node, values: Values): Node[] {
  const inner = unwrap(node);
  if (inner.type === 'Identifier')
    return (variableOf(inner)?.defs ?? []).flatMap((each) =>
      each.type === 'Parameter' ? [] : each.node,
    );
  if (inner.type !== 'MemberExpression') return [];
  const sites = values
    .possible(inner.object)
    .flatMap((holder) => values.members(holder, keyOf(inner) ?? ''))
    .flatMap(({ site }) => site ?? []);
  const writes = sites.filter(
    (site) =>
      site.type === 'AssignmentExpression' &&
      sourceOf(site) === sourceOf(node) &&
      dottedNameOf(site.left)?.startsWith('this.') !== true,
  );
  return [...prerequisitesOf(inner.object, values), ...writes];
}

/** True when `first` adds the listener, and the other uses follow it in the same run. */
function isAddedFirst(first: Node, uses: readonly Node[]): boolean {
  const call = first.parent;
  const block = statementOf(first).parent;
  const isBranch = guardsOf(first, statementOf(first)).length > 0;
  return (
    uses.length > 1 &&
    !isBranch &&
    matchListenerCall(call)?.kind !== 'removal' &&
    uses.every((use) => block && contains(block, use))
  );
}

import { insertAt, insertBefore, type Edit } from '../../edits/edit.ts';
import { separatorAt, startsLine, styleOf } from '../../edits/layout.ts';
import { insertStatementBefore, needsLeadingSemicolon } from '../../edits/statements.ts';
import { groupedRangeOf } from '../../edits/tokens.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import {
  closest,
  contains,
  isLoop,
  statementOf,
  statementsIn,
  type Node,
  type NodeType,
} from '../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { assignmentsTo, passageOf, passedOnBy } from './origins.ts';
import { ownerOf } from './owners.ts';
import type { PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';

/** When and where a revealed member can be reached through its object. */
export interface Readiness {
  /** The offset that the set-up must have passed. */
  readonly moment: number;
  /** The code in this block never runs unless the set-up gets there. */
  readonly block: Node;
}

/** The whole of the expression that yields the object which `origin` makes. */
export function expressionAround(origin: Node): Node {
  return rewrap(passageOf(origin).at(-1) ?? origin);
}

/** Nothing when the reveal depends on a condition inside its statement, or is repeated by a loop. */
export function readinessOf({ site, copy, holder, object }: Reveal): Readiness | undefined {
  const step = expressionAround(holder ? (copy ?? site) : (object.origin ?? site));
  const statement = statementOf(step);
  let top = step;
  while (top !== statement && top.parent && isUnconditionalIn(top, top.parent)) top = top.parent;
  const block = statement.parent;
  if (top !== statement || !block || block.type === 'SwitchCase') return undefined;
  const loop = closest(statement, isLoop);
  if (loop && contains(object.owner, loop)) return undefined;
  return { moment: step.range[1], block };
}

const UNCONDITIONAL: ReadonlySet<string> = new Set<NodeType>([
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'ReturnStatement',
  'SequenceExpression',
  'TSExportAssignment',
  'VariableDeclaration',
  'VariableDeclarator',
]);

function isUnconditionalIn(node: Node, parent: Node): boolean {
  return passedOnBy(node) === parent || UNCONDITIONAL.has(parent.type);
}

const KEYWORDS: Partial<Record<NodeType, string>> = {
  ExportDefaultDeclaration: 'export default',
  ReturnStatement: 'return',
  TSExportAssignment: 'export =',
};

/** A way to give a public object the name `name`, or the reason why there is none. */
export type Naming = ((name: string, annotation: string) => Edit[]) | string;

/** Names an object that is made in a `return`, an `export default` or an assignment. */
export function namingOfOrigin({ origin }: PublicObject): Naming {
  const value = origin && expressionAround(origin);
  const statement = value?.parent;
  if (!value || !statement?.parent || !statementsIn(statement.parent))
    return 'the public object is made in the middle of an expression';
  const source = sourceOf(value);
  const { constant, semicolon } = styleOf(source);
  if (statement.type === 'ExpressionStatement')
    return (name) => [insertBefore(statement, `${constant} ${name} = `)];
  const keyword = KEYWORDS[statement.type];
  if (keyword === undefined) return 'the public object is made in the middle of an expression';

  const [start] = statement.range;
  const [valueStart, valueEnd] = groupedRangeOf(value);
  const comments = source.comments
    .filter(({ range }) => range[0] >= start && range[1] <= valueStart)
    .map(({ range }) => range[0]);
  const isClosed = statement.range[1] > valueEnd;
  const closing = isClosed || !startsLine(statement) ? ';' : '';
  const end = isClosed ? statement.range[1] : valueEnd;
  return (name, annotation) => [
    {
      range: [start, Math.min(valueStart, ...comments)],
      text: `${constant} ${name}${annotation} = `,
    },
    insertAt(
      end,
      `${isClosed ? '' : closing || semicolon}${separatorAt(statement)}${keyword} ${name}${isClosed ? ';' : semicolon}`,
    ),
  ];
}

/** Names the literal alone, and moves what stands before it in its statement behind it: `const api = { … }; App.ruler = api;`. */
export function namingOfLiteral({ origin }: PublicObject): Naming {
  const statement = origin && expressionAround(origin).parent;
  if (!origin || !statement?.parent || !statementsIn(statement.parent))
    return 'the public object is made in the middle of an expression';
  const source = sourceOf(origin);
  const { constant, semicolon } = styleOf(source);
  const range = [statement.range[0], origin.range[0]] as const;
  const lead = source.text.slice(...range);
  const closing = startsLine(statement) && !needsLeadingSemicolon(lead) ? semicolon : ';';
  return (name) => [
    { range, text: `${constant} ${name} = ` },
    insertAt(origin.range[1], closing + separatorAt(statement) + lead + name),
  ];
}

/** Gives a second name to an object that has a path, or a name which some caller hides. `reveal` is the first one on it. */
export function namingOfAlias({ holder, site, object }: Reveal): Naming {
  const source = sourceOf(site);
  const { constant } = styleOf(source);
  const statement = statementOf(site);
  const { variable } = object;
  if (!holder && variable) {
    const value = object.origin && expressionAround(object.origin);
    const type = value && parentOf(value)?.type;
    if (!value || (type !== 'VariableDeclarator' && type !== 'ExpressionStatement'))
      return `a caller hides the name \`${variable.name}\``;
    // A statement of its own would come too late for a call in the next declarator.
    if (value.parent?.type === 'VariableDeclarator')
      return (name) => [insertAt(value.parent?.range[1] ?? 0, `, ${name} = ${variable.name}`)];
    return (name) => [insertBefore(statement, `${constant} ${name} = `)];
  }
  if (!holder || dottedNameOf(holder) === undefined) return 'the public object has no name';
  const isReplaced = assignmentsTo(holder).some(
    (each) => ownerOf(each) === object.owner && each.range[1] > statement.range[0],
  );
  const isMadeThere = object.origin && contains(statement, object.origin);
  if (isReplaced || isMadeThere)
    return `the set-up assigns \`${textOf(holder)}\` after it has begun to fill it`;
  return (name) => [insertStatementBefore(statement, `${constant} ${name} = ${textOf(holder)}`)];
}

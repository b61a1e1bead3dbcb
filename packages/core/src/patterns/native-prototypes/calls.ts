import {
  commentsTextIn,
  followsOpenStatement,
  gapBefore,
  withFirstItem,
} from '../../edits/spacing.ts';
import type { Render, Rewrite } from '../../edits/rewrites.ts';
import {
  findToken,
  groupedRangeOf,
  hasCommentIn,
  isGrouped,
  nextTokenAt,
} from '../../edits/tokens.ts';
import { freshName } from '../../edits/names.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { callOf } from '../../syntax/keys.ts';
import {
  closest,
  statementOf,
  type Node,
  type NodeType,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { isDeleted } from '../../syntax/targets.ts';
import { rewrap, unwrap } from '../../syntax/wrappers.ts';
import { refusedAt, type Move } from './move.ts';
import type { Use } from './uses.ts';

type Link = TSESTree.MemberExpression | TSESTree.CallExpression;

const HOLDERS: ReadonlySet<NodeType> = new Set([
  'VariableDeclarator',
  'AssignmentExpression',
  'ArrowFunctionExpression',
  'ArrayExpression',
  'Property',
  'TemplateLiteral',
  'JSXExpressionContainer',
] as const);

/** Turns each `list.last(n)` of one file into `last(list, n)`. */
export function rewriteUses(uses: readonly Use[], name: string): Rewrite[] {
  const chains = chainsOf(uses);
  return [
    ...[...chains.tested].map((link) => testBefore(link, chains, name)),
    ...uses.map((use) => plainCall(use, name)),
  ];
}

/** Each use is a plain call, and each `?.` before one can be written as a test. */
export function callsAreRewritable(uses: readonly Use[], { extension }: Move): Obligation[] {
  const chains = chainsOf(uses);
  return [
    refusedAt(uses.find(isOdd)?.access, `a use of \`${extension.name}\` is no plain call`),
    refusedAt(
      [...chains.tested].find((link) => !isTestable(link, chains)),
      `the \`?.\` before \`${extension.name}\` cannot be written as a test`,
    ),
  ];
}

function isOdd({ access, call, isBorrowed }: Use): boolean {
  if (!call) {
    const user = closest(access, ({ type }) => type !== 'MemberExpression');
    return user?.type === 'NewExpression' || callOf(access) !== undefined;
  }
  const { callee } = call;
  if (!isBorrowed)
    return isGrouped(callee) || (callee !== access && callee.type !== 'TSNonNullExpression');
  return (
    call.arguments.length === 0 ||
    nodesWithin(callee, 'CallExpression').length > 0 ||
    call.parent.type === 'ChainExpression'
  );
}

function plainCall({ access, call, isBorrowed }: Use, name: string): Rewrite {
  const source = sourceOf(access);
  if (call && isBorrowed)
    return { range: groupedRangeOf(call.callee), text: gapBefore(source, call.range[0]) + name };
  const whole = call ?? access;
  const grouped = groupedRangeOf(access.object);
  const isBare =
    access.object.type !== 'SequenceExpression' &&
    !hasCommentIn(source, [grouped[0], access.object.range[0]]) &&
    !hasCommentIn(source, [access.object.range[1], grouped[1]]);
  const opening = call
    ? findToken(source, (call.typeArguments ?? call.callee).range[1], '(') + 1
    : access.range[1];
  const text = (render: Render): string => {
    const receiver = render(isBare ? access.object.range : grouped);
    const comments = commentsTextIn(source, [grouped[1], opening]);
    const head =
      gapBefore(source, whole.range[0]) +
      name +
      (call?.typeArguments ? source.textOf(call.typeArguments) : '');
    if (!call) return `${head}(${receiver}${comments})`;
    const rest = render([opening, call.range[1]]);
    if (call.arguments.length === 0) return `${head}(${receiver}${comments}${rest}`;
    return `${head}(${withFirstItem(receiver, rest, comments)}`;
  };
  return { range: whole.range, text };
}

function subjectOf(link: Link): Node {
  return link.type === 'MemberExpression' ? link.object : link.callee;
}

/** The nearest `?.` that can skip `node`. */
function optionalLinkAt(node: Node): Link | undefined {
  if (node.type === 'TSNonNullExpression') return optionalLinkAt(node.expression);
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return undefined;
  return node.optional ? node : optionalLinkAt(subjectOf(node));
}

function skippingOwnCalls(link: Link | undefined, accesses: ReadonlySet<Node>): Link | undefined {
  const isOwn = link?.type === 'CallExpression' && accesses.has(unwrap(link.callee));
  return isOwn ? skippingOwnCalls(optionalLinkAt(link.callee), accesses) : link;
}

interface Chains {
  /** The optional links that become tests. */
  readonly tested: ReadonlySet<Link>;
  /** The accesses that become calls of the function. */
  readonly accesses: ReadonlySet<Node>;
}

function chainsOf(uses: readonly Use[]): Chains {
  const accesses = new Set<Node>(uses.map(({ access }) => access));
  // `list.last?.()` needs no test: the function is always there.
  const links = uses.flatMap(
    ({ access }) => skippingOwnCalls(optionalLinkAt(access), accesses) ?? [],
  );
  return { tested: new Set(links), accesses };
}

/** What `link` skips reaches to the end of its `chain`, or to the next link that gets a test. */
function stretchOf(
  link: Link,
  tested: ReadonlySet<Node>,
): { skipped: Node; chain?: Node | undefined } {
  let skipped: Node = link;
  while (skipped.parent && skipped.parent.type !== 'ChainExpression' && !tested.has(skipped.parent))
    skipped = skipped.parent;
  if (skipped.type === 'TSNonNullExpression') return { skipped: skipped.expression };
  return {
    skipped,
    chain: skipped.parent?.type === 'ChainExpression' ? skipped.parent : undefined,
  };
}

function isRepeatableNode(node: Node): boolean {
  return node.type === 'ThisExpression' || (node.type === 'Identifier' && !!variableOf(node));
}

function isTestable(link: Link, { tested }: Chains): boolean {
  const subject = subjectOf(link);
  const { skipped, chain } = stretchOf(link, tested);
  const suspends = [
    ...nodesWithin(skipped, 'AwaitExpression'),
    ...nodesWithin(skipped, 'YieldExpression'),
  ].some((each) => each.range[0] >= subject.range[1]);
  const isMethodCall =
    link.type === 'CallExpression' && unwrap(subject).type === 'MemberExpression';
  const needsReference = isMethodCall || (chain && (isDeleted(chain) || callOf(chain)));
  return !needsReference && (!suspends || isRepeatableNode(subject));
}

/** `list?.take(n).join()` becomes `list == null ? undefined : take(list, n).join()`, which skips the same things. */
function testBefore(link: Link, chains: Chains, name: string): Rewrite {
  const { accesses } = chains;
  const tested: ReadonlySet<Node> = chains.tested;
  const source = sourceOf(link);
  const subject = subjectOf(link);
  const { skipped, chain } = stretchOf(link, tested);
  const isRepeatable = isRepeatableNode(subject);
  const grouped = groupedRangeOf(subject);
  const mark = nextTokenAt(source, grouped[1]);
  const { range } = skipped;
  const text = (render: Render): string => {
    const value = isRepeatable
      ? render(subject.range)
      : freshName(statementOf(link), name === 'value' ? 'subject' : 'value');
    const unmarked = accesses.has(link)
      ? []
      : [
          {
            range: [mark, mark + 2] as const,
            text: link.type === 'MemberExpression' && !link.computed ? '.' : '',
          },
        ];
    const rest = render(range, [
      { range: accesses.has(link) ? subject.range : grouped, text: value },
      ...unmarked,
    ]);
    const test =
      chain && isCondition(chain)
        ? `${value} != null && ${rest}`
        : `${value} == null ? undefined : ${rest}`;
    if (isRepeatable && chain && standsFree(chain)) return gapBefore(source, link.range[0]) + test;
    const closed = isRepeatable ? `(${test})` : `((${value}) => ${test})(${render(grouped)})`;
    return skipped.parent && tested.has(skipped.parent) ? closed : guardedStart(closed, skipped);
  };
  return { range, text };
}

/** There `a != null && …` does the same, and still narrows the type of `a`. */
function isCondition(chain: Node): boolean {
  const { parent } = chain;
  return (
    !!parent &&
    (('test' in parent && parent.test === chain && parent.type !== 'SwitchCase') ||
      (parent.type === 'UnaryExpression' && parent.operator === '!'))
  );
}

/** True where a conditional expression needs no parentheses. */
function standsFree(chain: Node): boolean {
  const { parent } = chain;
  if (isGrouped(chain)) return true;
  if (parent?.type === 'CallExpression' || parent?.type === 'NewExpression')
    return parent.callee !== chain;
  const isHeld = !!parent && (HOLDERS.has(parent.type) || parent.type.endsWith('Statement'));
  return rewrap(chain) === chain && isHeld;
}

/** A parenthesis at the start of a statement would continue the one before it, if that has no semicolon. */
function guardedStart(text: string, node: Node): string {
  return followsOpenStatement(node) ? `;${text}` : text;
}

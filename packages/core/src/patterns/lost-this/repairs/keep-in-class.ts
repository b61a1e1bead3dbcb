// Binds once in a class, in the way in which the class binds its other methods.
import { hasSemicolonAt } from '../../../edits/spacing.ts';
import { changesText, insertAfter, insertAt, type Edit } from '../../../edits/edit.ts';
import { indentOf, lineEndAt, startsLine, styleOf } from '../../../edits/layout.ts';
import { insertMemberBefore, insertStatementBefore } from '../../../edits/statements.ts';
import { hasCommentIn, nextTokenAt, previousTokenEnd } from '../../../edits/tokens.ts';
import type { Flow } from '../../../flow/flow.ts';
import type { Obligation } from '../../../proof/obligation.ts';
import { noRepair, propose, together, type Offer } from '../../../proof/repair.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { constructorOf, thisParameterOf } from '../../../syntax/functions.ts';
import { accessOn, keyOf } from '../../../syntax/keys.ts';
import { groupBy, memo } from '../../../syntax/memo.ts';
import {
  decoratorsOf,
  enclosingFunction,
  isField,
  type ClassNode,
  type Node,
  type TSESTree,
} from '../../../syntax/nodes.ts';
import { isAssigned } from '../../../syntax/reads.ts';
import { argumentsUsesOf, receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { nodesWithin, sourceOf } from '../../../syntax/source-file.ts';
import { isRebinding } from './binding-time.ts';
import { insertOnceThisExists, isRunByField } from './constructor-start.ts';
import { isNeverInherited, isNeverLent } from './own-name.ts';
import { NO_PLACE, type Shared } from './shared-function.ts';
import { isNotImitated } from './types.ts';

const TITLE = 'Make the function once, in its class';

/** How a class is written. */
const layoutOf = memo((node: ClassNode) => {
  const constructor = constructorOf(node);
  const source = sourceOf(node);
  return {
    constructor,
    firstBinding: constructor?.body.body.find(
      (each) => each.type === 'ExpressionStatement' && isRebinding({ site: each.expression }),
    ),
    hasArrows: node.body.body.some(
      (each) => isField(each) && !each.static && each.value?.type === 'ArrowFunctionExpression',
    ),
    hasFields: isTypeScript(source) || source.nodes('PropertyDefinition').length > 0,
    members: groupBy(node.body.body, keyOf),
    isNotImitated: isNotImitated(node),
  };
});

/** Best first. `refer` makes the uses name a key. */
export function waysToKeepInClass(
  node: ClassNode,
  { code, uses, method, manner }: Shared,
  name: string,
  refer: (key: string) => Edit[],
  flow: Flow,
): (() => Offer)[] {
  const source = sourceOf(node);
  const layout = layoutOf(node);
  const { constructor, hasFields } = layout;
  const [first] = node.body.body;
  if (!first) return [];
  const offer = (
    key: string,
    start: readonly Edit[] | undefined,
    obligation: Obligation,
    canJoin = true,
  ): Offer => {
    if (!start) return noRepair(NO_PLACE);
    const references = refer(key).filter((edit) => changesText(edit, source));
    const proposal = propose(TITLE, [...start, ...references], [obligation]);
    return canJoin ? together(proposal, { scope: node, name: key, code }) : proposal;
  };
  // Only one repair can write the constructor. The others add to it in the next pass.
  const inConstructor = (key: string, obligation: Obligation) => (): Offer =>
    offer(
      key,
      assignInConstructor(node, first, `this.${key} = ${code}`),
      obligation,
      constructor !== undefined,
    );
  const isPrivate = method?.startsWith('#') ?? false;
  const inField = (): Offer => {
    const key = isPrivate ? `#${name}` : name;
    return offer(key, [declareField(node, first, `${key} = ${code}`)], layout.isNotImitated);
  };

  const isNeededByField = uses.some(
    (use) =>
      (isField(thisOwnerOf(use)) && enclosingFunction(use) === enclosingFunction(node)) ||
      isRunByField(use, node, flow.values),
  );
  const asField = manner === 'own name' ? [] : [inField];
  if (isNeededByField) return asField;
  const underNewName =
    hasFields || isPrivate || manner === 'own name'
      ? asField
      : [inConstructor(name, layout.isNotImitated)];
  if (method === undefined || isPrivate) return underNewName;

  // Under the method's own name, a removal in a subclass or in another file finds it too.
  const isOwn = isNeverLent(node, method, uses);
  const asArrow = (): Offer =>
    offer(
      method,
      toArrowField(layout.members.get(method) ?? []),
      isNeverInherited(node, method, isOwn),
    );
  const arrows = layout.hasArrows && !layout.firstBinding ? [asArrow] : [];
  const rebound = inConstructor(method, isOwn);
  if (constructor || !hasFields) return [...arrows, rebound, ...underNewName];
  // In TypeScript, a new constructor would need the types of its base's parameters.
  const canConstruct = manner === 'own name' && !(isTypeScript(source) && node.superClass);
  return [...arrows, ...underNewName, ...(canConstruct ? [rebound] : [])];
}

/** `save(x) {}` becomes `save = (x) => {};`. `members` are those of that name. */
function toArrowField([member, ...overloads]: readonly TSESTree.ClassElement[]):
  Edit[] | undefined {
  if (member?.type !== 'MethodDefinition' || member.value.type !== 'FunctionExpression')
    return undefined;
  const { key, value: fn } = member;
  const source = sourceOf(fn);
  const needsFunction = [
    overloads.length > 0,
    member.kind !== 'method' || member.static || member.optional || member.override,
    fn.generator || Boolean(fn.typeParameters) || thisParameterOf(fn) !== undefined,
    [member, ...fn.params].some((each) => decoratorsOf(each).length > 0),
    argumentsUsesOf(fn).length + nodesWithin(fn, 'MetaProperty').length > 0,
    hasCommentIn(source, [member.range[0], key.range[0]]),
  ].includes(true);
  if (needsFunction) return undefined;
  const { semicolon } = styleOf(source);
  const head = `${member.accessibility ? `${member.accessibility} ` : ''}${source.textOf(key)}`;
  const headEnd = previousTokenEnd(source, fn.body.range[0]);
  const isClosed = hasSemicolonAt(source, member.range[1]);
  const isLastOnLine =
    source.positionOf(nextTokenAt(source, member.range[1])).line >
    source.positionOf(member.range[1]).line;
  return [
    { range: [member.range[0], fn.range[0]], text: `${head} = ${fn.async ? 'async ' : ''}` },
    insertAt(headEnd, headEnd === fn.body.range[0] ? ' => ' : ' =>'),
    insertAfter(member, isClosed ? '' : isLastOnLine ? semicolon : ';'),
  ];
}

function declareField(node: ClassNode, first: Node, field: string): Edit {
  const source = sourceOf(node);
  // The declaration of a mixin's class can have no private member.
  const isPrivate = !field.startsWith('#') && !enclosingFunction(node);
  const modifiers = isTypeScript(source) ? `${isPrivate ? 'private ' : ''}readonly ` : '';
  return insertMemberBefore(
    first,
    modifiers + field + (startsLine(first) ? styleOf(source).semicolon : ';'),
  );
}

function assignInConstructor(node: ClassNode, first: Node, assignment: string): Edit[] | undefined {
  const { constructor, firstBinding } = layoutOf(node);
  if (constructor) {
    const isBeside = firstBinding && !mayBeUsedBefore(firstBinding, constructor);
    const edit = isBeside
      ? insertStatementBefore(firstBinding, assignment)
      : insertOnceThisExists(constructor, assignment);
    return edit && [edit];
  }
  const { semicolon, indent } = styleOf(sourceOf(node));
  const statements = [...(node.superClass ? ['super(...args)'] : []), assignment];
  const outer = startsLine(first) ? lineEndAt(first) + indentOf(first) : ' ';
  const [inner, end] = startsLine(first) ? [outer + indent, semicolon] : [' ', ';'];
  const body = statements.map((each) => inner + each + end).join('');
  return [
    insertMemberBefore(first, `constructor(${node.superClass ? '...args' : ''}) {${body}${outer}}`),
  ];
}

/** True when the constructor does more with `this`, before `statement`, than to set its properties. */
function mayBeUsedBefore(statement: Node, constructor: Node): boolean {
  return receiverUsesOf(constructor).some(
    (use) =>
      use.type === 'ThisExpression' &&
      use.range[0] < statement.range[0] &&
      !isAssigned(accessOn(use) ?? use),
  );
}

// The frameworks, decorators and base classes that may bind the methods of an object.
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { UNKNOWN, type Possible } from '../../flow/value.ts';
import { isPlainDecorator } from '../../models/decorators.ts';
import { STATE_TREE_SECTION } from '../../models/libraries/mobx.ts';
import {
  isClassMaker,
  isKeyOfSpecification,
  MIXIN_MARKS,
} from '../../models/libraries/react-components.ts';
import { BOUND_SECTIONS, isVueHook, PARTS_OF_ENTRIES } from '../../models/libraries/vue.ts';
import { bindsClass, leavesUnbound } from '../../models/vocabulary.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { constructorOf, resultsOf, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, calleeOf, keyOf, matchMethodCall, propertyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  decoratorsOf,
  enclosingFunction,
  isCall,
  isClass,
  isField,
  type CallNode,
  type ClassNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { accessesOfKey, readsReachedBy } from '../../syntax/reads.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

/** True when a decorator or a framework may bind the method `name` of an object with this chain of prototypes. */
export function mayBeBoundByFramework(chain: Possible, name: string, values: Values): boolean {
  return chain.some((link) => {
    const made = link.kind === 'prototype' ? link.of : link;
    if (made.kind === 'class') return isBoundInClass(made.node, name, values);
    if (made.kind === 'external') return bindsClass(made.path);
    if (made.kind === 'object')
      return made.node.type === 'ObjectExpression' && isBoundLiteral(made.node, values);
    const helper = made.kind === 'assembled' ? matchClassHelper(made.node) : undefined;
    if (!helper) return false;
    const maker = values.of(calleeOf(helper.call));
    if (isReactSpecification(helper.members)) return true;
    return maker.kind === 'function'
      ? bindsIn(maker.node).length > 0
      : isClassMaker(calledNameOf(helper.call) ?? '');
  });
}

/** What a repair needs: code in view or a row binds `method`, or its options have the shape of Vue's and only unseen code takes them apart. */
export function isSurelyBoundIn(
  options: TSESTree.ObjectExpression,
  method: Node,
  flow: Flow,
): boolean {
  const source = sourceOf(options);
  const isOutside = ({ site }: Use): boolean =>
    sourceOf(site) !== source || !contains(options, site);
  if (usesOfKind(flow.usesOf(method, 'project'), 'bind').some(isOutside)) return true;
  const hasShape =
    source.path.endsWith('.vue') || options.properties.some((each) => isVueHook(keyOf(each)));
  return (
    hasShape &&
    !usesOfKind(flow.usesOf(options, 'project'), 'read').some(({ key }) => key === 'methods')
  );
}

/** Each `f.bind(…)` within `node`. */
function bindsIn(node: Node): TSESTree.MemberExpression[] {
  return accessesWithin(node, 'bind').filter(({ parent }) => isCall(parent));
}

function accessesWithin(node: Node, key: string): TSESTree.MemberExpression[] {
  return accessesOfKey(sourceOf(node), key).filter((access) => contains(node, access));
}

function hasBindingName(node: Node): boolean {
  return nodesWithin(node, 'Identifier').some(({ name }) => bindsClass(name));
}

function isBoundInClass(node: ClassNode, name: string, values: Values): boolean {
  // A base class that we could not read may bind every method, as may a proxy that the constructor returns.
  const base = node.superClass;
  const isBaseUnread =
    !!base && values.possible(base).includes(UNKNOWN) && !matchParameter(unwrap(base));
  if ((isBaseUnread && !bindsByHand(node)) || (isCall(base) && hasBindingName(base))) return true;
  const constructor = constructorOf(node);
  const results = constructor ? resultsOf(constructor) : [];
  const mayBeOther = ({ type }: Node): boolean => type !== 'ThisExpression' && type !== 'Literal';
  if (results.map(unwrap).some(mayBeOther)) return true;
  const members = node.body.body.filter((member) => keyOf(member) === name);
  // Vue's classes are marked `@Component`.
  const onClass = decoratorsOf(node).filter(
    (each) => !bindsByHand(node) || hasBindingName(each) || nameOfDecorator(each) === 'Component',
  );
  return [...onClass, ...members.flatMap(decoratorsOf)].some((each) =>
    mayBindAsDecorator(each, values),
  );
}

export function nameOfDecorator({ expression }: TSESTree.Decorator): string | undefined {
  const callee = isCall(expression) ? expression.callee : expression;
  return callee.type === 'Identifier' ? callee.name : keyOf(callee);
}

function isOnThis(node: Node): boolean {
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
}

/** Whoever writes `this.m.bind(this)`, or keeps an arrow in a field, has nothing that binds for them. */
export const bindsByHand = memo(
  (node: ClassNode): boolean =>
    node.body.body.some(
      (each) => isField(each) && each.value?.type === 'ArrowFunctionExpression',
    ) || bindsIn(node).some(({ object }) => isOnThis(object)),
);

/** The users of libraries that bind a literal's methods often bind again at a use, but do not write `this.m = bind(…)`. */
const rebindsByHand = memo((literal: Node): boolean =>
  nodesWithin(literal, 'AssignmentExpression').some(({ left, right }) => {
    if (!isOnThis(left) || !isCall(right) || calledNameOf(right) !== 'bind') return false;
    const operands = [matchMethodCall(right)?.object, right.arguments[0]];
    return operands.some((each) => each && isOnThis(each) && keyOf(each) === keyOf(left));
  }),
);

function mayBindAsDecorator({ expression, parent }: TSESTree.Decorator, values: Values): boolean {
  const decorator = values.of(isCall(expression) ? expression.callee : expression);
  if (decorator.kind === 'external') return !isPlainDecorator(decorator.path);
  // One on a method may replace it with anything.
  if (decorator.kind !== 'function' || !isClass(parent)) return true;
  const { node } = decorator;
  const classes = [
    ...nodesWithin(node, 'ClassExpression'),
    ...nodesWithin(node, 'ClassDeclaration'),
  ];
  return classes.length > 0 || accessesWithin(node, 'prototype').length > 0 || hasBindingName(node);
}

function isReactSpecification({ properties }: TSESTree.ObjectExpression): boolean {
  return properties.some((property) => isKeyOfSpecification(keyOf(property) ?? ''));
}

/** Only `createClass` gives a plain literal `props` together with the other marks of a component. */
const isReactMixin = memo((literal: TSESTree.ObjectExpression): boolean => {
  const inherits = (name: string): boolean =>
    !propertyOf(literal, name) && accessesWithin(literal, name).some(isOnThis);
  const findsNode = (call: CallNode): boolean =>
    calledNameOf(call) === 'findDOMNode' && call.arguments[0]?.type === 'ThisExpression';
  return (
    inherits('props') &&
    (MIXIN_MARKS.some(inherits) || nodesWithin(literal, 'CallExpression').some(findsNode))
  );
});

/** True for a function that stands in `methods`, `watch` or the like, whose framework calls it on the component. */
export function isInBoundSection({ parent }: Node): boolean {
  if (parent?.type !== 'Property') return false;
  const entry = PARTS_OF_ENTRIES.has(keyOf(parent) ?? '') ? parent.parent.parent : undefined;
  return isSection(parent.parent) || (entry?.type === 'Property' && isSection(entry.parent));
}

function isSection(use: Node): boolean {
  const parent = parentOf(use);
  const holder = parent?.type === 'SpreadElement' ? parentOf(parent.parent) : parent;
  return holder?.type === 'Property' && BOUND_SECTIONS.has(keyOf(holder) ?? '');
}

function isOfStateTree(literal: Node): boolean {
  const maker = enclosingFunction(literal);
  return (
    !!maker &&
    matchMethodCall(parentOf(maker))?.name === STATE_TREE_SECTION &&
    resultsOf(maker).map(unwrap).includes(literal)
  );
}

function isBoundLiteral(literal: TSESTree.ObjectExpression, values: Values): boolean {
  const name = targetOf(literal);
  const mentions = [
    literal,
    ...((name?.type === 'Identifier' ? readsReachedBy(name) : undefined) ?? []),
  ];
  const isOfReact = isReactSpecification(literal) || isReactMixin(literal);
  if (isOfReact || mentions.some(isSection) || isOfStateTree(literal)) return true;
  // `createStore({ … })`
  const call = parentOf(literal);
  if (!isCall(call) || rebindsByHand(literal)) return false;
  const callee = values.of(calleeOf(call));
  if (callee.kind === 'function') return bindsIn(callee.node).length > 0;
  return callee.kind !== 'builtin' && !leavesUnbound(calledNameOf(call));
}

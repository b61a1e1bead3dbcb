import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { readsReachedBy } from '../../syntax/reads.ts';
import { constructorOf, resultsOf, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, calleeOf, keyOf, matchMethodCall, propertyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  decoratorsOf,
  enclosingFunction,
  isCall,
  isField,
  type ClassNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { textOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { UNKNOWN, type Possible } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';

/** Packages whose decorators leave methods as they are. */
const PLAIN_DECORATORS =
  /^module:(?:@angular\/|@nestjs\/|@stencil\/|lit\b|typeorm|inversify|tsyringe|typedi|mobx-react|routing-controllers)/;
/** Vue binds `methods`, Pinia `actions`. */
const BOUND_SECTIONS = /^(?:methods|actions|computed|getters|watch)$/;
/** `createClass` binds every method of a component and of its mixins. */
const REACT_SPEC_KEYS =
  /^(?:getInitialState|getDefaultProps|mixins|propTypes|component(?:Will|Did)[A-Z]\w+)$/;

/** True when a decorator or a framework may bind the method `name` of an object with this chain of prototypes. */
export function isBoundByFramework(chain: Possible, name: string, values: Values): boolean {
  return chain.some((link) => {
    const made = link.kind === 'prototype' ? link.of : link;
    if (made.kind === 'class') return isBoundInClass(made.node, name, values);
    if (made.kind === 'external') return /\bvue\b|bind|bound/i.test(made.path);
    if (made.kind === 'object')
      return made.node.type === 'ObjectExpression' && isBoundLiteral(made.node, values);
    const helper = made.kind === 'assembled' ? matchClassHelper(made.node) : undefined;
    if (!helper) return false;
    const isReact =
      /^create(?:React)?Class$/.test(calledNameOf(helper.call) ?? '') &&
      values.of(calleeOf(helper.call)).kind !== 'function';
    return isReact || isReactSpec(helper.members) || mayBindWhatItGets(helper.call, values, false);
  });
}

function isBoundInClass(node: ClassNode, name: string, values: Values): boolean {
  // A base class that we could not read may bind every method, as may a proxy that the constructor returns.
  const base = node.superClass;
  if (
    base &&
    values.possible(base).includes(UNKNOWN) &&
    !matchParameter(unwrap(base)) &&
    !bindsByHand(node)
  )
    return true;
  if (base && isCall(base) && /bind|bound/i.test(textOf(base))) return true;
  const constructor = constructorOf(node);
  if (
    constructor &&
    resultsOf(constructor).some((result) => unwrap(result).type !== 'ThisExpression')
  )
    return true;
  const members = node.body.body.filter((member) => keyOf(member) === name);
  const onClass = decoratorsOf(node).filter(
    (decorator) => !bindsByHand(node) || /bind|bound|component/i.test(textOf(decorator)),
  );
  return [...onClass, ...members.flatMap(decoratorsOf)].some((decorator) =>
    mayBindAsDecorator(decorator, values),
  );
}

/** Whoever writes `this.m.bind(this)`, or keeps an arrow in a field, has nothing that binds for them. */
const bindsByHand = memo((node: ClassNode): boolean => {
  const hasArrow = node.body.body.some(
    (each) => isField(each) && each.value?.type === 'ArrowFunctionExpression',
  );
  return hasArrow || /\bthis\.[\w$]+\.bind\(\s*this\s*\)/.test(textOf(node));
});

/** The users of libraries that bind a literal's methods often bind again at a use, but do not write `this.m = bind(…)`. */
const rebindsByHand = memo((literal: Node): boolean =>
  /\bthis\.([\w$]+) = (?:this\.\1\.bind\(|[\w.]*bind\(this\.\1\b)/.test(textOf(literal)),
);

function mayBindAsDecorator({ expression, parent }: TSESTree.Decorator, values: Values): boolean {
  const decorator = values.of(isCall(expression) ? expression.callee : expression);
  if (decorator.kind === 'external') return !PLAIN_DECORATORS.test(decorator.path);
  // One on a method may replace it with anything.
  const isOnClass = parent.type === 'ClassDeclaration' || parent.type === 'ClassExpression';
  return (
    decorator.kind !== 'function' ||
    !isOnClass ||
    /bind|bound|prototype|extends/i.test(textOf(decorator.node))
  );
}

function isReactSpec(literal: TSESTree.ObjectExpression): boolean {
  return literal.properties.some((property) => REACT_SPEC_KEYS.test(keyOf(property) ?? ''));
}

/** Only `createClass` gives a plain literal `props` together with the other marks of a component. */
const isReactMixin = memo((literal: TSESTree.ObjectExpression): boolean => {
  const inherits = (name: string): boolean =>
    !propertyOf(literal, name) && textOf(literal).includes(`this.${name}`);
  const marks = ['setState', 'forceUpdate', 'refs', 'isMounted', 'getDOMNode'];
  return (
    inherits('props') && (marks.some(inherits) || /\bfindDOMNode\)?\(this\)/.test(textOf(literal)))
  );
});

/** True for a function that stands in `methods`, `watch` or the like, whose framework calls it on the component. */
export function isInBoundSection(fn: Node): boolean {
  let property = fn.parent;
  // A watcher may be `{ handler() {} }`, and a computed value `{ get() {}, set() {} }`.
  if (
    property?.type === 'Property' &&
    /^(?:handler|get|set)$/.test(keyOf(property) ?? '') &&
    !isSection(property.parent)
  ) {
    property = property.parent.parent;
  }
  return property?.type === 'Property' && isSection(property.parent);
}

function isSection(use: Node): boolean {
  const parent = parentOf(use);
  const holder = parent?.type === 'SpreadElement' ? parentOf(parent.parent) : parent;
  return holder?.type === 'Property' && BOUND_SECTIONS.test(keyOf(holder) ?? '');
}

/** MobX-State-Tree binds what `model.actions((self) => ({ … }))` returns. */
function isOfStateTree(literal: Node): boolean {
  const maker = enclosingFunction(literal);
  return (
    !!maker &&
    matchMethodCall(parentOf(maker))?.name === 'actions' &&
    resultsOf(maker).map(unwrap).includes(literal)
  );
}

function isBoundLiteral(literal: TSESTree.ObjectExpression, values: Values): boolean {
  const name = targetOf(literal);
  const uses: Node[] = [
    literal,
    ...((name?.type === 'Identifier' ? readsReachedBy(name) : undefined) ?? []),
  ];
  if (
    isReactSpec(literal) ||
    isReactMixin(literal) ||
    uses.some(isSection) ||
    isOfStateTree(literal)
  )
    return true;
  const call = parentOf(literal);
  return isCall(call) && !rebindsByHand(literal) && mayBindWhatItGets(call, values, true);
}

/** `createStore({ … })` */
function mayBindWhatItGets(
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  values: Values,
  ifUnknown: boolean,
): boolean {
  const callee = values.of(calleeOf(call));
  if (callee.kind === 'function') return /\.bind\(/.test(textOf(callee.node));
  return (
    ifUnknown &&
    callee.kind !== 'builtin' &&
    !/^(?:extend|assign|mixin)$/.test(calledNameOf(call) ?? '')
  );
}

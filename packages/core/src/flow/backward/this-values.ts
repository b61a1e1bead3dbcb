import { isInheritsCall, matchClassHelper } from '../../syntax/class-helpers.ts';
import { isEsModule, isStrict } from '../../syntax/dialect.ts';
import {
  invocationOf,
  invocationThrough,
  nameOf,
  targetOf,
  thisParameterOf,
  variableHolding,
} from '../../syntax/functions.ts';
import {
  calleeOf,
  dottedNameOf,
  helperNameOf,
  keyOf,
  matchMethodCall,
  methodCallOn,
} from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import {
  closest,
  enclosingFunction,
  isClass,
  isField,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { propertyWritesIn, type PropertyWrite } from '../../syntax/property-writes.ts';
import type { ThisOwner } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { rowsByName } from '../callees.ts';
import {
  ANYTHING,
  assembledValue,
  builtin,
  classValue,
  exportsValue,
  functionValue,
  GLOBAL,
  instanceOf,
  objectValue,
  primitive,
  union,
  type Possible,
  type Value,
} from '../value.ts';
import type { Values } from './values.ts';

const TAKES_THIS_ARGUMENT = /^(?:forEach|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?)$/;

/** What `this` is meant to be in `owner`. A method's is its own object, however it is called in fact. */
export function receiverIn(owner: ThisOwner, values: Values): Possible {
  if (owner.type === 'Program') {
    const source = sourceOf(owner);
    if (isEsModule(source)) return [primitive('undefined')];
    return [/\.c[jt]s$/i.test(source.path) ? exportsValue(source) : GLOBAL];
  }
  if (owner.type === 'StaticBlock' || isField(owner)) return receiverOfClassMember(owner);
  if (owner.parent.type === 'MethodDefinition') return receiverOfClassMember(owner.parent);
  const type = thisParameterOf(owner)?.typeAnnotation;
  const declared = type && values.annotated(type);
  if (declared && declared.some((value) => value.kind !== 'unknown')) return declared;

  const given = receiverGivenInPlace(owner, values);
  if (given) return given;
  if (isConstructorFunction(owner)) return [instanceOf(functionValue(owner))];
  const holders = holdersOfMethod(owner, values);
  return holders.length > 0
    ? union(holders.map((holder) => receiversOfMethodOn(holder, values)))
    : ANYTHING;
}

function receiverOfClassMember(member: Node): Possible {
  const home = closest(member, isClass);
  if (!home) return ANYTHING;
  const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
  return [isStatic ? classValue(home) : instanceOf(classValue(home))];
}

/** `function () {}.bind(x)`, `(function () {}).call(x)`, `list.map(function () {}, x)` and the plain IIFE. */
function receiverGivenInPlace(fn: FunctionNode, values: Values): Possible | undefined {
  const invocation = invocationThrough(fn);
  if (invocation?.call.type === 'NewExpression') return [instanceOf(functionValue(fn))];
  if (invocation)
    return invocation.receiver
      ? values.possible(invocation.receiver)
      : [isStrict(fn) ? primitive('undefined') : GLOBAL];
  // `Base.extend(function () { … }, { … })` takes the function for its constructor.
  const helper = matchClassHelper(parentOf(fn));
  if (helper) return [instanceOf(assembledValue(helper.call))];
  const bind = methodCallOn(fn);
  if (bind?.name === 'bind')
    return bind.call.arguments[0] && values.possible(bind.call.arguments[0]);
  const visit = matchMethodCall(parentOf(fn));
  const [callback, receiver] = visit?.call.arguments ?? [];
  return visit && receiver && callback === rewrap(fn) && TAKES_THIS_ARGUMENT.test(visit.name)
    ? values.possible(receiver)
    : undefined;
}

const constructedNamesIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const withPrototype = source
    .nodes('MemberExpression')
    .filter((each) => keyOf(each) === 'prototype');
  const calls = /classCallCheck|inherit/.test(source.text) ? source.nodes('CallExpression') : [];
  const helped = calls.flatMap((call) =>
    isInheritsCall(call)
      ? call.arguments
      : helperNameOf(call) === 'classCallCheck'
        ? (call.arguments[1] ?? [])
        : [],
  );
  const made = [
    ...source.nodes('NewExpression').map(calleeOf),
    ...withPrototype.map((each) => unwrap(each.object)),
    ...helped,
  ];
  return new Set(
    made.flatMap((node) =>
      node.type === 'Identifier' ? node.name : [keyOf(node), dottedNameOf(node)],
    ),
  );
});

/** True for a `function` that is meant for `new`: the file says so, or it has a capital and is nobody's method. */
export function isConstructorFunction(fn: FunctionNode): boolean {
  if (fn.type === 'ArrowFunctionExpression' || fn.async || fn.generator) return false;
  const { parent } = fn;
  if (
    parent.type === 'MethodDefinition' ||
    (parent.type === 'Property' && (parent.method || parent.kind !== 'init'))
  )
    return false;
  const name = nameOf(fn);
  if (name === undefined) return false;
  const target = parent.type === 'AssignmentExpression' ? (dottedNameOf(parent.left) ?? '') : '';
  // `var Parser = module.exports = function () {}`
  if (
    /^(?:module\.)?exports\b/.test(target) &&
    /^[A-Z]/.test(dottedNameOf(targetOf(parent) ?? parent) ?? '')
  )
    return true;
  if (target === 'module.exports') return /^[A-Z]/.test(fn.id?.name ?? '');
  const constructed = constructedNamesIn(sourceOf(fn));
  // A small letter needs the whole name: `new shapes.line()` says nothing about `pen.line`.
  if (constructed.has(name))
    return (
      /^[_$]*[A-Z]/.test(name) ||
      variableHolding(fn) !== undefined ||
      constructed.has(target) ||
      target === `window.${name}`
    );
  // `Shape$draw` and `Shape_draw` are how a method is named that is declared apart from its class. TypeScript makes
  // `_Shape_draw` of `#draw`.
  if (/^[A-Z]\w*[a-z\d][$_][a-z]|^_[A-Z]\w*_[a-z]/.test(name)) return false;
  return (
    /^[_$]*[A-Z]/.test(name) &&
    parent.type !== 'Property' &&
    !/(?:^this|\.prototype)\./.test(target)
  );
}

const writesByContent = memo((source: SourceFile) => {
  const { byName, computed } = propertyWritesIn(source);
  return groupBy<PropertyWrite, Node>(
    [...byName.values(), computed].flat(),
    ({ content }) => content.node && unwrap(content.node),
  );
});

/** The objects that `fn` is stored on, where it stands or by its name. */
export function holdersOfMethod(fn: FunctionNode, values: Values): Possible {
  const variable = variableHolding(fn);
  return union(
    [fn, ...(variable ? readsOf(variable) : [])].map((use) => holdersOfUse(use, values)),
  );
}

function holdersOfUse(use: Node, values: Values): Possible {
  const writes = writesByContent(sourceOf(use));
  const parent = parentOf(use);
  // A setter belongs where the getter of its descriptor does.
  const isSetter = parent?.type === 'Property' && keyOf(parent) === 'set';
  const getter = isSetter
    ? parent.parent.properties
        .filter((each) => each.type === 'Property')
        .find((each) => keyOf(each) === 'get')
    : undefined;
  const own = writes.get(use) ?? (getter && writes.get(getter.value));
  if (own) return union(own.map((write) => values.holdersOf(write)));
  if (isField(parent)) return receiverOfClassMember(parent);
  // `Queue.prototype.run = coroutine(function* () { … })`
  if (isFunction(use) && use.generator && parent?.type === 'CallExpression')
    return rowsByName(invocationOf(parent)).some(({ wraps }) => wraps)
      ? holdersOfUse(parent, values)
      : [];
  // `init: (() => { const scratch = []; return function () { … }; })()`
  const wrapper = functionReturning(use);
  const call = wrapper && invocationThrough(wrapper)?.call;
  if (call?.type === 'CallExpression') return holdersOfUse(call, values);
  if (
    parent?.type !== 'Property' ||
    parent.value !== rewrap(use) ||
    parent.parent.type !== 'ObjectExpression'
  )
    return [];
  return isDescriptor(parent.parent) ? ANYTHING : [objectValue(parent.parent)];
}

function functionReturning(result: Node): FunctionNode | undefined {
  const parent = parentOf(result);
  return parent?.type === 'ReturnStatement' ? enclosingFunction(parent) : undefined;
}

/** True for a property descriptor: one with a flag or a `key`, or one in a table such as `{ draw: { value: f } }`. */
export function isDescriptor({
  properties,
  parent,
}: TSESTree.ObjectExpression | TSESTree.ObjectPattern): boolean {
  const keys = properties.map((each) => keyOf(each) ?? '');
  if (!keys.every((key) => /^(?:key|value|get|set|enumerable|configurable|writable)$/.test(key)))
    return false;
  return (
    keys.some((key) => /ble$|^key$/.test(key)) ||
    (parent.type === 'Property' && keys.join() === 'value')
  );
}

/** The `this` of a method that is stored on `holder`. */
function receiversOfMethodOn(holder: Value, values: Values): Possible {
  if (holder.kind === 'prototype') return [instanceOf(holder.of)];
  if (holder.kind === 'builtin' && holder.path.endsWith('.prototype'))
    return [instanceOf(builtin(holder.path.slice(0, -'.prototype'.length)))];
  if (holder.kind === 'module') return ANYTHING;
  if (holder.kind !== 'object') return [holder];

  const helper = matchClassHelper(parentOf(holder.node));
  if (helper?.members === holder.node) return [instanceOf(assembledValue(helper.call))];
  const adopters = adoptersOf(holder, sourceOf(holder.node), values);
  return adopters.length > 0 ? adopters.map(instanceOf) : [holder];
}

const assignedPrototypesIn = memo((source: SourceFile) => {
  const { byName, mixins } = propertyWritesIn(source);
  const assigned = (byName.get('prototype') ?? []).flatMap(({ object, content }) =>
    content.node ? { object: content.node, constructor: object } : [],
  );
  const copied = mixins.flatMap(({ object, source: copiedFrom }) =>
    object.type === 'MemberExpression' && keyOf(object) === 'prototype'
      ? { object: copiedFrom, constructor: object.object }
      : [],
  );
  return [...assigned, ...copied];
});

/** The constructors that take `object` as their prototype, or copy it there. */
function adoptersOf(object: Value, source: SourceFile, values: Values): Possible {
  const adoptions =
    values.holders
      .of(assignedPrototypesIn(source), (each) => values.possible(each.object))
      .get(object) ?? [];
  return union(adoptions.map(({ constructor }) => values.possible(constructor)));
}

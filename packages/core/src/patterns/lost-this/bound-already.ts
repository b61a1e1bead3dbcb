import { withoutAssertion } from '../../syntax/class-helpers.ts';
import { parameterAt } from '../../syntax/functions.ts';
import {
  calledNameOf,
  calleeOf,
  dottedNameOf,
  helperNameOf,
  keyOf,
  matchMethodCall,
  stringOf,
} from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { contains, isCall, isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import type { PropertyWrite } from '../../syntax/property-writes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { writesTo } from '../../flow/backward/members.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import { homeOf, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { isBoundByFramework } from './auto-binding.ts';
import { isNamedIn } from './context.ts';

/** True when something other than a plain assignment may have put a bound copy into `holder[name]`. */
export function mayBeBound(
  holder: Value,
  name: string,
  values: Values,
  helpers: readonly string[],
): boolean {
  const chain = values.chainOf(holder);
  if (isBoundByFramework(chain, name, values)) return true;
  if (
    chain.some((link) =>
      writesTo(link, undefined, values).some((write) => mayBindKey(write, name, values)),
    )
  )
    return true;
  const files = new Set([...chain.flatMap((link) => homeOf(link) ?? []), values.entry]);
  if ([...files].some((file) => decoratedNamesIn(file).has(name))) return true;
  const isHolder = (value: Value): boolean =>
    chain.includes(value) ||
    chain.some(
      (link) =>
        link.kind === 'prototype' && (link.of === value || ('of' in value && value.of === link.of)),
    ) ||
    (value.kind === 'instance' &&
      values
        .chainOf(value)
        .some((link) => link.kind === 'prototype' && 'of' in holder && link.of === holder.of));
  return [...files].some((file) =>
    [...values.holders.of(handoversIn(file), ({ object }) => values.possible(object))].some(
      ([value, handovers]) =>
        isHolder(value) && handovers.some((handover) => mayBind(handover, name, values, helpers)),
    ),
  );
}

/** What compilers make of decorators. Each names the member in a string, somewhere among its arguments. */
const DECORATING_HELPERS =
  /(?:applyDecs\w*|apply_decs\w*|esDecorate|decorate(?:Class|Element)|ts_decorate)$/;

const decoratedNamesIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const calls = source
    .nodes('CallExpression')
    .filter((call) => DECORATING_HELPERS.test(calledNameOf(call) ?? ''));
  return new Set(calls.flatMap((call) => nodesWithin(call, 'Literal').map(stringOf)));
});

/** `this[key] = this[key].bind(this)` */
function mayBindKey({ site, content }: PropertyWrite, name: string, values: Values): boolean {
  const target = site.type === 'AssignmentExpression' ? unwrap(site.left) : undefined;
  const keys = target?.type === 'MemberExpression' ? values.stringsOf(target.property) : undefined;
  if (keys && !keys.includes(name)) return false;
  if (content.kind !== 'value') return true;
  return (
    isCall(unwrap(content.node)) ||
    values.possible(content.node).some(({ kind }) => kind === 'bound' || kind === 'function')
  );
}

/** An object that is given to a call which could change it, or that is asked to change itself. */
interface Handover {
  readonly call: TSESTree.CallExpression;
  readonly object: Node;
}

const handoversIn = memo((source: SourceFile): Handover[] =>
  source.nodes('CallExpression').flatMap((call) => {
    const method = matchMethodCall(call);
    const name = calledNameOf(call) ?? '';
    if (withoutAssertion(call) !== call) return [];
    if (
      method?.name === 'bind' &&
      method.object.type !== 'ThisExpression' &&
      !/^[_$]$/.test(dottedNameOf(method.object) ?? '')
    )
      return [];
    const isOnItself = method && /bind|proxy/i.test(name);
    // A binder takes its object first, or after the names, as in `bindAll(['open'], this)`. A compiled decorator takes it second.
    const mayComeSecond =
      helperNameOf(call) === 'decorate' ||
      BINDERS_OF_MANY.test(name) ||
      call.arguments[0]?.type === 'ArrayExpression';
    const given = call.arguments.slice(0, mayComeSecond ? 2 : 1);
    const objects = [...given, ...(isOnItself ? [method.object] : [])].map(withoutAssertion);
    const mayBeObject = (node: Node): boolean =>
      node.type === 'ThisExpression' ||
      node.type === 'Identifier' ||
      node.type === 'NewExpression' ||
      node.type === 'MemberExpression';
    const calledName =
      method && /^(?:call|apply)$/.test(name) ? (dottedNameOf(method.object) ?? '') : name;
    const isLikely = (node: Node): boolean =>
      node.type === 'ThisExpression' ||
      /bind|bound|proxy|spy|stub|mock|decorate|observable|auto/i.test(calledName) ||
      !method;
    return objects
      .filter((object) => mayBeObject(object) && isLikely(object))
      .map((object) => ({ call, object }));
  }),
);

const BINDING_NAMES = /bind|bound|proxyAll/i;
const BINDERS_OF_MANY = /bind(?:All|Methods|Functions)|autoBind/i;
const COMPILER_HELPERS =
  /^(?:classCallCheck|createClass|inherits\w*|extends|defineProperty|publicField|(?:classP|p)rivate\w+)$/;
const HARMLESS_HELPERS = /^(?:callSuper|possibleConstructorReturn|awaiter|generator|\$|jQuery)$/;

function mayBind(
  { call, object }: Handover,
  name: string,
  values: Values,
  helpers: readonly string[],
): boolean {
  if (isNamedIn(helpers, call)) return true;
  const helper = helperNameOf(call) ?? '';
  const others = call.arguments.filter((argument) => withoutAssertion(argument) !== object);
  if (
    /^(?:make(?:Auto)?|extend)Observable$|^decorate$/.test(helper) &&
    others[0]?.type !== 'ArrayExpression'
  )
    return isBoundByMobx(others, name);
  const listed = others
    .flatMap((each) => (each.type === 'ArrayExpression' ? each.elements : [each]))
    .flatMap((each) => stringOf(each) ?? []);
  if (listed.includes(name) && !others.some(isFunction)) return true;
  if (helper === 'decorate')
    return call.arguments.length === 2 && /bind|bound|vue/i.test(textOf(call));

  const callee = values.of(calleeOf(call));
  if (callee.kind === 'builtin' || COMPILER_HELPERS.test(helper) || HARMLESS_HELPERS.test(helper))
    return false;
  const listsOthers =
    listed.length > 0 &&
    others.every((each) => each.type === 'Literal' || each.type === 'ArrayExpression');
  if (callee.kind === 'function')
    return (
      !listsOthers &&
      bindsParameter(
        callee.node,
        call.arguments.findIndex((each) => withoutAssertion(each) === object),
        values,
        0,
      )
    );
  // `_.bind(f, this)` and `bindEvents(this, table)` bind something else.
  if (BINDING_NAMES.test(helper))
    return (
      !listsOthers && !others.some((each) => isFunction(each) || each.type === 'MemberExpression')
    );
  // What a constructor hands itself to, alone, may do anything to it.
  const owner = thisOwnerOf(call);
  const isInConstructor =
    isFunction(owner) && (keyOf(owner.parent) === 'constructor' || isConstructorFunction(owner));
  return (
    isInConstructor &&
    others.length === 0 &&
    calleeOf(call).type === 'Identifier' &&
    parentOf(call)?.type === 'ExpressionStatement'
  );
}

function isBoundByMobx(settings: readonly Node[], name: string): boolean {
  return settings.some((setting) => {
    if (unwrap(setting).type !== 'ObjectExpression')
      return setting.type === 'Identifier' && setting.name !== 'undefined';
    return nodesWithin(setting, 'Property').some((each) =>
      keyOf(each) === 'autoBind'
        ? textOf(each.value) !== 'false'
        : keyOf(each) === name && /bound/.test(textOf(each.value)),
    );
  });
}

/** True when `fn` stores functions on its parameter, or hands it to something that does. */
function bindsParameter(fn: Node, index: number, values: Values, depth: number): boolean {
  const parameter = isFunction(fn) && depth < 3 ? parameterAt(fn, index) : undefined;
  if (!parameter) return false;
  const storesFunctions = /\.(?:bind|apply|call)\(|=>|\b(?:bind|proxy|hitch)\(/.test(
    textOf(fn).slice(1),
  );
  return readsOf(parameter).some((read) => {
    const parent = parentOf(read);
    if (parent?.type === 'MemberExpression') {
      const write = parentOf(parent);
      const isWritten = write?.type === 'AssignmentExpression' && contains(write.left, parent);
      return (
        isWritten && storesFunctions && (parent.computed || values.of(write.right).kind === 'bound')
      );
    }
    if (parent?.type !== 'CallExpression' || unwrap(parent.arguments[0] ?? parent) !== read)
      return false;
    if (/^definePropert|^assign$/.test(calledNameOf(parent) ?? '')) return storesFunctions;
    if (matchMethodCall(parent)?.name === 'bind') return false;
    const callee = values.of(calleeOf(parent));
    return callee.kind === 'function'
      ? bindsParameter(callee.node, 0, values, depth + 1)
      : BINDING_NAMES.test(calledNameOf(parent) ?? '');
  });
}

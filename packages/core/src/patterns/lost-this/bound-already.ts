// Signs that a member holds a bound copy of its method, though no plain assignment says so.
import { writesTo } from '../../flow/backward/members.ts';
import { isConstructorFunction } from '../../flow/backward/this-values.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type UseOf } from '../../flow/use.ts';
import { homeOf, type Possible, type Value } from '../../flow/value.ts';
import { isDecoratingHelper } from '../../models/decorators.ts';
import { isCompilerHelper } from '../../models/libraries/compilers.ts';
import { ANY, type Row } from '../../models/row.ts';
import { bindsClass, bindsMethods, changesMembers, wrapsElement } from '../../models/vocabulary.ts';
import { withoutAssertion } from '../../syntax/class-helpers.ts';
import { invocationOf } from '../../syntax/functions.ts';
import {
  calledNameOf,
  calleeOf,
  helperNameOf,
  keyOf,
  matchMethodCall,
  stringOf,
} from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  isCall,
  isFunction,
  isNamed,
  type CallNode,
  type Node,
  type NodeType,
} from '../../syntax/nodes.ts';
import type { PropertyWrite } from '../../syntax/property-writes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { nodesWithin, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { mayBeBoundByFramework } from './auto-binding.ts';

export function mayBeBound(holder: Value, name: string, flow: Flow): boolean {
  const { values } = flow;
  const chain = values.chainOf(holder);
  if (mayBeBoundByFramework(chain, name, values)) return true;
  const computed = chain.flatMap((link) => writesTo(link, undefined, values));
  if (computed.some((write) => mayBindKey(write, name, values))) return true;
  const files = [...new Set([...chain.flatMap((link) => homeOf(link) ?? []), values.entry])];
  if (files.some((file) => decoratedNamesIn(file).has(name))) return true;
  return files.some((file) => {
    const handovers = values.holders.of(handoversIn(file), ({ object }) => values.possible(object));
    const made = [...handovers.keys()].filter((each) => 'of' in each);
    return [...chain, ...classesOf(chain), ...made].some(
      (value) =>
        handovers.has(value) &&
        standsFor(value, holder, chain, values) &&
        handovers.get(value)?.some((each) => mayBind(each, name, flow)),
    );
  });
}

function classesOf(links: Possible): Value[] {
  return links.flatMap((link) => (link.kind === 'prototype' ? link.of : []));
}

/** True for the holder, for a class or an object of its chain, and for an instance of an heir. */
function standsFor(value: Value, holder: Value, chain: Possible, values: Values): boolean {
  if (chain.includes(value) || classesOf(chain).includes('of' in value ? value.of : value))
    return true;
  return (
    value.kind === 'instance' &&
    'of' in holder &&
    classesOf(values.chainOf(value)).includes(holder.of)
  );
}

const decoratedNamesIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const calls = source
    .nodes('CallExpression')
    .filter((call) => isDecoratingHelper(calledNameOf(call) ?? ''));
  return new Set(calls.flatMap((call) => nodesWithin(call, 'Literal').map(stringOf)));
});

/** `this[key] = this[key].bind(this)` */
function mayBindKey({ site, content }: PropertyWrite, name: string, values: Values): boolean {
  const target = site.type === 'AssignmentExpression' ? unwrap(site.left) : undefined;
  const keys = target?.type === 'MemberExpression' ? values.stringsOf(target.property) : undefined;
  if (keys && !keys.includes(name)) return false;
  return content.kind !== 'value' || mayBeCopy(content.node, values);
}

function mayBeCopy(content: Node, values: Values): boolean {
  const isFunctionValue = ({ kind }: Value): boolean => kind === 'bound' || kind === 'function';
  return isCall(unwrap(content)) || values.possible(content).some(isFunctionValue);
}

/** An object that is given to a call which could change it, or that is asked to change itself. */
interface Handover {
  readonly call: CallNode;
  readonly object: Node;
}

const NAMES_OF_OBJECTS: ReadonlySet<NodeType> = new Set([
  'ThisExpression',
  'Identifier',
  'NewExpression',
  'MemberExpression',
] as const);

/** The name of the function itself, also in `bindNamed.call(me)` and `(0, _autoBind.default)(this)`. */
function binderNameOf(call: CallNode): string {
  const { callee } = invocationOf(call);
  const own = callee.type === 'Identifier' ? callee.name : keyOf(callee);
  return (own === undefined || own === 'default' ? helperNameOf(call) : own) ?? '';
}

const handoversIn = memo((source: SourceFile): Handover[] =>
  source.nodes('CallExpression').flatMap((call) => {
    const method = matchMethodCall(call);
    const name = binderNameOf(call);
    const isOfFunction = method?.name === 'bind' && method.object.type !== 'ThisExpression';
    if (isOfFunction || withoutAssertion(call) !== call) return [];
    const isBinder = bindsMethods(name) || changesMembers(name);
    // A binder takes its object first, or after the names, as in `bindAll(['open'], this)`. A compiled decorator takes it second.
    const mayComeSecond = isBinder || call.arguments[0]?.type === 'ArrayExpression';
    const given = call.arguments.slice(0, mayComeSecond ? 2 : 1);
    return [...given, ...(method && bindsMethods(name) ? [method.object] : [])]
      .map(withoutAssertion)
      .filter(
        ({ type }) =>
          type === 'ThisExpression' || (NAMES_OF_OBJECTS.has(type) && (isBinder || !method)),
      )
      .map((object) => ({ call, object }));
  }),
);

/** The strings among some arguments, and in the lists among them. */
export function namesListedIn(args: readonly Node[]): string[] {
  return args
    .flatMap((each): readonly (Node | null)[] =>
      each.type === 'ArrayExpression' ? each.elements : [each],
    )
    .flatMap((each) => stringOf(each) ?? []);
}

function mayBind({ call, object }: Handover, name: string, flow: Flow): boolean {
  const others = call.arguments.filter((argument) => withoutAssertion(argument) !== object);
  const listed = namesListedIn(others);
  if (listed.includes(name) && !others.some(isFunction)) return true;
  // A compiled decorator of a class.
  if (helperNameOf(call) === 'decorate' && others[0]?.type === 'ArrayExpression')
    return (
      others.length === 1 && nodesWithin(call, 'Identifier').some((each) => bindsClass(each.name))
    );
  const listsOthers =
    listed.length > 0 &&
    others.every(({ type }) => type === 'Literal' || type === 'ArrayExpression');
  if (listsOthers || isCompilerHelper(helperNameOf(call) ?? '')) return false;

  const { bodies, rows, isOpen } = flow.calleesOf(invocationOf(call));
  if (rows.some(({ item }) => bindsByRow(item, others, name))) return true;
  if (bodies.length > 0) return bindsInCallee({ call, object }, name, flow);
  if (!isOpen || rows.some(({ item }) => item.bindsIf)) return false;
  // `bindEvents(this, this.table)` binds something else.
  if (bindsMethods(binderNameOf(call)))
    return !others.some((each) => isFunction(each) || each.type === 'MemberExpression');
  return others.length === 0 && isSetUpBy(call, flow.values);
}

/** What a constructor hands itself to, alone, may do anything to it. */
function isSetUpBy(call: CallNode, values: Values): boolean {
  const around = thisOwnerOf(call);
  const callee = calleeOf(call);
  const isInConstructor =
    isFunction(around) && (keyOf(around.parent) === 'constructor' || isConstructorFunction(around));
  const isUnknown =
    callee.type === 'Identifier' &&
    !wrapsElement(callee.name) &&
    values.of(callee).kind !== 'builtin';
  return isInConstructor && isUnknown && parentOf(call)?.type === 'ExpressionStatement';
}

function bindsByRow({ binds = [], bindsIf }: Row, others: readonly Node[], name: string): boolean {
  if (!bindsIf) return binds.some(({ at }) => at.length === 2 && at[1] === ANY);
  return others.some((setting) => {
    if (unwrap(setting).type !== 'ObjectExpression')
      return setting.type === 'Identifier' && !isNamed(setting, 'undefined');
    return nodesWithin(setting, 'Property').some((property) => {
      const { value } = property;
      const key = keyOf(property);
      const isOff = value.type === 'Literal' && !value.value;
      return key === bindsIf.option ? !isOff : key === name && keyOf(value) === bindsIf.mark;
    });
  });
}

/** True when the callee stores functions on the object, or hands it to a binder. */
function bindsInCallee({ call, object }: Handover, name: string, flow: Flow): boolean {
  const isInside = ({ frames }: UseOf<'write' | 'pass'>): boolean =>
    frames[0]?.invocation.call === call;
  const mayBindAll = (use: UseOf<'write' | 'pass'>): boolean => {
    if (use.kind === 'pass')
      return (
        use.position === 0 &&
        bindsMethods(binderNameOf(use.site)) &&
        calledNameOf(use.site) !== 'bind' &&
        flow.calleesOf(use.invocation).bodies.length === 0
      );
    const { key, content, row } = use;
    if (key !== undefined && key !== name) return false;
    // `Object.defineProperty(object, key, { get() { … } })`, but no copy of data.
    const holdsFunction = (node: Node): boolean =>
      [
        ...nodesWithin(node, 'FunctionExpression'),
        ...nodesWithin(node, 'ArrowFunctionExpression'),
        ...nodesWithin(node, 'CallExpression'),
      ].length > 0;
    return !!content && (row ? holdsFunction(content) : mayBeCopy(content, flow.values));
  };
  return usesOfKind(flow.usesOf(object), 'write', 'pass').some(
    (use) => use.path.length === 0 && isInside(use) && mayBindAll(use),
  );
}

// What a call runs: a body in view; else a row; else nothing that we can see.
import { models, type Models } from '../models/lookup.ts';
import type { Argument, Row, Spot } from '../models/row.ts';
import { constructorOf, invocationOf, upToSpread, type Invocation } from '../syntax/functions.ts';
import { calleeOf, dottedNameOf, helperNameOf, keyOf } from '../syntax/keys.ts';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { weakest, type Basis, type Found } from './answer.ts';
import type { Values } from './backward/values.ts';
import { isNullish, UNKNOWN, type Possible, type Value } from './value.ts';

export interface Callees {
  readonly bodies: readonly Found<FunctionNode>[];
  readonly rows: readonly Found<Row>[];
  /** It may run code that neither a body nor a row accounts for. */
  readonly isOpen: boolean;
}

/** True for `f.bind(x)`. jQuery's `bind('click', f)` binds nothing. */
export function isBindCall(call: CallNode): boolean {
  const [first] = call.arguments;
  const isEvent =
    first?.type === 'Literal' ? first.value !== null : first?.type === 'TemplateLiteral';
  return call.type === 'CallExpression' && keyOf(calleeOf(call)) === 'bind' && !isEvent;
}

export function mayBeFunction(value: Value): boolean {
  if (value.kind === 'native') return value.type === 'Function';
  return !['object', 'instance', 'prototype', 'primitive', 'exports', 'namespace'].includes(
    value.kind,
  );
}

/** `invocationOf`, but for an object's own method named `call` or `apply`. */
export function invocationAt(call: CallNode, values: Values): Invocation {
  const invocation = invocationOf(call);
  const callee = unwrap(call.callee);
  if (invocation.callee === callee || callee.type !== 'MemberExpression') return invocation;
  if (values.possible(callee.object).some(mayBeFunction)) return invocation;
  return { call, callee, receiver: callee.object, ...upToSpread(call.arguments) };
}

/** `callee` stands for that of `invocation` where a caller has passed it in. `own` are the user's rows, which come first. */
export function calleesOf(
  invocation: Invocation,
  callee: Node,
  values: Values,
  own?: Models,
): Callees {
  const overriding = overridingRowsOf(invocation, own);
  if (overriding.length > 0)
    return { bodies: [], rows: withBasis(overriding, 'model'), isOpen: false };

  const { possible, basis } = values.explained(() => values.passedTo(callee));
  const bodies: Found<FunctionNode>[] = [];
  const rows: Found<Row>[] = [];
  let isOpen = false;
  for (const value of possible.filter((each) => !isNullish(each))) {
    const inView = bodiesOf(value, values);
    const modelled = inView ? [] : rowsOfValue(value, callee, values.throughCallers);
    bodies.push(...withBasis(inView ?? [], basis));
    rows.push(...withBasis(modelled, weakest(basis, 'model')));
    isOpen ||= !inView && modelled.length === 0;
  }
  const mayBeAnything =
    isOpen && rows.length === 0 && possible.some(({ kind }) => kind !== 'builtin');
  if (mayBeAnything) rows.push(...withBasis(rowsByName(invocation), 'guess'));
  return { bodies, rows, isOpen: isOpen || rows.some(({ item }) => item.isPartial) };
}

function withBasis<Item>(items: readonly Item[], basis: Basis): Found<Item>[] {
  return items.map((item) => ({ item, basis }));
}

function nameCalledBy({ callee }: Invocation): string | undefined {
  const last = callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee;
  return last?.type === 'Identifier' ? last.name : last && keyOf(last);
}

function overridingRowsOf(invocation: Invocation, own: Models | undefined): readonly Row[] {
  const names = new Set([nameCalledBy(invocation), dottedNameOf(invocation.callee)]);
  const given = [...names].flatMap((name) =>
    name === undefined ? [] : (own?.byName.get(name) ?? []),
  );
  return given.length > 0 ? given : models().byHelper.get(helperNameOf(invocation.call) ?? '');
}

/** Nothing when the code of `callee` is not in view. A class with no constructor runs that of its base. */
function bodiesOf(callee: Value, values: Values): FunctionNode[] | undefined {
  if (callee.kind === 'function') return [callee.node];
  if (callee.kind === 'bound') {
    const bind = calleeOf(callee.node);
    const isWhole = bind.type === 'MemberExpression' && callee.node.arguments.length <= 1;
    const target = isWhole ? values.of(bind.object) : UNKNOWN;
    return target.kind === 'function' ? [target.node] : undefined;
  }
  if (callee.kind !== 'class') return undefined;
  for (const link of values.chainOf(callee)) {
    if (link.kind === 'function') return [link.node];
    if (link.kind !== 'class') break;
    const constructor = constructorOf(link.node);
    if (constructor || !link.node.superClass) return constructor ? [constructor] : [];
  }
  return undefined;
}

/** The rows for a function of the platform or of a library, by where it comes from. */
export function rowsOfValue(value: Value, callee: Node, values: Values): readonly Row[] {
  const { byPath } = models();
  if (value.kind === 'builtin') return byPath.get(value.path);
  if (value.kind === 'external') return byPath.get(models().canonical(value.path));
  const key = value === UNKNOWN && callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  if (key === undefined || callee.type !== 'MemberExpression') return [];
  return libraryTypesOf(values.possible(callee.object), values).flatMap((type) =>
    byPath.get(`${type}.prototype.${key}`),
  );
}

/** The classes of libraries that some objects are instances of, as the rows name them. */
export function libraryTypesOf(objects: Possible, values: Values): string[] {
  return objects
    .flatMap((object) => (object.kind === 'instance' ? values.chainOf(object) : []))
    .flatMap((link) =>
      link.kind === 'prototype' && link.of.kind === 'external'
        ? models().canonical(link.of.path)
        : [],
    );
}

export function rowsByName(invocation: Invocation): readonly Row[] {
  const name = nameCalledBy(invocation);
  if (name === undefined) return [];
  // A parameter that is called `$` or `_` is most likely the library of that name.
  const spelled = dottedNameOf(invocation.callee) ?? '';
  const path = models().canonical(spelled);
  const ofLibrary = models().isLibrary(spelled) ? models().byPath.get(path) : [];
  if (ofLibrary.length > 0) return ofLibrary;
  const asMethod = invocation.callee.type === 'MemberExpression' ? models().byMethod.get(name) : [];
  return asMethod.length > 0 ? asMethod : models().byName.get(name);
}

export function isAtPosition(argument: Argument, index: number, { args }: Invocation): boolean {
  if (argument === 'last') return index === args.length - 1;
  return typeof argument === 'number' ? index === argument : index >= argument.from;
}

/** The expressions of a call that a spot starts at. */
export function nodesAt([root]: Spot, invocation: Invocation): Node[] {
  if (root === 'result') return [invocation.call];
  if (root === 'this') return invocation.receiver ? [invocation.receiver] : [];
  return invocation.args.filter((_, index) => isAtPosition(root, index, invocation));
}

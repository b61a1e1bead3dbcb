// The rows of the models, read backward: what a call gives, and what it passes to a callback.
import {
  AWAITED,
  ENTRY,
  ENTRY_KEY,
  ITEM,
  parameterIndexOf,
  type Row,
  type Spot,
} from '../../models/row.ts';
import { invocationOf, type Invocation } from '../../syntax/functions.ts';
import { isCall, type CallNode, type FunctionNode } from '../../syntax/nodes.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import { isAtPosition, nodesAt, rowsByName, rowsOfValue } from '../callees.ts';
import { pathBehind, type Path } from '../paths.ts';
import type { UseOf } from '../use.ts';
import {
  ANYTHING,
  external,
  instanceOf,
  isNullish,
  native,
  orElse,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
  type Value,
} from '../value.ts';
import type { Values } from './values.ts';

/** What is left of a spot behind the place that is asked about. Nothing for a spot elsewhere. */
type Behind = (spot: Spot) => Path | undefined;

/** What a modelled call returns. Nothing when the rows do not say. */
export function valuesOfResult(
  rows: readonly Row[],
  invocation: Invocation,
  values: Values,
  within: Path = [],
): Possible | undefined {
  const behind: Behind = ([root, ...keys]) =>
    root === 'result' ? pathBehind(within, keys) : undefined;
  const all = rows.flatMap((row) => {
    const given = valuesGiven(row, behind, invocation, values, within);
    return given ? [given] : [];
  });
  return all.length > 0 ? values.restingOn('model', union(all)) : undefined;
}

/** What lies at `path` within the container that a modelled call has made. */
export function valuesWithinResult(call: CallNode, path: Path, values: Values): Possible {
  const invocation = invocationOf(call);
  const rows = values
    .possible(invocation.callee)
    .flatMap((callee) => rowsOfValue(callee, invocation.callee, values));
  return valuesOfResult(rows, invocation, values, path) ?? ANYTHING;
}

/** What a model passes to a callback that stands in its call. Nothing when no row says. */
export function valuesPassedByModel(
  fn: FunctionNode,
  index: number,
  values: Values,
): Possible | undefined {
  const call = parentOf(fn);
  const invocation = isCall(call) ? invocationOf(call) : undefined;
  const position = invocation?.args.indexOf(rewrap(fn)) ?? -1;
  if (!invocation || position < 0) return undefined;
  const passedBy = (rows: readonly Row[]): Possible =>
    rows.length > 0
      ? union(rows.map((row) => valuesOfParameter(row, invocation, position, index, values)))
      : ANYTHING;
  const passedAs = (callee: Value): Possible => {
    const rows = rowsOfValue(callee, invocation.callee, values);
    if (rows.length > 0) return values.restingOn('model', passedBy(rows));
    const isUnseen = callee === UNKNOWN || callee.kind === 'external';
    return values.restingOn(
      'guess',
      passedBy(isUnseen ? rowsByName(invocation).filter(({ gives }) => gives) : []),
    );
  };
  const passed = union(
    values
      .possible(invocation.callee)
      .filter((each) => !isNullish(each))
      .map(passedAs),
  );
  return passed.some((value) => value !== UNKNOWN) ? passed : undefined;
}

/** The same for a callback that forward flow has followed to such a call. */
export function valuesPassedBy(
  { row, callback, site }: UseOf<'call'>,
  index: number,
  values: Values,
): Possible {
  const [position, ...keys] = callback?.at ?? [];
  if (!row || !isCall(site) || typeof position !== 'number' || keys.length > 0) return ANYTHING;
  return valuesOfParameter(row, invocationOf(site), position, index, values);
}

function valuesOfParameter(
  row: Row,
  invocation: Invocation,
  position: number,
  index: number,
  values: Values,
): Possible {
  const behind: Behind = ([root, key, ...keys]) => {
    const isThere =
      root !== 'this' && root !== 'result' && isAtPosition(root, position, invocation);
    return isThere && parameterIndexOf(key) === index ? keys : undefined;
  };
  const passed = valuesGiven(row, behind, invocation, values);
  return passed?.length ? passed : ANYTHING;
}

/** With `within`, the place is a part of the result, and may be a container itself. */
function valuesGiven(
  row: Row,
  behind: Behind,
  invocation: Invocation,
  values: Values,
  within?: Path,
): Possible | undefined {
  const gives = (row.gives ?? []).map(([to, type]) => ({ rest: behind(to), type }));
  const moves = (row.moves ?? []).map(([from, to]) => ({ rest: behind(to), from }));
  const moved = moves
    .filter(({ rest }) => rest?.length === 0)
    .map(({ from }) => valuesAt(from, invocation, values));
  const [inner] = within ? [...gives, ...moves].flatMap(({ rest }) => rest?.[0] ?? []) : [];
  const named = gives.find(({ rest }) => rest?.length === 0)?.type;
  // A call that returns one of its operands makes no container of its own.
  const type =
    named ?? (inner === undefined || moved.length > 0 ? undefined : containerWith(inner));
  if (type !== undefined)
    return [
      inner === undefined ? valueNamed(type) : native(type, invocation.call, within),
      ...(named ? union(moved) : []),
    ];
  if (row.instantiates && within?.length === 0)
    return instancesOf(valuesAt(row.instantiates, invocation, values));
  if (moved.length === 0) return undefined;
  return row.isState ? asState(union(moved), invocation, values) : union(moved);
}

function containerWith(key: string): string | undefined {
  if (key === AWAITED) return 'Promise';
  if (key === ENTRY || key === ENTRY_KEY) return 'Map';
  return key === ITEM || /^\d$/.test(key) ? 'Array' : undefined;
}

function valueNamed(type: string): Value {
  const value = valueOfType(type);
  return value === UNKNOWN ? instanceOf(external(type)) : value;
}

function valuesAt(spot: Spot, invocation: Invocation, values: Values): Possible {
  const [root, ...keys] = spot;
  const mayBeHidden =
    invocation.isOpenEnded &&
    root !== 'this' &&
    (typeof root !== 'number' || root >= invocation.args.length);
  const held = union([
    ...nodesAt(spot, invocation).map(values.possible),
    mayBeHidden ? ANYTHING : [],
  ]);
  return keys.reduce(
    (holders, key) =>
      values.member(
        holders.filter((each) => !isNullish(each)),
        key,
      ),
    held,
  );
}

function instancesOf(classes: Possible): Possible {
  return classes.map((each) => (each.kind === 'class' ? instanceOf(each) : UNKNOWN));
}

/** Only instances are kept: any other state is replaced too freely to be told from its first value. */
function asState(initial: Possible, { call }: Invocation, values: Values): Possible {
  const [type] = call.typeArguments?.params ?? [];
  // A function is called for the first value.
  const given = orElse(type ? ANYTHING : initial.filter(({ kind }) => kind !== 'function'), () =>
    type ? values.annotated(type) : ANYTHING,
  );
  return given.length > 0
    ? given.map((each) => (each.kind === 'instance' ? each : UNKNOWN))
    : ANYTHING;
}

// Makes a function once, for several uses that must agree on it.
import { replace } from '../../../edits/edit.ts';
import { isIdentifierName } from '../../../edits/names.ts';
import type { Flow } from '../../../flow/flow.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { firstSafe } from '../../../proof/judge.ts';
import { noRepair, obliged, propose, type Offer } from '../../../proof/repair.ts';
import { keyOf } from '../../../syntax/keys.ts';
import { isFunction, type Node } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { accessesOfKey } from '../../../syntax/reads.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { variableNamed } from '../../../syntax/scopes.ts';
import { nodesWithin, sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import { matchBoundAlready } from './bound-already.ts';
import { keepInVariable } from './keep-in-variable.ts';
import { waysToKeepOnThis } from './keep-on-this.ts';
import { isFixed } from './same-function.ts';
import {
  capitalized,
  isRemovedByCallback,
  NO_PLACE,
  withoutPrefix,
  type Manner,
  type Shared,
} from './shared-function.ts';
import { hasContextualTypes } from './types.ts';

/** Expressions that are all to become one function object. */
interface Sharing {
  /** The function to bind, as it is written at one of the uses. */
  readonly fn: Node;
  readonly receiver: Node | 'this';
  readonly uses: readonly Node[];
  readonly manner: Manner;
}

/** Binds once, so that adding and removing a listener name the same function. */
export function shareBoundFunction({ fn, receiver, uses, manner }: Sharing, flow: Flow): Offer {
  const key = fn.type === 'Identifier' ? fn.name : (keyOf(fn) ?? '');
  const plain = withoutPrefix(key);
  const isComputed = fn.type === 'MemberExpression' && fn.computed;
  if (!isIdentifierName(plain) || isComputed) return noRepair(NO_PLACE);
  if (receiver !== 'this' && !isFixed(receiver, flow.values)) return noRepair(NO_PLACE);
  const isThis =
    receiver === 'this' || receiver.type === 'Super' || isThisOrAlias(unwrap(receiver));
  const isOfThis = fn.type === 'MemberExpression' && isThisOrAlias(unwrap(fn.object));
  const method = isOfThis && isThis ? key : undefined;

  const binds = uses.filter((use) => use.type === 'CallExpression');
  const isBound = method !== undefined && binds.length > 0 && matchBoundAlready(fn, flow);
  if (isBound) {
    const edits = binds.map((call) =>
      replace(call, textOf(call.callee.type === 'MemberExpression' ? call.callee.object : fn)),
    );
    const title = `Drop the \`bind\`, since \`${key}\` is bound already`;
    return propose(title, edits, [curesNoExpectedError(...uses), isBound]);
  }

  // `log` and `_log` may both be repaired in one pass.
  const hasNamesake =
    key.startsWith('_') &&
    (accessesOfKey(sourceOf(fn), plain).length > 0 || variableNamed(plain, fn) !== undefined);
  const name = `${hasNamesake ? '_' : ''}bound${capitalized(plain)}`;
  const code = `${isOfThis ? `this.${key}` : textOf(fn)}.bind(${isThis ? 'this' : textOf(receiver)})`;
  const parts = isThis ? [fn] : [fn, receiver];
  const sample = isOfThis ? parts.slice(1) : parts;
  const shared = { code, sample, parts, name, uses, manner, method };
  return share(shared, isThis || isOfThis || parts.some(hasThis), flow);
}

function hasThis(node: Node): boolean {
  const owner = thisOwnerOf(node);
  return [...nodesWithin(node, 'ThisExpression'), ...nodesWithin(node, 'Super')].some(
    (self) => thisOwnerOf(self) === owner,
  );
}

/** The same for a function that is written out in one or more of the places. */
export function shareFunctionLiteral(
  uses: readonly [Node, ...Node[]],
  name: string,
  flow: Flow,
): Offer {
  const [first = uses[0]] = uses.filter(isFunction).toSorted((a, b) => a.range[0] - b.range[0]);
  if (isFunction(first) && hasContextualTypes(first))
    return noRepair('its parameters would lose their types');
  const source = sourceOf(first);
  const isOneLine =
    source.positionOf(first.range[0]).line === source.positionOf(first.range[1]).line;
  // Several lines keep their indentation only in a variable beside the call.
  const fitsBeside = isRemovedByCallback(uses) && !hasThis(first);
  if (!isOneLine && !fitsBeside) return noRepair(NO_PLACE);
  const shared: Shared = {
    code: textOf(first),
    sample: uses,
    parts: [],
    name,
    uses,
    manner: 'any',
  };
  return share(shared, hasThis(first), flow);
}

function share(shared: Shared, usesThis: boolean, flow: Flow): Offer {
  const { uses, manner } = shared;
  // A method that adds and removes in turn must find the same function on its next call.
  const fitsVariable =
    !usesThis || (new Set(uses.map(thisOwnerOf)).size === 1 && isRemovedByCallback(uses));
  const inVariable = (): Offer => keepInVariable(shared, flow.values) ?? noRepair(NO_PLACE);
  const ways = [
    ...(usesThis ? waysToKeepOnThis(shared, flow) : []),
    ...(fitsVariable && manner !== 'own name' ? [inVariable] : []),
  ];
  const offer = ways.length > 0 ? firstSafe(ways, flow) : noRepair(NO_PLACE);
  return obliged(offer, curesNoExpectedError(...uses));
}

import { takesOneArgument } from '../../../models/receivers.ts';
import { insertAfter, insertAt, insertBefore, replace, type Edit } from '../../../edits/edit.ts';
import { freshName } from '../../../edits/names.ts';
import {
  argumentTextOf,
  findToken,
  groupedRangeOf,
  hasCommentIn,
  nextTokenAt,
} from '../../../edits/tokens.ts';
import { isEs5 } from '../../../syntax/dialect.ts';
import { carrierOf } from '../../../syntax/reads.ts';
import { parametersOf } from '../../../syntax/functions.ts';
import { accessOn, callOf, dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import { enclosingFunction, type Node, type TSESTree } from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { argumentsUsesOf } from '../../../syntax/receivers.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { rewrap, unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { assuming, noRepair, safe, unsafe, type Repair } from '../../repair.ts';
import { bindDestructured } from './bind-destructured.ts';
import { assumptionOnBinding } from './bound-copies.ts';
import { isBeforeSuper } from './constructor-start.ts';
import type { LostMethod, Settings } from '../detached-method.ts';
import type { Fate } from '../fate.ts';
import { placeOfHiddenRemoval } from './hidden-removals.ts';
import { isAddedAgain } from './repeats.ts';
import { isFixed, isRepeatable, kinshipOf, twinsOf } from './same-function.ts';
import { shareBoundFunction } from './stable-function.ts';
import type { StrayUse } from '../stray-function.ts';

/** Gives a detached method its receiver back. */
export function bindMethod(lost: LostMethod, values: Values, settings: Settings): Repair {
  const { at, owner, fates, fate } = lost;
  if (!owner) return noRepair('no name for the object is left to bind it to');
  const isPrototype = (kind: string, path = ''): boolean =>
    kind === 'prototype' || path.endsWith('.prototype');
  if (
    owner.type !== 'Super' &&
    lost.holders.some((each) => isPrototype(each.kind, 'path' in each ? each.path : ''))
  ) {
    return noRepair(
      'it is taken from a prototype, and only you know the object that it is meant for',
    );
  }
  if (at.type === 'MemberExpression' && fate.site === accessOn(at)) return passReceiver(at, values);
  const direct = callDirectly(at);
  if (direct) return direct;
  if (fates.some(({ kind }) => kind === 'supplied'))
    return noRepair('it is also called with a receiver of its own, which binding would override');
  const doubt = assumptionOnBinding(lost, values, settings);
  const hidden = placeOfHiddenRemoval(lost, values);
  const refusal = noRepair(
    `the removal at ${hidden ?? ''} would not find a bound copy; bind it once, in the constructor`,
  );
  if (at.type !== 'MemberExpression')
    return hidden === undefined ? assuming(doubt, bindDestructured(at, owner, values)) : refusal;

  const { compared, passed } = twinsOf(at, values, settings);
  const stranger = compared.find((each) => kinshipOf(at, each) !== 'same');
  const share = (): Repair =>
    assuming(
      doubt ?? (stranger && `\`${textOf(stranger)}\` is taken from the same object`),
      shareBoundFunction({ fn: at, receiver: owner, uses: [...passed, ...compared] }, values),
    );
  if (hidden !== undefined) {
    // Only a copy that is kept under the method's own name is found there too.
    const repair = share();
    const keepsName =
      repair.kind !== 'none' && repair.edits.every(({ range }) => range[0] !== at.range[0]);
    return keepsName ? repair : refusal;
  }
  if (compared.length > 0 || isAddedAndRemoved(lost)) return share();
  const forwarding = forwardOneArgument(lost, at, values);
  if (forwarding) return forwarding;
  const inPlace = assuming(
    doubt,
    safe(`Bind \`${lost.name}\` to its object`, bindInPlace(at, values)),
  );
  if (!isAddedAgain(passed, owner, values, settings)) return inPlace;
  // A kept function has risks of its own, which are least where the object keeps its own method.
  const shared = isThisOrAlias(owner) ? share() : undefined;
  if (shared?.kind === 'safe')
    return { ...shared, title: `Bind \`${lost.name}\` to its object, once` };
  return assuming(`\`${lost.name}\` is added only once`, inPlace);
}

/** One expression that is evaluated once to add the listener and again to remove it: in a toggle, or as a method's result. */
function isAddedAndRemoved({ fate, fates }: LostMethod): boolean {
  const comparisons = fates.filter(({ kind }) => kind === 'compared');
  const isReturned = fates.some(
    ({ site }) =>
      site.parent?.type === 'ReturnStatement' || site.parent?.type === 'ArrowFunctionExpression',
  );
  return comparisons.some(({ site }) => isReturned || site === fate.site);
}

function receiverTextOf(owner: Node): string {
  return owner.type === 'Super' ? 'this' : argumentTextOf(owner);
}

function bindInPlace(at: TSESTree.MemberExpression, values: Values): Edit[] {
  if (isRepeatable(at.object, values))
    return [insertAfter(at, `.bind(${receiverTextOf(at.object)})`)];
  // The owner must be evaluated once, and here.
  const source = sourceOf(at);
  const name = freshName(at, 'owner');
  const [start, end] = groupedRangeOf(at.object);
  const isShortCircuited = at.parent.type === 'ChainExpression' && !at.optional;
  const access = source.text
    .slice(nextTokenAt(source, end), at.range[1])
    .replace(/^(?=[.[])\.?/, (dot) => (isShortCircuited ? '?.' : dot));
  const bound = `${name}${access}.bind(${name})`;
  const binder = isEs5(source)
    ? `(function (${name}) { return ${bound}; })(`
    : `((${name}) => ${bound})(`;
  return [
    insertAt(start, binder),
    {
      range: [end, at.range[1]],
      text: `${source.text.slice(end, nextTokenAt(source, end)).replace(/^\s+$/, '')})`,
    },
  ];
}

/** `(0, a.m)(x)` becomes `a.m(x)`. */
function callDirectly(at: Node): Repair | undefined {
  const { parent } = at;
  const name = dottedNameOf(at);
  if (parent?.type !== 'SequenceExpression' || name === undefined || !callOf(parent))
    return undefined;
  const range = groupedRangeOf(parent);
  const { text } = sourceOf(at);
  if (text.slice(...range).replace(/\s/g, '') !== `(0,${name})`) return undefined;
  const gap = /\w/.test(text.charAt(range[0] - 1)) ? ' ' : '';
  return safe(`Call \`${name}\` as a method`, [{ range, text: gap + name }]);
}

/** `a.m.call(null, x)` becomes `a.m.call(a, x)`. */
function passReceiver(at: TSESTree.MemberExpression, values: Values): Repair {
  const access = accessOn(at);
  const call = access && callOf(access);
  if (!call || !isRepeatable(at.object, values))
    return noRepair('its object would be evaluated twice');
  const [nothing] = call.arguments;
  const receiver = receiverTextOf(at.object);
  return safe(`Pass \`${receiver}\` as the receiver`, [
    nothing ? replace(nothing, receiver) : insertAt(call.range[1] - 1, receiver),
  ]);
}

/** `forEach(list.push)` would push the index and the array too. */
function forwardOneArgument(
  { method, fate, name }: LostMethod,
  at: TSESTree.MemberExpression,
  values: Values,
): Repair | undefined {
  if (fate.kind !== 'bare' || !fate.by?.visits) return undefined;
  if (
    method.kind === 'builtin'
      ? takesOneArgument(method.path)
      : method.kind !== 'function' || !takesOptionalSecond(method.node)
  )
    return undefined;
  const isDirect = rewrap(at) === fate.site && at.parent.type !== 'ChainExpression';
  if (!isDirect || !isFixed(at.object, values) || /^set/.test(name))
    return noRepair(`a bound \`${name}\` would also be given the index and the list`);
  const item = freshName(at, 'item');
  const [open, close] = isEs5(sourceOf(at))
    ? [`function (${item}) { return `, `; }${textOf(at).includes('this') ? '.bind(this)' : ''}`]
    : [`(${item}) => `, ''];
  const edits = [insertBefore(at, open), insertAfter(at, `(${item})${close}`)];
  const title = `Call \`${name}\` with each item alone`;
  if (rewrap(at) !== at)
    return noRepair(`a bound \`${name}\` would also be given the index and the list`);
  return method.kind === 'builtin'
    ? safe(title, edits)
    : unsafe(title, `\`${name}\` is not meant to get the index`, edits);
}

function takesOptionalSecond(fn: Parameters<typeof parametersOf>[0]): boolean {
  const [first, second] = parametersOf(fn);
  const isOptional =
    second?.type === 'AssignmentPattern' || (second?.type === 'Identifier' && second.optional);
  return (
    isOptional ||
    first?.type === 'RestElement' ||
    second?.type === 'RestElement' ||
    argumentsUsesOf(fn).length > 0
  );
}

/** Appends to an expression that may be the shorthand `{ name }`. */
function append(node: Node, text: string): Edit {
  const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
  return insertAfter(node, isShorthand ? `: ${textOf(node)}${text}` : text);
}

/** `helper()` becomes `helper.call(this)`, and `run(helper)` becomes `run(helper.bind(this))`. */
export function bindUse({ use, fate }: StrayUse, values: Values, settings: Settings): Repair {
  if (isBeforeSuper(use)) return noRepair('`this` does not exist before `super()` has returned');
  const call = callOf(use);
  if (call) return callOnThis(use, call);
  if (fate.site === accessOn(use)) return passThis(fate);
  const { compared, passed } = twinsOf(use, values, settings);
  if (compared.length > 0)
    return shareBoundFunction(
      { fn: use, receiver: 'this', uses: [...passed, ...compared] },
      values,
    );
  return safe(`Bind \`${use.name}\` to \`this\``, [append(use, '.bind(this)')]);
}

function callOnThis(use: Node, call: TSESTree.CallExpression): Repair {
  if (call.optional || call.typeArguments || call.callee !== use)
    return safe('Bind it to `this`', [insertAfter(use, '.bind(this)')]);
  const source = sourceOf(use);
  const open = findToken(source, use.range[1], '(') + 1;
  const separator =
    call.arguments.length === 0
      ? ''
      : /\s/.test(source.text.charAt(open)) || hasCommentIn(source, [open, open + 1])
        ? ','
        : ', ';
  return safe('Call it on `this`', [insertAfter(use, '.call'), insertAt(open, `this${separator}`)]);
}

function passThis({ site }: Fate): Repair {
  const call = callOf(site);
  if (!call) return noRepair(`\`${keyOf(site) ?? ''}\` is not called here`);
  const [nothing] = call.arguments;
  return safe('Pass `this` as the receiver', [
    nothing ? replace(nothing, 'this') : insertAt(call.range[1] - 1, 'this'),
  ]);
}

/** `fetch` becomes `fetch.bind(globalThis)`. */
export function bindGlobal(at: Node, name: string): Repair {
  const inner = unwrap(at);
  const global =
    inner.type === 'MemberExpression'
      ? textOf(inner.object)
      : isEs5(sourceOf(at))
        ? 'window'
        : 'globalThis';
  const repair = safe(`Bind \`${name}\` to \`${global}\``, [append(at, `.bind(${global})`)]);
  // A bare name throws where the function is missing; `window.fetch` does not, and may be tested later.
  const mayBeMissing =
    inner.type === 'MemberExpression' || carrierOf(at) !== at || !enclosingFunction(at);
  return assuming(mayBeMissing ? `\`${name}\` exists wherever this runs` : undefined, repair);
}

import { invocationOf } from '../../syntax/functions.ts';
import { calledNameOf, keyOf, propertyOf } from '../../syntax/keys.ts';
import { cached, memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Frames } from '../../flow/frames.ts';
import { namesOfKey, namesOfProperties, type KeyNames } from '../../flow/key-names.ts';
import { mayNameWriter } from '../../models/natives.ts';
import type { Values } from '../../flow/backward/values.ts';

type Key =
  | { readonly kind: 'fixed'; readonly name: string }
  | { readonly kind: 'computed'; readonly node: Node }
  /** Each key of another object. */
  | { readonly kind: 'copied'; readonly node: Node };

/** A place that changes an object, whichever object that is. */
export interface Write {
  readonly action: 'assign' | 'accessor' | 'define' | 'delete' | 'relink';
  readonly object: Node;
  readonly key: Key;
  /** The assignment, the `delete` or the call. */
  readonly site: Node;
  /** The member access, the key, or the callee: the few tokens that show the write. */
  readonly at: Node;
  /** What is stored; for `define`, the descriptor. */
  readonly value?: Node | undefined;
  /** The property of the literal that the call copies from. */
  readonly property?: TSESTree.Property;
}

interface Writer {
  readonly action: Write['action'];
  /** What follows the object among the arguments. */
  readonly takes: 'key' | 'tables' | 'parent';
}

const COPIER: Writer = { action: 'assign', takes: 'tables' };
const WRITERS: ReadonlyMap<string, Writer> = new Map([
  ['Object.assign', COPIER],
  ['Object.defineProperties', { action: 'define', takes: 'tables' }],
  ['Object.defineProperty', { action: 'define', takes: 'key' }],
  ['Object.setPrototypeOf', { action: 'relink', takes: 'parent' }],
  ['Reflect.defineProperty', { action: 'define', takes: 'key' }],
  ['Reflect.deleteProperty', { action: 'delete', takes: 'key' }],
  ['Reflect.set', { action: 'assign', takes: 'key' }],
  ['Reflect.setPrototypeOf', { action: 'relink', takes: 'parent' }],
]);

const PARENT: Key = { kind: 'fixed', name: '__proto__' };

export function isAccessorDefiner(name: string | undefined): boolean {
  return name === '__defineGetter__' || name === '__defineSetter__';
}

function keyOfMember(member: TSESTree.MemberExpression | TSESTree.Property): Key {
  const name = keyOf(member);
  return name === undefined
    ? { kind: 'computed', node: member.type === 'Property' ? member.key : member.property }
    : { kind: 'fixed', name };
}

function writeThrough(access: TSESTree.MemberExpression): Write[] {
  const site = parentOf(access);
  if (!site || (!isDeleted(access) && !isWriteTarget(access))) return [];
  const action = isDeleted(access) ? 'delete' : keyOf(access) === '__proto__' ? 'relink' : 'assign';
  const value = site.type === 'AssignmentExpression' ? site.right : undefined;
  return [{ action, object: access.object, key: keyOfMember(access), site, at: access, value }];
}

function writerCalledBy(
  call: TSESTree.CallExpression,
  callee: Node,
  values: Values,
): Writer | undefined {
  // Of a method, only the name says whether it is worth a look; a variable may be an alias of any name.
  if (callee.type !== 'Identifier' && !mayNameWriter(keyOf(callee))) return undefined;
  const called = values.of(callee);
  if (called.kind === 'builtin') return WRITERS.get(called.path);
  // A library's `merge(a, b)` may return a copy, but then its result is used.
  return called.kind !== 'function' &&
    isCopyingCall(call) &&
    parentOf(call)?.type === 'ExpressionStatement'
    ? COPIER
    : undefined;
}

function changesByCall(site: TSESTree.CallExpression, values: Values): Write[] {
  const { callee, receiver, args } = invocationOf(site);
  const [first, second, third, fourth] = args;
  const spread = site.arguments.find((each) => each.type === 'SpreadElement');
  if (first && spread && writerCalledBy(site, callee, values) === COPIER) {
    return [
      { action: 'assign', object: first, key: { kind: 'copied', node: spread }, site, at: callee },
    ];
  }
  if (!first || !second) return [];
  if (receiver && isAccessorDefiner(keyOf(callee))) {
    return [
      {
        action: 'accessor',
        object: receiver,
        key: { kind: 'computed', node: first },
        site,
        at: callee,
        value: second,
      },
    ];
  }
  const writer = writerCalledBy(site, callee, values);
  if (!writer) return [];
  const { action, takes } = writer;
  if (takes === 'parent')
    return [{ action, object: first, key: PARENT, site, at: callee, value: second }];
  // `Reflect.set(proto, key, value, receiver)` stores on the receiver.
  if (takes === 'key')
    return [
      {
        action,
        object: fourth ?? first,
        key: { kind: 'computed', node: second },
        site,
        at: second,
        value: third,
      },
    ];

  // jQuery's `extend(true, a, b)` starts with a flag.
  const [object = first, ...tables] =
    first.type === 'Literal' && calledNameOf(site) === 'extend' ? args.slice(1) : args;
  return tables.map(unwrap).flatMap((table): Write[] => {
    const copyOf = (node: Node): Write => ({
      action,
      object,
      key: { kind: 'copied', node },
      site,
      at: node.type === 'Identifier' ? node : callee,
    });
    if (table.type !== 'ObjectExpression') return [copyOf(table)];
    return table.properties.map((property) =>
      property.type === 'Property'
        ? {
            action,
            object,
            key: keyOfMember(property),
            site,
            at: property.key,
            value: property.value,
            property,
          }
        : copyOf(property.argument),
    );
  });
}

const writesBySource = memo((values: Values) =>
  cached((source: SourceFile): Write[] => [
    ...source.nodes('MemberExpression').flatMap(writeThrough),
    ...source.nodes('CallExpression').flatMap((call) => changesByCall(call, values)),
  ]),
);

export function writesIn(source: SourceFile, values: Values): readonly Write[] {
  return writesBySource(values)(source);
}

export function namesWrittenBy({ key }: Write, frames: Frames, values: Values): KeyNames {
  if (key.kind === 'fixed') return [key.name];
  return (key.kind === 'copied' ? namesOfProperties : namesOfKey)(key.node, frames, values);
}

/** True when a new property that `write` makes is known to show in `for…in`. */
export function isEnumerable({ action, value }: Write): boolean {
  if (action !== 'define') return true;
  const flag = value && propertyOf(pastConstants(value), 'enumerable')?.value;
  return flag?.type === 'Literal'
    ? Boolean(flag.value)
    : flag?.type === 'UnaryExpression' && flag.argument.type === 'Literal' && !flag.argument.value;
}

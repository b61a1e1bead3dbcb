import { isBuiltinConstructor } from '../models/platform.ts';
import { memo } from '../syntax/memo.ts';
import {
  isCall,
  type CallNode,
  type ClassNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';

export type PrimitiveType =
  'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'undefined' | 'null';

/** What an expression holds. Values are interned: two that stand for the same thing are `===`. */
export type Value =
  | { readonly kind: 'unknown' }
  /** `text` is the content of a string literal. */
  | { readonly kind: 'primitive'; readonly type: PrimitiveType; readonly text?: string }
  | { readonly kind: 'function'; readonly node: FunctionNode }
  | { readonly kind: 'class'; readonly node: ClassNode }
  /** The class that a helper makes of a literal: `Base.extend({ … })`. */
  | { readonly kind: 'assembled'; readonly node: CallNode }
  /** The result of `f.bind(…)`. */
  | { readonly kind: 'bound'; readonly node: TSESTree.CallExpression }
  /** A literal, or the result of `Object.create(…)`. */
  | { readonly kind: 'object'; readonly node: TSESTree.ObjectExpression | TSESTree.CallExpression }
  /** Any instance of a constructor that is not built in. */
  | { readonly kind: 'instance'; readonly of: Value }
  | { readonly kind: 'prototype'; readonly of: Value }
  /** A part of the platform, by its path in the table: `Array`, `Array.prototype`, `Array.prototype.map`, `setTimeout`. */
  | { readonly kind: 'builtin'; readonly path: string }
  /**
   * An instance of a built-in constructor. `origin` is the expression or annotation that it comes
   * from, and `within` leads to it where it is only a part of that: a pair of `Object.entries`.
   */
  | {
      readonly kind: 'native';
      readonly type: string;
      readonly origin?: Node;
      readonly within?: readonly string[];
    }
  | { readonly kind: 'proxy'; readonly node: TSESTree.NewExpression }
  /** CommonJS's `module`, its first `exports`, and an ES module's namespace. */
  | { readonly kind: 'module' | 'exports' | 'namespace'; readonly source: SourceFile }
  /** TypeScript's `namespace`, by its first block. */
  | { readonly kind: 'scope'; readonly node: TSESTree.TSModuleDeclaration }
  /** Something out of view that has a name: `jQuery.fn` for a global, `module:react.Component` for a package. */
  | { readonly kind: 'external'; readonly path: string };

/** Everything that an expression may hold. It includes `UNKNOWN` unless the list is complete. */
export type Possible = readonly Value[];

export const UNKNOWN: Value = { kind: 'unknown' };
export const ANYTHING: Possible = [UNKNOWN];

function internedBy<Key extends string>(create: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? create(key);
    known.set(key, value);
    return value;
  };
}

export const primitive = internedBy((type: PrimitiveType) => ({ kind: 'primitive', type }));
export const builtin = internedBy((path: string) => ({ kind: 'builtin', path }));
export const external = internedBy((path: string) => ({ kind: 'external', path }));
export const functionValue = memo((node: FunctionNode): Value => ({ kind: 'function', node }));
export const classValue = memo((node: ClassNode): Value => ({ kind: 'class', node }));
export const assembledValue = memo((node: CallNode): Value => ({ kind: 'assembled', node }));
export const boundValue = memo((node: TSESTree.CallExpression): Value => ({ kind: 'bound', node }));
export const objectValue = memo(
  (node: TSESTree.ObjectExpression | TSESTree.CallExpression): Value => ({ kind: 'object', node }),
);
export const proxyValue = memo((node: TSESTree.NewExpression): Value => ({ kind: 'proxy', node }));
export const scopeValue = memo((node: TSESTree.TSModuleDeclaration): Value => ({
  kind: 'scope',
  node,
}));
export const moduleValue = memo((source: SourceFile): Value => ({ kind: 'module', source }));
export const exportsValue = memo((source: SourceFile): Value => ({ kind: 'exports', source }));
export const namespaceValue = memo((source: SourceFile): Value => ({ kind: 'namespace', source }));

export const GLOBAL = builtin('globalThis');

const anyNative = internedBy((type: string) => ({ kind: 'native', type }));
const nativesFrom = memo((origin: Node) =>
  internedBy((name: string) => {
    const [type = '', ...within] = name.split(' ');
    return { kind: 'native', type, origin, within };
  }),
);

export function native(type: string, origin?: Node, within: readonly string[] = []): Value {
  return origin ? nativesFrom(origin)([type, ...within].join(' ')) : anyNative(type);
}

function isConstructorLike({ kind }: Value): boolean {
  return kind === 'function' || kind === 'class' || kind === 'assembled' || kind === 'external';
}

export const instanceOf = memo((of: Value): Value => {
  if (of.kind === 'builtin') return isBuiltinConstructor(of.path) ? native(of.path) : UNKNOWN;
  return isConstructorLike(of) ? { kind: 'instance', of } : UNKNOWN;
});

/** The object in `of.prototype`. */
export const prototypeFor = memo((of: Value): Value => {
  if (of.kind === 'builtin')
    return isBuiltinConstructor(of.path) ? builtin(`${of.path}.prototype`) : UNKNOWN;
  return isConstructorLike(of) ? { kind: 'prototype', of } : UNKNOWN;
});

export function isNullish(value: Value): boolean {
  return value.kind === 'primitive' && (value.type === 'undefined' || value.type === 'null');
}

export function isBuiltin(value: Value, ...paths: string[]): boolean {
  return value.kind === 'builtin' && paths.includes(value.path);
}

/** The value for a type of the built-ins table. */
export function valueOfType(type: string): Value {
  if (type === 'string' || type === 'number' || type === 'boolean' || type === 'symbol')
    return primitive(type);
  return isBuiltinConstructor(type) ? native(type) : UNKNOWN;
}

/** The built-in constructor whose methods a primitive or native value has. */
export function nativeTypeOf(value: Value): string | undefined {
  if (value.kind === 'native') return value.type;
  if (value.kind !== 'primitive' || isNullish(value)) return undefined;
  return value.type === 'bigint'
    ? 'BigInt'
    : value.type.charAt(0).toUpperCase() + value.type.slice(1);
}

/** The node that makes `value`, or makes its constructor. */
export function nodeOf(value: Value): Node | undefined {
  if (value.kind === 'instance' || value.kind === 'prototype') return nodeOf(value.of);
  if (value.kind === 'native') return value.origin;
  return 'node' in value ? value.node : undefined;
}

/** The file that makes `value`. */
export function homeOf(value: Value): SourceFile | undefined {
  if ('source' in value) return value.source;
  const node = nodeOf(value);
  return node && sourceOf(node);
}

/** Past this many, a list of values tells a rule nothing and only costs time. */
const MOST_VALUES = 24;

export function union(lists: readonly Possible[]): Possible {
  const only = lists.length === 1 ? lists[0] : undefined;
  if (only && only.length <= 1) return only;
  const all: Value[] = [];
  for (const list of lists) {
    for (const value of list)
      if (!all.includes(value) && all.push(value) > MOST_VALUES) return ANYTHING;
  }
  return all;
}

/** The one value that all of `possible` agree on, `null` and `undefined` aside. Strings agree, as do natives of one type. */
export function agreed(possible: Possible): Value {
  if (possible.length <= 1) return possible[0] ?? UNKNOWN;
  const present = possible.filter((value) => !isNullish(value));
  const [first = UNKNOWN, ...rest] = present.length > 0 ? present : possible;
  if (rest.every((value) => value === first)) return first;
  if (first.kind !== 'primitive' && first.kind !== 'native') return UNKNOWN;
  if (
    !rest.every(
      (value) => value.kind === first.kind && 'type' in value && value.type === first.type,
    )
  )
    return UNKNOWN;
  return first.kind === 'primitive' ? primitive(first.type) : native(first.type);
}

/** `possible`, with what `fallback` gives in the place of its unknown part. */
export function orElse(possible: Possible, fallback: () => Possible): Possible {
  if (!possible.includes(UNKNOWN)) return possible;
  return union([possible.filter((value) => value !== UNKNOWN), fallback()]);
}

/** The one expression or declaration whose value this is. All instances of a class are one value, and have none. */
export function allocationOf(value: Value): Node | undefined {
  if (value.kind === 'scope') return undefined;
  if (value.kind !== 'native') return 'node' in value ? value.node : undefined;
  const { origin, within = [] } = value;
  const isMade = origin?.type === 'ArrayExpression' || isCall(origin);
  return isMade && within.length === 0 ? origin : undefined;
}

import { calleeOf, dottedNameOf, helperNameOf, keyOf, propertyOf, stringOf } from './keys.ts';
import { groupBy, memo } from './memo.ts';
import type { Node, TSESTree } from './nodes.ts';
import type { SourceFile } from './source-file.ts';
import { unwrap } from './wrappers.ts';

/** What a property was given: a value, a getter function, or something that cannot be read off the code. */
export type Content =
  | { readonly kind: 'value' | 'getter'; readonly node: Node }
  | { readonly kind: 'opaque'; readonly node?: undefined };

/** A place that gives an existing object a property. */
export interface PropertyWrite {
  /** The assignment, the call, or the property of a literal that a call copies. */
  readonly site: Node;
  readonly object: Node;
  /** The write lands on `object.prototype`, as with Babel's `_createClass`. */
  readonly isOnPrototype?: boolean;
  /** Absent when the key is computed. */
  readonly name: string | undefined;
  readonly content: Content;
}

/** `Object.assign(object, source)`, or a library's twin of it, where `source` is no literal. */
export interface Mixin {
  readonly site: TSESTree.CallExpression;
  readonly object: Node;
  readonly source: Node;
}

export interface PropertyWrites {
  readonly byName: ReadonlyMap<string, readonly PropertyWrite[]>;
  readonly computed: readonly PropertyWrite[];
  readonly mixins: readonly Mixin[];
}

const OPAQUE: Content = { kind: 'opaque' };
const COPYING_HELPERS = new Set(['assign', 'assignIn', 'extend', 'mixin', 'merge']);

export function contentOfProperty(property: TSESTree.Property): Content {
  if (property.kind === 'set') return OPAQUE;
  return { kind: property.kind === 'get' ? 'getter' : 'value', node: property.value };
}

export function contentOfDescriptor(descriptor: Node | undefined): Content {
  const value = propertyOf(descriptor, 'value');
  if (value) return { kind: 'value', node: value.value };
  const getter = propertyOf(descriptor, 'get');
  return getter ? { kind: 'getter', node: getter.value } : OPAQUE;
}

function propertiesOf(node: Node | undefined): TSESTree.Property[] {
  const literal = node && unwrap(node);
  return literal?.type === 'ObjectExpression'
    ? literal.properties.filter((each) => each.type === 'Property')
    : [];
}

/** True for `Object.assign(a, b)`, `_.extend(a, b)` and the like, which fill `a` and return it. */
export function isCopyingCall(call: TSESTree.CallExpression): boolean {
  if (call.arguments.length < 2 || !COPYING_HELPERS.has(helperNameOf(call) ?? '')) return false;
  // `Base.extend(members, statics)` and `Base.extend(function () {}, members)` make a class.
  const callee = calleeOf(call);
  const isOnClass =
    callee.type === 'MemberExpression' &&
    keyOf(callee) === 'extend' &&
    /(?:^|\.)[A-Z]\w+$/.test(dottedNameOf(callee.object) ?? '');
  return (
    !isOnClass || !/^(?:Object|Function)Expression$/.test(unwrap(call.arguments[0] ?? call).type)
  );
}

function writesOfCall(site: TSESTree.CallExpression): PropertyWrite[] {
  const [object, second, third] = site.arguments;
  if (!object || !second) return [];
  switch (helperNameOf(site)) {
    case 'defineProperty':
    case 'publicField': {
      // The compilers' helpers of these names take the value itself.
      const takesDescriptor = /^(?:Object|Reflect)\./.test(dottedNameOf(site.callee) ?? '');
      const content: Content =
        takesDescriptor || !third ? contentOfDescriptor(third) : { kind: 'value', node: third };
      return [{ site, object, name: stringOf(second), content }];
    }
    case 'defineProperties':
      return propertiesOf(second).map((each) => ({
        site: each,
        object,
        name: keyOf(each),
        content: contentOfDescriptor(each.value),
      }));
    case 'createClass':
      return [...compiledMembers(object, second, true), ...compiledMembers(object, third, false)];
    default:
      if (!isCopyingCall(site)) return [];
      return site.arguments
        .slice(1)
        .flatMap(propertiesOf)
        .map((each) => ({
          site: each,
          object,
          name: keyOf(each),
          content: contentOfProperty(each),
        }));
  }
}

/** `[{ key: 'name', value: function () {} }]` */
function compiledMembers(
  object: Node,
  list: Node | undefined,
  isOnPrototype: boolean,
): PropertyWrite[] {
  if (list?.type !== 'ArrayExpression') return [];
  return list.elements
    .filter((each) => each !== null)
    .map((site) => ({
      site,
      object,
      isOnPrototype,
      name: stringOf(propertyOf(site, 'key')?.value),
      content: contentOfDescriptor(site),
    }));
}

function mixinsOfCall(site: TSESTree.CallExpression): Mixin[] {
  const [object, ...sources] = site.arguments;
  if (!object || !isCopyingCall(site)) return [];
  return sources
    .filter((source) => unwrap(source).type !== 'ObjectExpression')
    .map((source) => ({ site, object, source }));
}

const NAMES_A_WRITER =
  /(?:definePropert(?:y|ies)|publicField|createClass|assign(?:In)?|extend|mixin|merge)(?![A-Za-z])/;
const STORING_OPERATORS = new Set(['=', '||=', '??=', '&&=']);

/** Every place in the file that gives an object a property, whichever object that is. */
export const propertyWritesIn = memo((source: SourceFile): PropertyWrites => {
  const writes: PropertyWrite[] = [];
  for (const site of source.nodes('AssignmentExpression')) {
    const target = unwrap(site.left);
    if (target.type !== 'MemberExpression') continue;
    // `a.n += 1` stores what the whole expression yields.
    const node = STORING_OPERATORS.has(site.operator) ? site.right : site;
    writes.push({
      site,
      object: target.object,
      name: keyOf(target),
      content: { kind: 'value', node },
    });
  }
  const calls = NAMES_A_WRITER.test(source.text)
    ? source.nodes('CallExpression').filter((call) => call.arguments.length > 1)
    : [];
  for (const call of calls) for (const write of writesOfCall(call)) writes.push(write);
  return {
    byName: groupBy(writes, (write) => write.name),
    computed: writes.filter((write) => write.name === undefined),
    mixins: calls.flatMap(mixinsOfCall),
  };
});

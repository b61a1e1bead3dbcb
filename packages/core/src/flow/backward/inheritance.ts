import { builtinAt, builtinParentOf, isDescribed } from '../../models/platform.ts';
import { isInheritsCall, matchClassHelper } from '../../syntax/class-helpers.ts';
import { calleeOf, helperNameOf, propertyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import {
  ANYTHING,
  builtin,
  homeOf,
  isNullish,
  nativeTypeOf,
  prototypeFor,
  union,
  UNKNOWN,
  type Possible,
  type Value,
} from '../value.ts';
import type { Values } from './values.ts';

const OBJECT_PROTOTYPE = builtin('Object.prototype');
const FUNCTION_PROTOTYPE = builtin('Function.prototype');

/** `object` inherits from `parent`. Where `isDerivation`, both are constructors and their prototypes follow. */
interface Link {
  readonly object: Node;
  readonly parent: Node;
  readonly isDerivation: boolean;
}

/** The keyword, as in `class A extends B`, is no helper. */
const NAMES_A_LINKER = /extend(?!s +[\w$])|inherit|setPrototypeOf/;

const linksIn = memo((source: SourceFile): Link[] => {
  const links: Link[] = [];
  for (const call of NAMES_A_LINKER.test(source.text) ? source.nodes('CallExpression') : []) {
    const [object, parent] = call.arguments;
    if (!object || !parent || call.arguments.length > 2) continue;
    const name = helperNameOf(call);
    // A bare `extend(Child, Parent)` is CoffeeScript's.
    const isDerivation =
      isInheritsCall(call) || (name === 'extend' && calleeOf(call).type === 'Identifier');
    if (isDerivation || name === 'setPrototypeOf') links.push({ object, parent, isDerivation });
  }
  for (const { object, content } of propertyWritesIn(source).byName.get('__proto__') ?? []) {
    if (content.node) links.push({ object, parent: content.node, isDerivation: false });
  }
  return links;
});

function linksOf(value: Value, values: Values): readonly Link[] {
  const home = homeOf(value) ?? values.entry;
  return values.holders.of(linksIn(home), ({ object }) => values.possible(object)).get(value) ?? [];
}

/** The constructors that `constructor` derives from directly, by `extends` or by a helper. */
function basesOf(constructor: Value, values: Values): Possible {
  if (constructor.kind === 'class')
    return constructor.node.superClass
      ? classesExtendedBy(constructor.node.superClass, values)
      : [];
  if (constructor.kind === 'assembled') {
    const base = matchClassHelper(constructor.node)?.base;
    return base ? values.possible(base) : ANYTHING;
  }
  return union(
    linksOf(constructor, values).map((link) =>
      link.isDerivation ? values.possible(link.parent) : [],
    ),
  );
}

/** The class of a mixin in view serves all of its callers, so the base of `extends Mixin(Base)` is listed beside it. */
function classesExtendedBy(superClass: Node, values: Values): Possible {
  const bases = values.possible(superClass);
  const [given] =
    superClass.type === 'CallExpression' && bases.every(({ kind }) => kind === 'class')
      ? superClass.arguments
      : [];
  const isMixin = bases.some(
    (base) => base.kind === 'class' && base.node.superClass && matchParameter(base.node.superClass),
  );
  return given && isMixin ? union([bases, classesExtendedBy(given, values)]) : bases;
}

/** What the code stores in `constructor.prototype`. */
export function assignedPrototypesOf(constructor: Value, values: Values): Possible {
  const writes = propertyWritesIn(homeOf(constructor) ?? values.entry).byName.get('prototype');
  const own = (writes && values.byHolder(writes).get(constructor)) ?? [];
  return union(
    own.map(({ content }) => (content.kind === 'value' ? values.possible(content.node) : ANYTHING)),
  );
}

export function parentsOf(value: Value, values: Values): Possible {
  const isUsers =
    value.kind === 'object' ||
    value.kind === 'prototype' ||
    value.kind === 'function' ||
    value.kind === 'class';
  const relinked = isUsers ? linksOf(value, values).filter((link) => !link.isDerivation) : [];
  const parents =
    relinked.length > 0
      ? union(relinked.map((link) => values.possible(link.parent)))
      : originalParentsOf(value, values);
  return parents.filter((parent) => !isNullish(parent));
}

function originalParentsOf(value: Value, values: Values): Possible {
  switch (value.kind) {
    case 'instance':
      return [prototypeFor(value.of)];
    case 'prototype': {
      // An object that is assigned as the prototype is treated as its parent, so both can be written to.
      const parents = union([
        assignedPrototypesOf(value.of, values),
        basesOf(value.of, values).map(prototypeFor),
      ]);
      if (parents.length > 0) return parents;
      return value.of.kind === 'external' ? ANYTHING : [OBJECT_PROTOTYPE];
    }
    case 'function':
    case 'class':
    case 'assembled': {
      const bases = basesOf(value, values);
      return bases.length > 0 ? bases : [FUNCTION_PROTOTYPE];
    }
    case 'bound':
      return [FUNCTION_PROTOTYPE];
    case 'object': {
      const parent =
        value.node.type === 'CallExpression'
          ? value.node.arguments[0]
          : propertyOf(value.node, '__proto__')?.value;
      return parent ? values.possible(parent) : [OBJECT_PROTOTYPE];
    }
    case 'builtin': {
      if (!isDescribed(value.path))
        return builtinAt(value.path)?.kind === 'method' ? [FUNCTION_PROTOTYPE] : ANYTHING;
      const parent = builtinParentOf(value.path);
      return parent === undefined ? [] : [builtin(parent)];
    }
    case 'native':
    case 'primitive': {
      const type = nativeTypeOf(value);
      return type === undefined ? [] : [builtin(`${type}.prototype`)];
    }
    case 'exports':
      return [OBJECT_PROTOTYPE];
    case 'namespace':
      return [];
    default:
      return ANYTHING;
  }
}

export function chainFrom(value: Value, values: Values): Possible {
  const chain = new Set([value]);
  // A set visits what is added to it while it is walked.
  for (const link of chain)
    if (link !== UNKNOWN) for (const parent of values.parentsOf(link)) chain.add(parent);
  return [...chain];
}

/** True for instances of two classes of which one derives from the other: they may be one object. */
export function areRelated(a: Value, b: Value, values: Values): boolean {
  return (
    a.kind === 'instance' &&
    b.kind === 'instance' &&
    (derivesFrom(a.of, b.of, values) || derivesFrom(b.of, a.of, values))
  );
}

/** True when instances of the constructor `child` are also instances of `base`. */
export function derivesFrom(child: Value, base: Value, values: Values): boolean {
  const prototype = prototypeFor(base);
  return prototype !== UNKNOWN && values.chainOf(prototypeFor(child)).includes(prototype);
}

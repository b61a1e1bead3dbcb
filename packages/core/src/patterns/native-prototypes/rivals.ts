// The other members of the project that have the name of an extension.
import { isWithin } from '../../syntax/source-file.ts';
import type { Values } from '../../flow/backward/values.ts';
import {
  builtin,
  classValue,
  instanceOf,
  nativeTypeOf,
  UNKNOWN,
  type Possible,
} from '../../flow/value.ts';
import { aType } from '../../models/natives.ts';
import { isKindOf } from '../../models/platform.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { keyOf } from '../../syntax/keys.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { refusedAt, unsafeAt, type Move } from './move.ts';
import { typeOfPrototype } from './mutations.ts';
import { namesWrittenBy, writesIn } from './writes.ts';

interface Rival {
  readonly at: Node;
  readonly holders: Possible;
  /** What is stored, where a write does it. */
  readonly value?: Node | undefined;
}

const writesByName = memo((values: Values) =>
  cached((source: SourceFile) =>
    groupBy(
      writesIn(source, values).flatMap((write) =>
        namesWrittenBy(write, [], values).map((name) => ({ name, write })),
      ),
      ({ name }) => name,
    ),
  ),
);

const membersByName = memo((source: SourceFile) =>
  groupBy(
    [
      ...source.nodes('MethodDefinition'),
      ...source.nodes('PropertyDefinition'),
      ...source.nodes('Property').filter(({ parent }) => parent.type === 'ObjectExpression'),
    ],
    keyOf,
  ),
);

export function rivalsIn(source: SourceFile, { extension, flow, values }: Move): Rival[] {
  const written = (writesByName(flow.values)(source).get(extension.name) ?? [])
    .filter(({ write }) => write.at !== extension.write.at)
    .map(({ write: { at, object, value } }) => ({ at, holders: values.possible(object), value }));
  const declared = (membersByName(source).get(extension.name) ?? [])
    .filter((member) => !isWithin(member, extension.fn) && member !== extension.write.property)
    .map((at): Rival => {
      if (at.type === 'Property') return { at, holders: [] };
      const home = classValue(at.parent.parent);
      return { at, holders: [at.static ? home : instanceOf(home)] };
    });
  return [...written, ...declared];
}

/** No receiver of the extension has a rival, and none is given another prototype. */
export function rivalsAreApart(
  rivals: readonly Rival[],
  sources: readonly SourceFile[],
  { extension: { name, type }, flow, values }: Move,
): Obligation[] {
  const prototype = builtin(`${type}.prototype`);
  const overlaps = ({ holders }: Rival): boolean =>
    holders.some((holder) => {
      const other = typeOfPrototype(holder);
      if (type === 'Object') return other !== undefined;
      return isKindOf(type, other ?? '') || values.chainOf(holder).includes(prototype);
    });
  const isUnplaced = ({ holders, value }: Rival): boolean =>
    holders.includes(UNKNOWN) && !!value && values.of(value).kind === 'function';
  const relink = sources
    .flatMap((source) => writesByName(flow.values)(source).get('__proto__') ?? [])
    .find(({ write }) => values.possible(write.object).some((each) => nativeTypeOf(each) === type));
  return [
    refusedAt(
      rivals.find(overlaps)?.at,
      `\`${name}\` is also written for some of the same objects`,
    ),
    unsafeAt(rivals.find(isUnplaced)?.at, `another \`${name}\` is never put on ${aType(type)}`),
    unsafeAt(
      relink?.write.at,
      `the prototype that ${aType(type)} is given has no \`${name}\` of its own`,
    ),
    // Any object may be the receiver of an extension of `Object`, even where `this` is all that we see.
    unsafeAt(
      type === 'Object' && rivals[0]?.at,
      `another \`${name}\` is never meant where the extension is called`,
    ),
  ];
}

import { isKindOf } from '../../models/platform.ts';
import { keyOf } from '../../syntax/keys.ts';
import { closest, isClass, type Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import {
  builtin,
  classValue,
  instanceOf,
  nativeTypeOf,
  UNKNOWN,
  type Possible,
} from '../../flow/value.ts';
import { aType, isWithin, type Move } from './move.ts';
import { typeOfPrototype } from './mutations.ts';
import { namesWrittenBy, writesIn } from './writes.ts';

/**
 * Weighs the other members of the extension's name that the package defines. One that the same receivers can have
 * stands in the way. Any other is returned, in words, for it casts doubt on each receiver that is unknown.
 */
export function findRivals(sources: readonly SourceFile[], move: Move): string | undefined {
  const { extension, pkg, values, obstacles } = move;
  const { name, type } = extension;
  const prototype = builtin(`${type}.prototype`);
  const rivals: Node[] = [];
  const weigh = (site: Node, holders: Possible): void => {
    rivals.push(site);
    const isAbove = holders.some((holder) => isKindOf(type, typeOfPrototype(holder) ?? ''));
    const isBelow =
      type !== 'Object' && holders.some((holder) => values.chainOf(holder).includes(prototype));
    if (
      isAbove ||
      isBelow ||
      holders.some((holder) => type === 'Object' && typeOfPrototype(holder))
    ) {
      obstacles.refuse(
        `\`${name}\` is also written at ${pkg.placeOf(site)}, for some of the same objects`,
      );
    }
  };

  for (const source of sources) {
    for (const write of writesIn(source, values)) {
      if (
        write.action === 'relink' &&
        values.possible(write.object).some((value) => nativeTypeOf(value) === type)
      ) {
        obstacles.assume(
          `the prototype that ${aType(type)} is given at ${pkg.placeOf(write.at)} has no \`${name}\` of its own`,
        );
      }
      if (
        write.at === extension.write.at ||
        !namesWrittenBy(write, new Map(), values).includes(name)
      )
        continue;
      const holders = values.possible(write.object);
      weigh(write.at, holders);
      const isMethod = write.value && values.of(write.value).kind === 'function';
      if (isMethod && holders.includes(UNKNOWN))
        obstacles.assume(
          `the \`${name}\` at ${pkg.placeOf(write.at)} is never put on ${aType(type)}`,
        );
    }
    for (const member of [
      ...source.nodes('MethodDefinition'),
      ...source.nodes('PropertyDefinition'),
    ]) {
      const home = keyOf(member) === name ? closest(member, isClass) : undefined;
      if (home) weigh(member, [member.static ? classValue(home) : instanceOf(classValue(home))]);
    }
    const properties = source
      .nodes('Property')
      .filter((each) => keyOf(each) === name && each.parent.type === 'ObjectExpression');
    rivals.push(
      ...properties.filter(
        (each) => each !== extension.write.property && !isWithin(each, extension.fn),
      ),
    );
  }

  const [rival] = rivals;
  // Any object may be the receiver of an extension of `Object`, even where `this` is all that we see.
  if (rival && type === 'Object')
    obstacles.assume(
      `the \`${name}\` at ${pkg.placeOf(rival)} is never meant where the extension is called`,
    );
  return rival && `the object at ${pkg.placeOf(rival)}`;
}

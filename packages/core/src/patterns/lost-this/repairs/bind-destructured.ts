import { insertAfter, replace, type Edit } from '../../../edits/edit.ts';
import { argumentTextOf, hasCommentIn } from '../../../edits/tokens.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import type { Node, Range } from '../../../syntax/nodes.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { isRepeatable } from './same-function.ts';

/** `const { size, clear } = box` becomes `const { size } = box, clear = box.clear.bind(box)`. */
export function bindDestructured(key: Node, owner: Node, values: Values): Offer {
  const property = key.parent;
  const declarator = owner.parent;
  if (
    property?.type !== 'Property' ||
    declarator?.type !== 'VariableDeclarator' ||
    declarator.id.type !== 'ObjectPattern'
  ) {
    return noRepair('no name for the object is left to bind it to');
  }
  const { properties, typeAnnotation } = declarator.id;
  if (!isRepeatable(owner, values) || unwrap(owner) !== owner)
    return noRepair('its object has no name to bind it to');
  const isPlain = properties.every(
    (each) => each.type === 'Property' && !each.computed && each.value.type === 'Identifier',
  );
  if (!isPlain || typeAnnotation || key.type !== 'Identifier')
    return noRepair('a default, a rest or a type in the pattern depends on it');

  const object = argumentTextOf(owner);
  const bound = `${textOf(property.value)} = ${object}.${key.name}.bind(${object})`;
  const source = sourceOf(key);
  const index = properties.findIndex((each) => each === property);
  const [previous, next] = [properties[index - 1], properties[index + 1]];
  const removed: Range = next
    ? [property.range[0], next.range[0]]
    : previous
      ? [previous.range[1], property.range[1]]
      : declarator.range;
  if (hasCommentIn(source, removed))
    return noRepair('a comment in the pattern would lose its place');
  const edits: Edit[] =
    (previous ?? next)
      ? [{ range: removed, text: '' }, insertAfter(declarator, `, ${bound}`)]
      : [replace(declarator, bound)];
  return propose(`Bind \`${key.name}\` to \`${object}\``, edits, [curesNoExpectedError(key)]);
}

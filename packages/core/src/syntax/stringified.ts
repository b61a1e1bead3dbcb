import { dottedNameOf, methodCallOn } from './keys.ts';
import type { Node } from './nodes.ts';
import { textOf } from './source-file.ts';
import { parentOf } from './wrappers.ts';

/** True when the value of `node` is turned into a string where it stands. */
export function becomesText(node: Node): boolean {
  const parent = parentOf(node);
  const method = methodCallOn(node);
  if (method)
    return (
      /^(?:toString|join)$/.test(method.name) ||
      (method.name === 'map' && /\b(?:to)?String\b/.test(textOf(method.call)))
    );
  if (parent?.type === 'ArrayExpression') return becomesText(parent);
  if (parent?.type === 'CallExpression')
    return /^(?:String|Function\.prototype\.toString\.call)$/.test(
      dottedNameOf(parent.callee) ?? '',
    );
  return (
    parent?.type === 'TemplateLiteral' ||
    (parent?.type === 'BinaryExpression' && parent.operator === '+')
  );
}

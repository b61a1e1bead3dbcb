import { insertAt, replace, type Edit } from '../../edits/edit.ts';
import { appendStatement } from '../../edits/statements.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { returnsOf } from '../../syntax/functions.ts';
import { isField, type FunctionNode } from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { noRepair, unsafe, type Repair } from '../repair.ts';

/** Makes a method that returns nothing return its receiver, on every path. */
export function returnThis(method: FunctionNode, name: string, entry: SourceFile): Repair {
  if (sourceOf(method) !== entry) return noRepair(`\`${name}\` is defined in another file`);
  if (method.body.type !== 'BlockStatement' || (method.type === 'ArrowFunctionExpression' && !isField(method.parent))) {
    return noRepair(`\`${name}\` is an arrow function, whose \`this\` is not the object`);
  }
  const returns = returnsOf(method);
  if (returns.some(({ argument }) => argument && entry.textOf(argument) !== 'undefined'))
    return noRepair(`\`${name}\` returns the result of other code`);

  const edits: Edit[] = returns.map((each) =>
    each.argument ? replace(each.argument, 'this') : insertAt(each.range[0] + 'return'.length, ' this'),
  );
  if (canFallOffEnd(method)) edits.push(appendStatement(method.body, 'return this'));
  // Only a class can name the type of its receiver.
  const { returnType } = method;
  const isOnInstance = method.parent.parent?.type === 'ClassBody' && 'static' in method.parent && !method.parent.static;
  if (returnType) edits.push(isOnInstance ? replace(returnType.typeAnnotation, 'this') : replace(returnType, ''));
  return unsafe(`Return \`this\` from \`${name}\``, `\`${name}\` is meant to be chained, and no caller relies on its \`undefined\``, edits);
}

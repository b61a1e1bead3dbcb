import { insertAt, replace, type Edit } from '../../edits/edit.ts';
import { appendStatement } from '../../edits/statements.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { returnsOf, targetOf } from '../../syntax/functions.ts';
import { isField, isNamed, type FunctionNode } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Values } from '../../flow/backward/values.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { unprovable } from '../../proof/obligation.ts';

/** Makes a method that returns nothing return its receiver, on every path. */
export function returnThis(method: FunctionNode, name: string, { entry }: Values): Offer {
  if (method.body.type !== 'BlockStatement' || !hasObjectAsThis(method)) {
    return noRepair(`\`${name}\` is an arrow function that cannot return the object as \`this\``);
  }
  const source = sourceOf(method);
  const returns = returnsOf(method).filter(
    ({ argument }) => !argument || isNamed(argument, 'undefined'),
  );
  // The other results are those of a getter and setter in one.
  const hasOthers = returns.length < returnsOf(method).length;
  if (returns.length === 0 && !canFallOffEnd(method))
    return noRepair(`\`${name}\` returns the result of other code`);
  if (hasOthers && isTypeScript(source))
    return noRepair(`the other results of \`${name}\` would lose their type`);

  const edits: Edit[] = returns.map((each) =>
    each.argument
      ? replace(each.argument, 'this')
      : insertAt(each.range[0] + 'return'.length, ' this'),
  );
  if (canFallOffEnd(method)) edits.push(appendStatement(method.body, 'return this'));
  // Only a class can name the type of its receiver.
  const { returnType } = method;
  const isOnInstance =
    method.parent.parent?.type === 'ClassBody' &&
    'static' in method.parent &&
    !method.parent.static;
  if (returnType)
    edits.push(isOnInstance ? replace(returnType.typeAnnotation, 'this') : replace(returnType, ''));
  const claim = `\`${name}\` is meant to be chained, and no caller relies on its \`undefined\``;
  const offer = propose(`Return \`this\` from \`${name}\``, edits, [unprovable(method, claim)]);
  return source === entry
    ? offer
    : { ...offer, edits: [], otherFiles: new Map([[source.path, edits]]) };
}

/** An arrow has it as a field, and in `this.down = () => {}`. */
function hasObjectAsThis(method: FunctionNode): boolean {
  if (method.type !== 'ArrowFunctionExpression' || isField(method.parent)) return true;
  const target = targetOf(method);
  return target?.type === 'MemberExpression' && target.object.type === 'ThisExpression';
}

import { replace } from '../../edits/edit.ts';
import { curesNoExpectedError } from '../../proof/expected-errors.ts';
import type { Obligation } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { callOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { freshName, isVariableName } from '../../edits/names.ts';
import { exportsDeclaring, isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { hasCommentIn } from '../../edits/tokens.ts';
import { memberText } from './routes.ts';

/** `const { send } = require('./mail'); send()` becomes `const mail = require('./mail'); mail.send()`. */
export function routeCopy(copy: Node, intent: Obligation): Offer {
  const declarator = copy.type === 'Property' ? copy.parent.parent : copy.parent;
  const key = keyOf(copy);
  if (declarator?.type !== 'VariableDeclarator' || !declarator.init || key === undefined)
    return noRepair('the copy is kept in no variable of its own');
  const { id } = declarator;
  const name = copy.type === 'Property' ? copy.value : id;
  const object = copy.type === 'MemberExpression' ? copy.object : declarator.init;
  const variable = variableOf(name);
  const reads = variable ? readsOf(variable) : [];
  if (!variable || !isConstant(variable) || !reads.every(callOf))
    return noRepair('the copy is used for more than calls');
  const source = sourceOf(copy);
  const specifier = specifierOfRequire(object);
  const isMovable = specifier !== undefined || dottedNameOf(object) !== undefined;
  const isPlain = !hasCommentIn(source, declarator.range) && !id.typeAnnotation;
  if (!isMovable || !isPlain || exportsDeclaring(variable).length > 0)
    return noRepair('the declaration of the copy does more than take it');

  const stem = specifier?.split('/').at(-1)?.split('.')[0] ?? '';
  const alias = freshName(source.program, isVariableName(stem) ? stem : `${variable.name}Owner`);
  const others = id.type === 'ObjectPattern' ? id.properties.filter((each) => each !== copy) : [];
  if (others.some(({ type }) => type === 'RestElement'))
    return noRepair('the rest of the pattern would gain the function');
  const rest = others.length > 0 ? `, { ${others.map(textOf).join(', ')} } = ${alias}` : '';
  return propose(
    `Call \`${variable.name}\` through \`${alias}\``,
    [
      replace(declarator, `${alias} = ${textOf(object)}${rest}`),
      ...reads.map((read) => replace(read, memberText(alias, key, read))),
    ],
    [intent, curesNoExpectedError(declarator, ...reads)],
  );
}

import { replace, type Edit } from '../../edits/edit.ts';
import {
  indentOf,
  lineEndAt,
  quoted,
  separatorAt,
  startsLine,
  styleOf,
} from '../../edits/layout.ts';
import { firstFreeName } from '../../edits/names.ts';
import { groupedRangeOf, hasCommentIn } from '../../edits/tokens.ts';
import { isEs5, isTypeScript } from '../../syntax/dialect.ts';
import { isFunction, type TSESTree } from '../../syntax/nodes.ts';
import { variableNamed } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { noRepair, propose, type NoRepair, type Offer } from '../../proof/repair.ts';
import { accessorObligations } from './accessor-obligations.ts';
import type { Reveal } from './reveals.ts';
import { isFrozen } from './roles.ts';

interface Accessors {
  /** The parameters and body of each. */
  readonly getter: string;
  readonly setter: string | undefined;
}

/** Turns a copied value into a getter and a setter. */
export function revealAccessors(reveal: Reveal): Offer {
  const { site, copy, key, variable, object } = reveal;
  if (copy) return noRepair(`\`${textOf(copy.callee)}\` would copy the getter's value once`);
  const source = sourceOf(site);
  const { semicolon } = styleOf(source);
  const parameter = firstFreeName(['value', 'next'], (name) => name !== variable.name);
  const value = site.type === 'Property' ? site.value : site.right;
  const stored = unwrap(value) === value ? parameter : `${parameter} as typeof ${variable.name}`;
  const accessors: Accessors = {
    getter: `() { return ${textOf(value)}${semicolon} }`,
    // A frozen object has refused writes so far.
    setter:
      isFrozen(object) && !reveal.isNested
        ? undefined
        : `(${parameter}) { ${variable.name} = ${stored}${semicolon} }`,
  };
  const title = `Reveal \`${key}\` with a getter${accessors.setter === undefined ? '' : ' and a setter'}`;
  const edit =
    site.type === 'Property' ? inLiteral(site, accessors) : byDefinition(site, reveal, accessors);
  return 'reason' in edit ? edit : propose(title, [edit], accessorObligations(reveal));
}

function inLiteral(site: TSESTree.Property, { getter, setter }: Accessors): Edit {
  const source = sourceOf(site);
  const key = site.computed ? `[${textOf(site.key)}]` : textOf(site.key);
  const between = source.comments.filter(
    ({ range }) => range[0] >= site.key.range[1] && range[1] <= site.range[1],
  );
  const kept = between.filter(
    ({ range }) => range[0] < site.value.range[0] || range[0] >= site.value.range[1],
  );
  const comments = kept
    .map(
      ({ range, type }) =>
        source.text.slice(...range) + (type === 'Line' ? lineEndAt(site) + indentOf(site) : ' '),
    )
    .join('');
  const members = [`get ${key}${getter}`, ...(setter === undefined ? [] : [`set ${key}${setter}`])];
  return replace(site, comments + members.join(`,${separatorAt(site)}`));
}

function byDefinition(
  site: TSESTree.AssignmentExpression,
  { holder, key, object }: Reveal,
  { getter, setter }: Accessors,
): Edit | NoRepair {
  const source = sourceOf(site);
  if (
    !holder ||
    site.parent.type !== 'ExpressionStatement' ||
    unwrap(site.right).type !== 'Identifier'
  )
    return noRepair('the assignment does more than reveal the variable');
  if (variableNamed('Object', site)) return noRepair('`Object` means something else here');
  if (hasCommentIn(source, site.range)) return noRepair('a comment stands inside the assignment');
  if (isTypeScript(source) && isFunction(object.origin))
    return noRepair('the assignment is what gives the function this property in TypeScript');
  const keyword = isEs5(source) ? ': function ' : '';
  const entries = [
    `get${keyword}${getter}`,
    ...(setter === undefined ? [] : [`set${keyword}${setter}`]),
    'enumerable: true',
    'configurable: true',
  ];
  const [inner, outer] = startsLine(site)
    ? [separatorAt(site) + styleOf(source).indent, separatorAt(site)]
    : [' ', ' '];
  const target = source.text.slice(
    ...groupedRangeOf(site.left.type === 'MemberExpression' ? site.left.object : holder),
  );
  return replace(
    site,
    `Object.defineProperty(${target}, ${quoted(key, source)}, {${inner}${entries.join(`,${inner}`)}${outer}})`,
  );
}

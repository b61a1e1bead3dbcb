import { replace } from '../../edits/edit.ts';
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
import { isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { readsOf, variableNamed, writesOf, type Variable } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Values } from '../../flow/backward/values.ts';
import { assuming, noRepair, safe, type Repair } from '../repair.ts';
import { isFrozen, isPrototype } from './consumers.ts';
import { hasHeirs } from './outside-writes.ts';
import { ownerOf } from './owners.ts';
import type { Reveal } from './reveals.ts';
import { hasComputedWrites, takesInOptions } from './rewrites.ts';

interface Accessors {
  /** The parameters and body of each. */
  readonly getter: string;
  readonly setter: string | undefined;
}

/** Turns a copied value into a getter and a setter. */
export function revealAccessors(reveal: Reveal, values: Values): Repair {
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
  const repair =
    site.type === 'Property'
      ? inLiteral(title, site, accessors)
      : byDefinition(title, site, reveal, accessors);
  if (isPrototype(object) || hasHeirs(object, values))
    return assuming(`no instance is meant to have a \`${key}\` of its own`, repair);
  if (hasComputedWrites(object) || takesInOptions(object)) {
    return assuming(
      `whatever else the module stores under \`${key}\` is meant for \`${variable.name}\` too`,
      repair,
    );
  }
  if (object.isBorrowed) return assuming(`the object has no setter for \`${key}\``, repair);
  return assuming(
    isTypeScript(source) && mayBeNarrowed(variable, site)
      ? `the users of \`${key}\` accept the declared type of \`${variable.name}\``
      : undefined,
    repair,
  );
}

function inLiteral(title: string, site: TSESTree.Property, { getter, setter }: Accessors): Repair {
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
  return safe(title, [replace(site, comments + members.join(`,${separatorAt(site)}`))]);
}

function byDefinition(
  title: string,
  site: TSESTree.AssignmentExpression,
  { holder, key, object }: Reveal,
  { getter, setter }: Accessors,
): Repair {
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
  return safe(title, [
    replace(
      site,
      `Object.defineProperty(${target}, ${quoted(key, source)}, {${inner}${entries.join(`,${inner}`)}${outer}})`,
    ),
  ]);
}

function isEmptyValue(node: Node | null | undefined): boolean {
  return !node || /^(?:null|undefined|\[\s*\])$/.test(textOf(node));
}

/** True when TypeScript knows more about the variable at `site` than it does inside a getter. */
function mayBeNarrowed(variable: Variable, site: Node): boolean {
  const [definition] = variable.defs;
  const type =
    definition?.name.type === 'Identifier'
      ? definition.name.typeAnnotation?.typeAnnotation
      : undefined;
  const init = definition?.node.type === 'VariableDeclarator' ? definition.node.init : undefined;
  // `let found;` has the type of what was last assigned.
  if (!type && definition?.type === 'Variable' && isEmptyValue(init)) return true;
  const isInSetUp = (node: Node): boolean =>
    ownerOf(node) === ownerOf(site) && node.range[1] <= site.range[0];
  const isTested = readsOf(variable).some(
    (read) =>
      isInSetUp(read) &&
      /^(?:If|Switch)Statement$|^(?:Unary|Binary)Expression$/.test(read.parent.type),
  );
  const mayBeMissing = type
    ? /\b(?:null|undefined|unknown)\b/.test(textOf(type)) ||
      ('optional' in (definition?.name ?? {}) && textOf(definition?.name ?? type).includes('?'))
    : false;
  const isFilled =
    !isEmptyValue(init) ||
    writesOf(variable).some((write) => write !== definition?.name && isInSetUp(write));
  return isTested || (mayBeMissing && isFilled);
}

import { dottedNameOf } from '../syntax/keys.ts';
import { isClass, isFunction, type Node, type TSESTree } from '../syntax/nodes.ts';
import { isEs5 } from '../syntax/dialect.ts';
import { declaredValueOf } from '../syntax/origins.ts';
import { variableNamed, variableOf } from '../syntax/scopes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { insertAfter, insertAt, type Edit } from './edit.ts';
import { separatorAt } from './layout.ts';
import { insertStatementAfter } from './statements.ts';

/** Each `module.exports = …`, which throws away what was exported before it. */
export function replacementsOfExports(source: SourceFile): TSESTree.AssignmentExpression[] {
  return source
    .nodes('AssignmentExpression')
    .filter(({ left }) => dottedNameOf(left) === 'module.exports');
}

/** `exports.name = name`, as the file would write it. */
export function exportStatementFor(name: string, source: SourceFile): string {
  const isLonghand =
    source.text.includes('module.exports') ||
    variableNamed('exports', source.program.body[0] ?? source.program);
  return `${isLonghand ? 'module.exports' : 'exports'}.${name} = ${name}`;
}

/** Adds `name` to what the file's one `module.exports = …` gives. Nothing when that is not the file's own to add to. */
export function addToExports(source: SourceFile, name: string): Edit | undefined {
  const [assignment, ...more] = replacementsOfExports(source);
  const statement =
    assignment?.parent.type === 'AssignmentExpression'
      ? assignment.parent.parent
      : assignment?.parent;
  if (
    !assignment ||
    more.length > 0 ||
    statement?.type !== 'ExpressionStatement' ||
    statement.parent !== source.program
  )
    return undefined;
  const value = unwrap(assignment.right);
  const isLaterExport = (each: Node): boolean =>
    each.range[0] > statement.range[0] &&
    /^module\.exports\.[\w$]+ = [\w$]+;?$/.test(source.textOf(each));
  const appended = insertStatementAfter(
    source.program.body.findLast(isLaterExport) ?? statement,
    exportStatementFor(name, source),
  );
  if (value.type !== 'ObjectExpression') return isMadeHere(value) ? appended : undefined;
  // Node finds the names for an `import` only up to the first property that is more than a name.
  const isPlain = value.properties.every(
    (each) => each.type === 'Property' && each.value.type === 'Identifier',
  );
  if (!isPlain) return appended;
  const item = isEs5(source) ? `${name}: ${name}` : name;
  const last = value.properties.at(-1);
  return last
    ? insertAfter(last, `,${separatorAt(last)}${item}`)
    : insertAt(value.range[0] + 1, ` ${item} `);
}

function isMadeHere(value: Node): boolean {
  const made =
    declaredValueOf(value) ??
    (value.type === 'Identifier' ? variableOf(value)?.defs[0]?.node : value);
  return isFunction(made) || isClass(made) || made?.type === 'ObjectExpression';
}

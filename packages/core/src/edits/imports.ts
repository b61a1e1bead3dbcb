import { isEs5 } from '../syntax/dialect.ts';
import { loadsIn, type Load } from '../syntax/loads.ts';
import { statementOf, type Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { insertAfter, insertBefore, replace, type Edit } from './edit.ts';
import { quoted, separatorAt, styleOf } from './layout.ts';
import { insertStatementAfter, insertStatementBefore } from './statements.ts';

/** A name to take from another module. */
export interface Wanted {
  readonly name: string;
  readonly local: string;
  readonly specifier: string;
  /** Where the file loads that module already. The order of loading then stays as it is. */
  readonly existing?: Load | undefined;
}

function appendItem(last: Node, item: string): Edit {
  return insertAfter(last, `,${separatorAt(last)}${item}`);
}

/** Puts a statement before all code, but after `'use strict'`. */
export function insertFirstStatement(source: SourceFile, code: string): Edit {
  const { body } = source.program;
  const first =
    body.find(
      (each) => each.type !== 'ExpressionStatement' || typeof each.directive !== 'string',
    ) ?? source.program;
  return insertStatementBefore(first, code);
}

export function addImport(source: SourceFile, { name, local, specifier, existing }: Wanted): Edit {
  const item = name === local ? name : `${name} as ${local}`;
  if (existing?.node.type === 'ImportDeclaration') {
    const { node } = existing;
    const last = node.specifiers.at(-1);
    if (last?.type === 'ImportSpecifier') return appendItem(last, item);
    if (last?.type === 'ImportDefaultSpecifier') return insertAfter(last, `, { ${item} }`);
    if (/^import\s*['"]/.test(source.textOf(node)))
      return insertBefore(node.source, `{ ${item} } from `);
  }
  const code = `import { ${item} } from ${quoted(specifier, source)}`;
  const sibling = existing
    ? statementOf(existing.node)
    : source.program.body.findLast(({ type }) => type === 'ImportDeclaration');
  return sibling ? insertStatementAfter(sibling, code) : insertFirstStatement(source, code);
}

export function addRequire(source: SourceFile, { name, local, specifier, existing }: Wanted): Edit {
  const item = name === local ? name : `${name}: ${local}`;
  const declarationOf = (call: string): string =>
    isEs5(source)
      ? `var ${local} = ${call}.${name}`
      : `${styleOf(source).constant} { ${item} } = ${call}`;
  const code = declarationOf(`require(${quoted(specifier, source)})`);
  const parent = existing?.node.parent;
  if (existing && parent?.type === 'ExpressionStatement')
    return replace(existing.node, declarationOf(source.textOf(existing.node)));
  const last =
    parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
      ? parent.id.properties.at(-1)
      : undefined;
  if (last?.type === 'Property') return appendItem(last, item);
  return existing
    ? insertStatementAfter(statementOf(existing.node), code)
    : insertFirstStatement(source, code);
}

/** True when a name that is declared at `load` has its value before any of `uses` can run. */
export function isInTimeFor(load: Load, uses: readonly Node[], source: SourceFile): boolean {
  if (load.node.type !== 'CallExpression') return load.isCertain;
  const statement = statementOf(load.node);
  if (
    !load.isCertain ||
    statement.parent !== source.program ||
    uses.some((use) => use.range[0] < statement.range[1])
  )
    return false;
  // An earlier statement could call a hoisted function, unless it only loads or declares.
  const loads = new Set<Node>(loadsIn(source).map(({ node }) => node));
  const isFunctionCall = (call: Node): boolean =>
    call.range[0] < statement.range[0] &&
    !loads.has(call) &&
    statementOf(call).parent === source.program;
  return !source
    .nodes('CallExpression')
    .some((call) => isFunctionCall(call) && call.callee.type === 'Identifier');
}

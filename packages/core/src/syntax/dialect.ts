import { pieceAround } from './embedding.ts';
import { memo } from './memo.ts';
import {
  ancestorsOf,
  closest,
  isClass,
  isFunction,
  isNamed,
  type Node,
  type NodeOf,
  type NodeType,
} from './nodes.ts';
import { sourceOf, type SourceFile } from './source-file.ts';

// Hosts disagree on `sourceType` (ESLint calls every `.js` file a module), so these read the file alone.

const MODULE_SYNTAX: readonly NodeType[] = [
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'ExportAllDeclaration',
];

const ES2015_SYNTAX: readonly NodeType[] = [
  'ArrowFunctionExpression',
  'ClassDeclaration',
  'ClassExpression',
  'TemplateLiteral',
  'ObjectPattern',
  'ArrayPattern',
  'SpreadElement',
  'RestElement',
  'AssignmentPattern',
  'ForOfStatement',
  'YieldExpression',
  'AwaitExpression',
  'ChainExpression',
];

function hasAny(source: SourceFile, types: readonly NodeType[]): boolean {
  return types.some((type) => source.nodes(type).length > 0);
}

export function isTypeScript(source: SourceFile): boolean {
  if (/\.(?:vue|svelte)$/i.test(source.path))
    return /<script[^>]*\blang=["']?tsx?\b/.test(source.text);
  return /\.(?:[cm]?tsx?|astro)$/i.test(source.path);
}

export function isEsModule(source: SourceFile): boolean {
  // A page may hold modules, and is none itself.
  if (source.embedding) return /\.(?:vue|svelte|astro)$/i.test(source.path);
  return /\.m[jt]s$/i.test(source.path) || hasAny(source, MODULE_SYNTAX);
}

/** True when nothing in the file shows that its engine knows ES2015. */
export const isEs5 = memo(
  (source: SourceFile): boolean =>
    !isTypeScript(source) &&
    !isEsModule(source) &&
    !hasAny(source, ES2015_SYNTAX) &&
    source.nodes('VariableDeclaration').every((each) => each.kind === 'var') &&
    source.nodes('Property').every((each) => !each.method && !each.shorthand && !each.computed),
);

function hasUseStrict(statements: readonly Node[]): boolean {
  for (const statement of statements) {
    if (statement.type !== 'ExpressionStatement' || typeof statement.directive !== 'string')
      return false;
    if (statement.directive === 'use strict') return true;
  }
  return false;
}

const strictDirectivesIn = memo(({ program }: SourceFile) =>
  program.body.filter((statement) => hasUseStrict([statement])),
);

/** Each script of a page is strict or not by itself. */
function isInStrictScript(node: Node, source: SourceFile): boolean {
  const piece = source.embedding && pieceAround(source.embedding, node.range);
  if (!piece) return !source.embedding && hasUseStrict(source.program.body);
  if (piece.kind === 'module') return true;
  const [start, end] = piece.range;
  return strictDirectivesIn(source).some(({ range }) => start <= range[0] && range[1] <= end);
}

/** True when the file itself shows that the code in `node` is strict. */
export function isStrict(node: Node): boolean {
  const source = sourceOf(node);
  if (isEsModule(source) || isInStrictScript(node, source)) return true;
  return [node, ...ancestorsOf(node)].some(
    (each) =>
      isClass(each) ||
      (isFunction(each) && each.body.type === 'BlockStatement' && hasUseStrict(each.body.body)),
  );
}

/** True when nothing shows that the file is a module, so that its top-level names may be globals. */
export const isClassicScript = memo((source: SourceFile): boolean => {
  if (isEsModule(source) || /\.c[jt]s$/i.test(source.path)) return false;
  const isOfCommonJs = (node: Node): boolean =>
    (isNamed(node, 'require') || isNamed(node, 'module') || isNamed(node, 'exports')) &&
    // `if (typeof module !== 'undefined') module.exports = …` serves a page too.
    !closest(
      node,
      ({ type }) =>
        type === 'IfStatement' || type === 'LogicalExpression' || type.includes('Function'),
    );
  const isLoad = ({ callee, arguments: [first] }: NodeOf<'CallExpression'>): boolean =>
    first?.type === 'Literal' && isNamed(callee, 'require') && isOfCommonJs(callee);
  return (
    !source.nodes('CallExpression').some(isLoad) &&
    !source
      .nodes('MemberExpression')
      .some(({ object }) => !isNamed(object, 'require') && isOfCommonJs(object))
  );
});

// Which nodes open a scope.
import { isFunction, type Node, type NodeType } from '../../syntax/nodes.ts';

const SCOPE_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Program: 'module',
    FunctionDeclaration: 'function',
    FunctionExpression: 'function',
    ArrowFunctionExpression: 'function',
    TSDeclareFunction: 'function',
    TSEmptyBodyFunctionExpression: 'function',
    BlockStatement: 'block',
    ForStatement: 'for',
    ForInStatement: 'for',
    ForOfStatement: 'for',
    SwitchStatement: 'switch',
    CatchClause: 'catch',
    ClassDeclaration: 'class',
    ClassExpression: 'class',
    StaticBlock: 'class-static-block',
    TSModuleDeclaration: 'tsModule',
    TSEnumDeclaration: 'tsEnum',
    TSTypeAliasDeclaration: 'type',
    TSInterfaceDeclaration: 'type',
    TSConditionalType: 'conditionalType',
    TSMappedType: 'mappedType',
    TSFunctionType: 'functionType',
    TSConstructorType: 'functionType',
    TSMethodSignature: 'functionType',
    TSCallSignatureDeclaration: 'functionType',
    TSConstructSignatureDeclaration: 'functionType',
  } satisfies Partial<Record<NodeType, string>>),
);

const HOLDS_VARS = new Set<string | undefined>([
  'module',
  'function',
  'class-static-block',
  'tsModule',
]);

/** ESLint's name for the scope that `node` opens, if it opens one. */
export function scopeTypeOf(node: Node): string | undefined {
  // A function's body shares the scope of its parameters.
  return node.type === 'BlockStatement' && isFunction(node.parent)
    ? undefined
    : SCOPE_TYPES.get(node.type);
}

export function holdsVars(node: Node): boolean {
  return HOLDS_VARS.has(SCOPE_TYPES.get(node.type));
}

/** The nearest node around `node` that opens a scope and passes `test`. */
export function blockAround(
  node: Node,
  test: (block: Node) => unknown = scopeTypeOf,
): Node | undefined {
  for (let inner = node, around = node.parent; around; inner = around, around = around.parent) {
    if (test(around) && (around.type !== 'SwitchStatement' || around.discriminant !== inner))
      return around;
  }
  return undefined;
}

import { helperNameOf, stringOf } from './keys.ts';
import { memo } from './memo.ts';
import type { Node, TSESTree } from './nodes.ts';
import type { SourceFile } from './source-file.ts';

/** An export is a node of this file, or a name of another module; `*` is that module's namespace. */
export type Export =
  | { readonly kind: 'local'; readonly node: Node }
  | { readonly kind: 'forwarded'; readonly specifier: string; readonly name: string };

export interface Exports {
  readonly named: ReadonlyMap<string, Export>;
  /** The specifiers of `export * from`, compiled or not. */
  readonly stars: readonly string[];
}

export function moduleNameOf(name: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

/** The `'x'` of `require('x')`. */
export function specifierOfRequire(node: Node | undefined): string | undefined {
  const isRequire =
    node?.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require';
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

function declaredBy(declaration: Node): TSESTree.Identifier[] {
  if (declaration.type === 'VariableDeclaration') {
    return declaration.declarations.map((each) => each.id).filter((id) => id.type === 'Identifier');
  }
  return 'id' in declaration && declaration.id?.type === 'Identifier' ? [declaration.id] : [];
}

/** What the file's `export` statements offer. CommonJS exports are ordinary property writes. */
export const exportsOf = memo((source: SourceFile): Exports => {
  const named = new Map<string, Export>();
  const stars: string[] = [];
  for (const statement of source.program.body) {
    if (statement.type === 'ExportDefaultDeclaration') {
      named.set('default', { kind: 'local', node: statement.declaration });
    } else if (statement.type === 'ExportAllDeclaration') {
      const specifier = statement.source.value;
      if (statement.exported)
        named.set(moduleNameOf(statement.exported), { kind: 'forwarded', specifier, name: '*' });
      else stars.push(specifier);
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const node of statement.declaration ? declaredBy(statement.declaration) : [])
        named.set(node.name, { kind: 'local', node });
      for (const { local, exported } of statement.specifiers) {
        const specifier = statement.source?.value;
        named.set(
          moduleNameOf(exported),
          specifier === undefined
            ? { kind: 'local', node: local }
            : { kind: 'forwarded', specifier, name: moduleNameOf(local) },
        );
      }
    } else if (
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'CallExpression'
    ) {
      const isStar = helperNameOf(statement.expression) === 'exportStar';
      const specifier = isStar ? specifierOfRequire(statement.expression.arguments[0]) : undefined;
      if (specifier !== undefined) stars.push(specifier);
    }
  }
  return { named, stars };
});

import { moduleNameOf, specifierOfRequire } from './exports.ts';
import { keyOf } from './keys.ts';
import { memo } from './memo.ts';
import type { SourceFile } from './source-file.ts';

export interface ImportedName {
  readonly specifier: string;
  /** `default` also stands for the whole module. */
  readonly name: string;
}

/** What a file imports or requires, by the local name. Scopes are not told apart, so it is for gates. */
export const importedNamesIn = memo((source: SourceFile): ReadonlyMap<string, ImportedName> => {
  const names = new Map<string, ImportedName>();
  for (const { source: from, specifiers } of source.nodes('ImportDeclaration')) {
    for (const each of specifiers) {
      const name = each.type === 'ImportSpecifier' ? moduleNameOf(each.imported) : 'default';
      names.set(each.local.name, { specifier: from.value, name });
    }
  }
  for (const { parent, expression } of source.nodes('TSExternalModuleReference'))
    if (parent.type === 'TSImportEqualsDeclaration')
      names.set(parent.id.name, { specifier: expression.value, name: 'default' });
  for (const { id, init } of source.nodes('VariableDeclarator')) {
    const specifier = specifierOfRequire(
      init?.type === 'MemberExpression' ? init.object : (init ?? undefined),
    );
    if (!init || specifier === undefined) continue;
    if (id.type === 'Identifier') names.set(id.name, { specifier, name: keyOf(init) ?? 'default' });
    for (const each of id.type === 'ObjectPattern' ? id.properties : [])
      if (each.type === 'Property' && each.value.type === 'Identifier')
        names.set(each.value.name, { specifier, name: keyOf(each) ?? 'default' });
  }
  return names;
});

import { cached, groupBy, memo } from './memo.ts';
import type { TSESTree } from './nodes.ts';
import { isKey } from './receivers.ts';
import { variableOf } from './scopes.ts';
import type { SourceFile } from './source-file.ts';

export const identifiersIn = memo((source: SourceFile) =>
  groupBy(source.nodes('Identifier'), ({ name }) => name),
);

/** True where a name stands for a variable, and not for a key, a label, an export or a type. */
export function isReference(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (isKey(name) || 'label' in parent) return false;
  if (parent.type.startsWith('TS')) return 'expression' in parent && parent.expression === name;
  return !['ImportSpecifier', 'ExportSpecifier', 'MetaProperty'].includes(parent.type);
}

const freeNamesOf = memo((source: SourceFile) =>
  cached((name: string) =>
    (identifiersIn(source).get(name) ?? []).filter(
      (each) => isReference(each) && !variableOf(each),
    ),
  ),
);

/** The places that read or write `name` where the file declares no such variable. */
export function freeNamesIn(source: SourceFile, name: string): readonly TSESTree.Identifier[] {
  return freeNamesOf(source)(name);
}

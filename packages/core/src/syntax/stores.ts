// The places that put the value of a name under a key: `{ key: name }`, `object.key = name`, and a class's `key = name`.
import { keyOf } from './keys.ts';
import { groupBy, memo } from './memo.ts';
import type { Node, NodeOf } from './nodes.ts';
import type { SourceFile } from './source-file.ts';

export type Store = NodeOf<'Property' | 'PropertyDefinition' | 'AssignmentExpression'>;

function nameStoredBy(site: Store): string | undefined {
  const value = site.type === 'AssignmentExpression' ? site.right : site.value;
  return value?.type === 'Identifier' ? value.name : undefined;
}

const storesByName = memo((source: SourceFile) => {
  const properties: readonly Store[] = source.nodes('Property');
  return groupBy(
    properties.concat(source.nodes('PropertyDefinition'), source.nodes('AssignmentExpression')),
    nameStoredBy,
  );
});

export function storesOf(source: SourceFile, name: string): readonly Store[] {
  return storesByName(source).get(name) ?? [];
}

/** The key of a property or a class member, or the one that an assignment writes. */
export function keyFilledBy(site: Node): string | undefined {
  return keyOf(site.type === 'AssignmentExpression' ? site.left : site);
}

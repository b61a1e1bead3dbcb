// TypeScript's `namespace`, which stands alone or adds to a class or a function of the same name.
import type { Node } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { Possible } from '../value.ts';
import type { Values } from './values.ts';

function namesExportedBy(block: Node): Node[] {
  const statements = block.type === 'TSModuleDeclaration' ? (block.body?.body ?? []) : [];
  return statements.flatMap((statement): Node[] => {
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (declaration?.type === 'VariableDeclaration')
      return declaration.declarations.map(({ id }) => id);
    return declaration &&
      'id' in declaration &&
      declaration.id &&
      !/Interface|TypeAlias/.test(declaration.type)
      ? [declaration.id]
      : [];
  });
}

/** What the namespaces that share the name of `declaration` export under `name`. Nothing when they export no such name. */
export function valuesInNamespace(
  declaration: Node,
  name: string,
  values: Values,
): Possible | undefined {
  const id = 'id' in declaration ? declaration.id : undefined;
  if (
    id?.type !== 'Identifier' ||
    !/^(?:TSModule|Class|Function)Declaration$/.test(declaration.type)
  )
    return undefined;
  const exported = (variableOf(id)?.defs ?? []).flatMap(({ node }) => namesExportedBy(node));
  const found = exported.find((each) => each.type === 'Identifier' && each.name === name);
  return found && values.possible(found);
}

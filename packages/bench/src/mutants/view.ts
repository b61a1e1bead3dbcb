import { nameOf, type Node } from './tree.ts';

/** What is given to each name, anywhere. Names are matched by spelling alone. */
export type Definitions = ReadonlyMap<string, readonly Node[]>;

/** All that the test of a mutation looks at. */
export interface View {
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly inFile: Definitions;
  readonly inPackage: Definitions;
}

/** A member is listed as `.name`, a variable as `name`. */
function matchDefinition(
  node: Node,
): { name: string | undefined; isMember: boolean; value: Node | null } | undefined {
  switch (node.type) {
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return { name: nameOf(node), isMember: true, value: node.value };
    case 'Property':
      return node.parent?.type === 'ObjectExpression'
        ? { name: nameOf(node), isMember: true, value: node.value }
        : undefined;
    case 'AssignmentExpression':
      return {
        name: nameOf(node.left),
        isMember: node.left.type === 'MemberExpression',
        value: node.right,
      };
    case 'VariableDeclarator':
      return { name: nameOf(node.id), isMember: false, value: node.init };
    case 'FunctionDeclaration':
      return { name: node.id?.name, isMember: false, value: node };
    default:
      return undefined;
  }
}

export function definitionsIn(nodes: readonly Node[]): Definitions {
  const definitions = new Map<string, Node[]>();
  for (const node of nodes) {
    const { name, isMember, value } = matchDefinition(node) ?? {};
    // An overload has no body.
    if (name === undefined || !value || value.type === 'TSEmptyBodyFunctionExpression') continue;
    const key = isMember ? `.${name}` : name;
    const values = definitions.get(key) ?? [];
    values.push(value);
    definitions.set(key, values);
  }
  return definitions;
}

/** What the expression may be: by the file's definitions of its name, or for a member that has none, by the package's. */
export function definitionsOf(node: Node, { inFile, inPackage }: View): readonly Node[] {
  const name = nameOf(node);
  if (name === undefined) return [node];
  return node.type === 'MemberExpression'
    ? (inFile.get(`.${name}`) ?? inPackage.get(`.${name}`) ?? [])
    : (inFile.get(name) ?? []);
}

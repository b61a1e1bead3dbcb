// What an identifier does with the variable of its name.
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import type { Definition, Reference } from '../../syntax/scope-model.ts';
import { rewrap } from '../../syntax/wrappers.ts';

type Use = 'read' | 'write' | 'update' | 'type' | 'value-or-type';

/** The keys under which an identifier names or labels something, and refers to nothing. */
const NAMING_KEYS = [
  'id',
  'label',
  'local',
  'imported',
  'exported',
  'meta',
  'name',
  'qualifier',
] as const;

/** The whole pattern that `name` is a target of, and whether a default may be stored in it. */
function patternAround(name: Node): { pattern: Node; hasDefault: boolean } {
  let hasDefault = false;
  let pattern = rewrap(name);
  for (; pattern.parent && isTargetIn(pattern.parent, pattern); pattern = pattern.parent) {
    hasDefault ||= pattern.parent.type === 'AssignmentPattern';
  }
  return { pattern, hasDefault };
}

function isTargetIn(parent: Node, part: Node): boolean {
  switch (parent.type) {
    case 'AssignmentPattern':
      return parent.left === part;
    case 'Property':
      return parent.value === part && parent.parent.type === 'ObjectPattern';
    default:
      return ['ObjectPattern', 'ArrayPattern', 'RestElement', 'TSParameterProperty'].includes(
        parent.type,
      );
  }
}

function isLoopVariable({ parent: declaration }: TSESTree.VariableDeclarator): boolean {
  const loop = declaration.parent;
  return (
    (loop.type === 'ForInStatement' || loop.type === 'ForOfStatement') && loop.left === declaration
  );
}

/** The `a` of `a.b.c`, in a type or in the head of a class or interface, is used as the whole name is. */
function useInQualifiedName(name: Node): Use {
  let whole = name;
  while (whole.parent?.type === 'TSQualifiedName' || whole.parent?.type === 'MemberExpression')
    whole = whole.parent;
  const type = whole.parent?.type;
  return type === 'TSTypeReference' ||
    type === 'TSInterfaceHeritage' ||
    type === 'TSClassImplements'
    ? 'type'
    : 'read';
}

function useOf(name: TSESTree.Identifier): Use | undefined {
  const { pattern, hasDefault } = patternAround(name);
  const parent = pattern.parent ?? name.parent;
  const declared = hasDefault ? 'write' : undefined;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === pattern
        ? useInQualifiedName(name)
        : parent.computed
          ? 'read'
          : undefined;
    case 'VariableDeclarator':
      return parent.id !== pattern
        ? 'read'
        : parent.init || isLoopVariable(parent)
          ? 'write'
          : declared;
    case 'AssignmentExpression':
      return parent.left !== pattern ? 'read' : parent.operator === '=' ? 'write' : 'update';
    case 'UpdateExpression':
      return 'update';
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === pattern ? 'write' : 'read';
    case 'CatchClause':
      return declared;
    case 'ExportSpecifier':
      return parent.local === name && !parent.parent.source ? 'value-or-type' : undefined;
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return 'value-or-type';
    case 'TSQualifiedName':
      return parent.left === name && !isDeclaredName(parent) ? useInQualifiedName(name) : undefined;
    case 'TSTypeReference':
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return 'type';
    case 'MetaProperty':
    case 'TSIndexSignature':
      return undefined;
    default:
      if ('params' in parent && parent.params.some((each) => each === pattern)) return declared;
      if ('key' in parent && parent.key === pattern)
        return 'computed' in parent && parent.computed ? 'read' : undefined;
      return isDeclaredName(name) ? undefined : 'read';
  }
}

function isDeclaredName(name: Node): boolean {
  const { parent } = name;
  if (parent?.type === 'TSQualifiedName') return isDeclaredName(parent);
  return !!parent && NAMING_KEYS.some((key) => Reflect.get(parent, key) === name);
}

const VALUES_ONLY: readonly Definition['type'][] = [
  'Variable',
  'Parameter',
  'FunctionName',
  'CatchClause',
];

export class NameReference implements Reference {
  private constructor(
    readonly identifier: TSESTree.Identifier,
    private readonly use: Use,
  ) {}

  /** Nothing for a key, a label, or a declaration that stores no value. */
  static of(identifier: TSESTree.Identifier): NameReference | undefined {
    const use = useOf(identifier);
    return use && new NameReference(identifier, use);
  }

  isRead(): boolean {
    return this.use !== 'write';
  }

  isWrite(): boolean {
    return this.use === 'write' || this.use === 'update';
  }

  /** A value and a type of one name do not hide each other. */
  canMean({ type }: Definition): boolean {
    return (
      this.use === 'value-or-type' ||
      (this.use === 'type' ? !VALUES_ONLY.includes(type) : type !== 'Type')
    );
  }
}

import { cached, memo } from './memo.ts';
import type { Node, TSESTree } from './nodes.ts';
import type { Definition, Scope, Variable } from './scope-model.ts';
import { sourceOf, type SourceFile } from './source-file.ts';

export type { Definition, Variable };

type Named = TSESTree.Identifier | TSESTree.JSXIdentifier;

/** The innermost scope around `node`. */
function scopeOf(node: Node): Scope | undefined {
  const { scopes } = sourceOf(node);
  let inner = node;
  for (let around = node.parent; around; inner = around, around = around.parent) {
    // The name of a declared function belongs to the scope outside it.
    if (around.type === 'FunctionDeclaration' && around.id === inner) continue;
    const scope = scopes.acquire(around, true);
    if (scope) return scope;
  }
  return scopes.acquire(inner, true) ?? undefined;
}

/** `interface Window {}` and `declare const $` describe a global; they do not shadow it. */
function createsValue(definition: Definition): boolean {
  if (definition.type === 'Type') return false;
  const declaration = definition.type === 'Variable' ? definition.parent : definition.node;
  return !('declare' in declaration && declaration.declare);
}

function createsType(definition: Definition): boolean {
  return (
    definition.type !== 'Variable' &&
    definition.type !== 'Parameter' &&
    definition.type !== 'FunctionName'
  );
}

function find(
  name: string,
  from: Node,
  test: (definition: Definition) => boolean,
): Variable | undefined {
  for (let scope = scopeOf(from); scope; scope = scope.upper ?? undefined) {
    const variable = scope.set.get(name);
    if (!variable?.defs.some(test)) continue;
    // A class declaration binds its name twice, inside and outside; the outer one stands for both.
    if (scope.type !== 'class' || scope.block.type !== 'ClassDeclaration') return variable;
    if (variable.defs[0]?.type !== 'ClassName') return variable;
  }
  return undefined;
}

/** The variable that `name` means at `from`. Globals and `arguments` have none, whatever the host declares. */
export function variableNamed(name: string, from: Node): Variable | undefined {
  return find(name, from, createsValue);
}

const variablesIn = memo<SourceFile, (name: Named) => Variable | undefined>(() =>
  cached((identifier) => variableNamed(identifier.name, identifier)),
);

/** The variable that `node` names, if it is a name. */
export function variableOf(node: Node | undefined): Variable | undefined {
  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier'
    ? variablesIn(sourceOf(node))(node)
    : undefined;
}

/** The class, interface, alias or import that a name means in a type. */
export function typeNamed(identifier: TSESTree.Identifier): Variable | undefined {
  return find(identifier.name, identifier, createsType);
}

export function definitionsOf(variable: Variable): Definition[] {
  return variable.defs.filter(createsValue);
}

function referencesOf(variable: Variable): Variable['references'] {
  const [definition] = variable.defs;
  if (definition?.type !== 'ClassName' || definition.node.type !== 'ClassDeclaration')
    return variable.references;
  const inside = sourceOf(definition.node)
    .scopes.acquire(definition.node, true)
    ?.set.get(variable.name);
  return inside && inside !== variable
    ? [...variable.references, ...inside.references]
    : variable.references;
}

function identifiersOf(references: Variable['references']): TSESTree.Identifier[] {
  // Only TypeScript's scope manager counts `<Name />`, and only some hosts see templates.
  const identifiers = references
    .map((each) => each.identifier)
    .filter((each) => each.type === 'Identifier');
  return identifiers.length > 1 ? Array.from(new Set(identifiers)) : identifiers;
}

/** The identifiers that read `variable`, `x++` and `export { x }` included. */
export const readsOf = memo((variable: Variable): readonly TSESTree.Identifier[] =>
  identifiersOf(referencesOf(variable).filter((each) => each.isRead())),
);

/** The identifiers that write `variable`, its initialised declarations included. */
export const writesOf = memo((variable: Variable): readonly TSESTree.Identifier[] =>
  identifiersOf(referencesOf(variable).filter((each) => each.isWrite())),
);

/** True when `variable` is given a value once, where it is declared. */
export function isConstant(variable: Variable): boolean {
  const [definition, ...more] = definitionsOf(variable).filter(
    (each) => each.node.type !== 'TSDeclareFunction',
  );
  return more.length === 0 && writesOf(variable).every((write) => write === definition?.name);
}

/** True when a `with` statement may give the names at `node` another meaning. */
export function isInsideWith(node: Node): boolean {
  return sourceOf(node)
    .nodes('WithStatement')
    .some(({ body }) => body.range[0] <= node.range[0] && node.range[1] <= body.range[1]);
}

/** The `export` statements that declare `variable`. */
export function exportsDeclaring({ defs }: Variable): TSESTree.ExportNamedDeclaration[] {
  return defs
    .flatMap((each) =>
      each.type === 'Parameter' ? [] : (each.type === 'Variable' ? each.parent : each.node).parent,
    )
    .filter((statement) => statement.type === 'ExportNamedDeclaration');
}

/** True when `name` means a variable that each call of `fn` has for itself. */
export function isLocalTo(fn: Node, name: Node): boolean {
  return variableOf(name)?.scope.variableScope.block === fn;
}

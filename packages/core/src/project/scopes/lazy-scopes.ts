// Scopes for the trees that we parse ourselves. A file is asked about a few of its names, so a scope is filled when it is
// first looked into, and a variable's references are found when they are first wanted. A scope manager resolves every
// name up front, which costs as much as the parse, and it recurses too deeply on `a + a + …`.
import { groupBy } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import type { Definition, Reference, Scope, Scopes, Variable } from '../../syntax/scope-model.ts';
import { sliceWithin, type SourceFile } from '../../syntax/source-file.ts';
import { blockAround, holdsVars, scopeTypeOf } from './blocks.ts';
import { declarationsIn, definitionsAtHeadOf, definitionsBy, ownNameOf } from './definitions.ts';
import { NameReference } from './references.ts';

export class LazyScopes implements Scopes {
  readonly #source: SourceFile;
  readonly #declarations: ReadonlyMap<Node, readonly Node[]>;
  readonly #scopes = new Map<Node, LazyScope>();
  #identifiers: ReadonlyMap<string, readonly TSESTree.Identifier[]> | undefined;

  constructor(source: SourceFile) {
    this.#source = source;
    this.#declarations = declarationsIn(source);
  }

  acquire(node: Node): Scope | null {
    const type = scopeTypeOf(node);
    if (type === undefined) return null;
    let scope = this.#scopes.get(node);
    if (!scope) this.#scopes.set(node, (scope = new LazyScope(this, type, node)));
    return scope;
  }

  around(node: Node): Scope | null {
    const block = blockAround(node);
    return block ? this.acquire(block) : null;
  }

  definitionsIn(block: Node): Definition[] {
    const declared = (this.#declarations.get(block) ?? [])
      .flatMap(definitionsBy)
      .sort((a, b) => a.name.range[0] - b.name.range[0]);
    return definitionsAtHeadOf(block).concat(declared);
  }

  referencesTo(variable: Variable): Reference[] {
    this.#identifiers ??= groupBy(this.#source.nodes('Identifier'), ({ name }) => name);
    const all = this.#identifiers.get(variable.name) ?? [];
    const { block } = variable.scope;
    return (block.parent ? sliceWithin(block, all) : all).flatMap((identifier) => {
      const reference = NameReference.of(identifier);
      return reference && this.#resolve(reference) === variable ? [reference] : [];
    });
  }

  #resolve(reference: NameReference): Variable | undefined {
    const { identifier } = reference;
    for (let scope = this.around(identifier); scope; scope = scope.upper) {
      const variable = scope.set.get(identifier.name);
      if (
        variable?.defs.some((each) => reference.canMean(each)) &&
        !isHiddenFrom(identifier, variable)
      )
        return variable;
    }
    return undefined;
  }
}

/** In `function f(a = b) { var b; }`, the default reads a `b` further out. */
function isHiddenFrom(identifier: Node, { scope: { type, block }, defs }: Variable): boolean {
  const body =
    type === 'function' && 'body' in block && !Array.isArray(block.body) ? block.body : undefined;
  return (
    !!body &&
    identifier.range[0] < body.range[0] &&
    defs.every(({ name }) => name.range[0] >= body.range[0])
  );
}

const OWN_NAME = 'function-expression-name';

class LazyScope implements Scope {
  readonly #scopes: LazyScopes;
  #upper: Scope | null | undefined;
  #set: ReadonlyMap<string, Variable> | undefined;

  constructor(
    scopes: LazyScopes,
    readonly type: string,
    readonly block: Node,
  ) {
    this.#scopes = scopes;
  }

  get upper(): Scope | null {
    const { block } = this;
    const hasOwnName = this.type !== OWN_NAME && block.type === 'FunctionExpression' && !!block.id;
    return (this.#upper ??= hasOwnName
      ? new LazyScope(this.#scopes, OWN_NAME, block)
      : this.#scopes.around(block));
  }

  get variableScope(): Scope {
    return this.type !== OWN_NAME && holdsVars(this.block)
      ? this
      : (this.upper?.variableScope ?? this);
  }

  get set(): ReadonlyMap<string, Variable> {
    if (this.#set) return this.#set;
    const { block } = this;
    const definitions =
      this.type === OWN_NAME && block.type === 'FunctionExpression'
        ? ownNameOf(block)
        : this.#scopes.definitionsIn(block);
    const variables = new Map<string, LazyVariable>();
    for (const definition of definitions) {
      const identifier = definition.name as TSESTree.Identifier;
      const variable =
        variables.get(identifier.name) ?? new LazyVariable(this.#scopes, identifier.name, this);
      variable.defs.push(definition);
      variable.identifiers.push(identifier);
      variables.set(identifier.name, variable);
    }
    return (this.#set = variables);
  }
}

class LazyVariable implements Variable {
  readonly defs: Definition[] = [];
  readonly identifiers: TSESTree.Identifier[] = [];
  readonly #scopes: LazyScopes;
  #references: readonly Reference[] | undefined;

  constructor(
    scopes: LazyScopes,
    readonly name: string,
    readonly scope: Scope,
  ) {
    this.#scopes = scopes;
  }

  get references(): readonly Reference[] {
    return (this.#references ??= this.#scopes.referencesTo(this));
  }
}

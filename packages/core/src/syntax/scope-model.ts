// The part of ESLint's scope analysis that `core` reads. A host's own scopes fit it as they are.
import type { Definition as HostDefinition } from '@typescript-eslint/scope-manager';
import type { Node, TSESTree } from './nodes.ts';

type Fields<Each> = Each extends HostDefinition
  ? Pick<Each, 'name' | 'node' | 'parent'> & { readonly type: `${Each['type']}` }
  : never;

export type Definition = Fields<HostDefinition>;

export interface Reference {
  readonly identifier: TSESTree.Identifier | TSESTree.JSXIdentifier;
  isRead(): boolean;
  isWrite(): boolean;
}

export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly defs: readonly Definition[];
  readonly identifiers: readonly TSESTree.Identifier[];
  readonly references: readonly Reference[];
}

export interface Scope {
  readonly type: string;
  readonly block: Node;
  readonly upper: Scope | null;
  /** Where a `var` in this scope goes. */
  readonly variableScope: Scope;
  readonly set: ReadonlyMap<string, Variable>;
}

export interface Scopes {
  /** The innermost scope that `node` itself opens. */
  acquire(node: Node, inner: true): Scope | null;
}

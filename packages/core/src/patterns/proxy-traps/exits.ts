import type { Values } from '../../flow/backward/values.ts';
import { isBuiltin, primitive } from '../../flow/value.ts';
import {
  givesNothing,
  isAssertingName,
  isLoggingName,
  isThrowingName,
} from '../../models/call-names.ts';
import { canComplete, canFallOffEnd, type Halts } from '../../syntax/completion.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { resultsOf, returnsOf } from '../../syntax/functions.ts';
import { calledNameOf, calleeOf, dottedNameOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  isLoop,
  type FunctionNode,
  type Node,
  type NodeType,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { forwardsOf, type Operation } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { mentions, ownNodes } from './roles.ts';
import { TRAPS, type Role, type TrapName } from './traps.ts';

/** What the trap last did on some path: a forward, its job on something other than the target, or nothing. */
export type Past = Operation | 'elsewhere' | 'idle';

/** A way out of a trap that gives `undefined`. */
export interface EmptyExit {
  /** The `return`, or an arrow's short body. Absent at the end of the function. */
  readonly node?: Node;
  readonly pasts: ReadonlySet<Past>;
}

function neverReturns(fn: FunctionNode, values: Values, seen: ReadonlySet<Node>): boolean {
  if (fn.returnType?.typeAnnotation.type === 'TSNeverKeyword') return true;
  if (fn.async || fn.generator || seen.has(fn)) return false;
  const inner: Halts = (call) => halts(call, values, new Set([...seen, fn]));
  const isHalting = (node: Node): boolean => node.type === 'CallExpression' && inner(node);
  return (
    returnsOf(fn).every(({ argument }) => argument) &&
    resultsOf(fn).map(unwrap).every(isHalting) &&
    !canFallOffEnd(fn, inner)
  );
}

/** Helpers that throw are shallow; following every call further would read half of the project. */
const DEEPEST_HELPER = 3;

function halts(call: TSESTree.CallExpression, values: Values, seen: ReadonlySet<Node>): boolean {
  const name = calledNameOf(call) ?? '';
  const [first] = call.arguments;
  if (isAssertingName(name) && first?.type === 'Literal' && !first.value)
    return dottedNameOf(call.callee) !== 'console.assert';
  if (seen.size >= DEEPEST_HELPER) return false;
  const callees = values.possible(call.callee);
  return callees.every((callee) => {
    if (callee.kind === 'function') return neverReturns(callee.node, values, seen);
    return callee.kind === 'builtin'
      ? isBuiltin(callee, 'process.exit', 'process.abort', 'node:assert.fail')
      : isThrowingName(name);
  });
}

/** Says which calls in the trap never return. */
export function haltsFor({ values }: Trap): Halts {
  return (call) => halts(call, values, new Set());
}

/** True for `undefined`, `void x`, and a call that gives nothing. */
export function yieldsNothing(node: Node, trap: Trap): boolean {
  if (node.type === 'CallExpression' && haltsFor(trap)(node)) return false;
  const callee = node.type === 'CallExpression' ? trap.values.of(node.callee) : undefined;
  if (callee?.kind === 'builtin') return givesNothing(callee.path);
  const isPlain =
    node.type === 'CallExpression' ||
    node.type === 'UnaryExpression' ||
    dottedNameOf(node) === 'undefined';
  return isPlain && trap.values.possible(node).every((value) => value === primitive('undefined'));
}

/** The argument that a trap for changes has to put somewhere. */
const PAYLOADS: Partial<Record<TrapName, Role>> = {
  set: 'value',
  defineProperty: 'descriptor',
  setPrototypeOf: 'prototype',
  deleteProperty: 'key',
  preventExtensions: 'target',
};

const ACTIONS: ReadonlySet<NodeType> = new Set([
  'CallExpression',
  'AssignmentExpression',
  'UnaryExpression',
] as const);

/** The expression that a statement, or an arrow's short body, runs for its effect. */
function effectOf(node: Node, trap: Trap): Node | undefined {
  if (node.type === 'ExpressionStatement') return unwrap(node.expression);
  if (node.type === 'ReturnStatement') return node.argument ? unwrap(node.argument) : undefined;
  return node === trap.fn.body || node.parent?.type === 'SequenceExpression'
    ? unwrap(node)
    : undefined;
}

/** True when `statement` does the trap's job on some other object, as a virtual object's traps do. */
function actsElsewhere(statement: Node, trap: Trap): boolean {
  const role = PAYLOADS[trap.name];
  const action = effectOf(statement, trap);
  if (role === undefined || !action) return false;
  if (action.type === 'CallExpression' && isLoggingName(dottedNameOf(action.callee) ?? ''))
    return false;
  return ACTIONS.has(action.type) && mentions(role, action, trap);
}

/** True for a call of a function out of view that is given nothing to store: it may be there to throw. */
function mayBeThrower(statement: Node, trap: Trap): boolean {
  const call = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined;
  if (call?.type !== 'CallExpression' || statement !== lastIn(statement.parent)) return false;
  const callee = trap.values.of(call.callee);
  return (
    (callee.kind === 'external' || callee.kind === 'unknown') &&
    calleeOf(call).type === 'Identifier' &&
    !mentions('value', call, trap)
  );
}

function lastIn(block: Node | undefined): Node | undefined {
  return block?.type === 'BlockStatement' ? block.body.at(-1) : undefined;
}

/** A handler's type makes the compiler check that a `switch` covers every case, unless it is over the key, which may be anything. */
function mayBeExhaustive({ discriminant }: TSESTree.SwitchStatement, trap: Trap): boolean {
  if (trap.fn.returnType?.typeAnnotation.type === 'TSBooleanKeyword') return true;
  return isTypeScript(sourceOf(discriminant)) && !mentions('key', discriminant, trap);
}

type Pasts = ReadonlySet<Past>;

/** Follows the paths through one trap, and notes those that end with no result. */
class PathWalk {
  readonly exits: EmptyExit[] = [];
  readonly #trap: Trap;
  readonly #jumps: { readonly node: Node; readonly pasts: Pasts }[] = [];

  constructor(trap: Trap) {
    this.#trap = trap;
  }

  /** The pasts with which control leaves `statement` at its end. Empty when it cannot. */
  after(statement: Node, pasts: Pasts): Pasts {
    if (pasts.size === 0) return pasts;
    const inOrder = (statements: readonly Node[], start: Pasts): Pasts =>
      statements.reduce((so, each) => this.after(each, so), start);
    switch (statement.type) {
      case 'BlockStatement':
        return inOrder(statement.body, pasts);
      case 'IfStatement': {
        const tested = this.past(statement.test, pasts);
        return new Set([
          ...this.after(statement.consequent, tested),
          ...(statement.alternate ? this.after(statement.alternate, tested) : tested),
        ]);
      }
      case 'TryStatement': {
        const both = new Set([
          ...this.after(statement.block, pasts),
          ...(statement.handler ? this.after(statement.handler.body, pasts) : []),
        ]);
        return statement.finalizer ? this.after(statement.finalizer, both) : both;
      }
      case 'SwitchStatement': {
        const atEnd = statement.cases.reduce<Pasts>(
          (above, each) => inOrder(each.consequent, new Set([...above, ...pasts])),
          new Set(),
        );
        const mayMiss =
          statement.cases.every(({ test }) => test) && !mayBeExhaustive(statement, this.#trap);
        return new Set([...atEnd, ...this.#jumpsIn(statement), ...(mayMiss ? pasts : [])]);
      }
      case 'BreakStatement':
      case 'ContinueStatement':
        this.#jumps.push({ node: statement, pasts });
        return new Set();
      case 'ReturnStatement':
        if (statement.argument) this.give(statement.argument, pasts, statement);
        else this.exits.push({ node: statement, pasts });
        return new Set();
      default:
        return this.#afterOther(statement, pasts);
    }
  }

  /** Notes the ways in which the result `given` comes to nothing. The exit is `whole` when all of it does. */
  give(given: Node, pasts: Pasts, whole = given): void {
    const inner = unwrap(given);
    if (yieldsNothing(inner, this.#trap))
      this.exits.push({ node: whole, pasts: this.past(whole, pasts) });
    else if (TRAPS[this.#trap.name].result !== 'success') return;
    else if (inner.type === 'LogicalExpression' && inner.operator === '&&')
      this.give(inner.right, this.past(inner.left, pasts));
    else if (inner.type === 'SequenceExpression') {
      const before = inner.expressions
        .slice(0, -1)
        .reduce((so, each) => this.past(each, so), pasts);
      for (const last of inner.expressions.slice(-1)) this.give(last, before);
    } else if (
      inner.type === 'ConditionalExpression' &&
      [...this.past(inner.test, pasts)].every((past) => typeof past === 'string')
    ) {
      // After a forward, the test may be of its failure.
      for (const branch of [inner.consequent, inner.alternate]) this.give(branch, pasts);
    }
  }

  /** `pasts`, once the code of `node` has run. */
  past(node: Node, pasts: Pasts): Pasts {
    const forwards = forwardsOf(this.#trap).filter((forward) => contains(node, forward.node));
    if (forwards.length === 0)
      return actsElsewhere(node, this.#trap)
        ? new Set([...pasts].map((each) => (each === 'idle' ? 'elsewhere' : each)))
        : pasts;
    const mayBeSkipped =
      forwards.length === 1 &&
      ownNodes(this.#trap, 'LogicalExpression').some(({ right }) =>
        forwards.some((each) => contains(right, each.node)),
      );
    return new Set([...forwards, ...(mayBeSkipped ? pasts : [])]);
  }

  #afterOther(statement: Node, pasts: Pasts): Pasts {
    const body =
      (isLoop(statement) || statement.type === 'LabeledStatement') && 'body' in statement
        ? statement.body
        : undefined;
    if (body && !Array.isArray(body)) {
      const inside = [...this.after(body, pasts), ...this.#jumpsIn(statement)];
      return new Set(
        canComplete(statement) ? [...(isLoop(statement) ? pasts : []), ...inside] : [],
      );
    }
    if (!canComplete(statement, haltsFor(this.#trap))) return new Set();
    const next = this.past(statement, pasts);
    return mayBeThrower(statement, this.#trap)
      ? new Set([...next].filter((each) => each !== 'idle'))
      : next;
  }

  #jumpsIn(statement: Node): Past[] {
    return this.#jumps.flatMap(({ node, pasts }) => (contains(statement, node) ? [...pasts] : []));
  }
}

export const emptyExitsOf = memo((trap: Trap): readonly EmptyExit[] => {
  const { body, async } = trap.fn;
  // An async function always gives a promise. Only a caller waits for what is in it.
  if (async && trap.name !== 'apply') return [];
  const walk = new PathWalk(trap);
  const start = new Set<Past>(['idle']);
  if (body.type !== 'BlockStatement') {
    walk.give(body, start);
    return walk.exits;
  }
  const pasts = walk.after(body, start);
  return pasts.size > 0 ? [...walk.exits, { pasts }] : walk.exits;
});

import { accessOn, callOf, keyOf, methodCallOn, propertyOf, stringOf } from './keys.ts';
import { groupBy, memo } from './memo.ts';
import {
  enclosingFunction,
  isClass,
  isNamed,
  type CallNode,
  type ClassNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from './nodes.ts';
import { variableOf, type Variable } from './scopes.ts';
import { sourceOf, type SourceFile } from './source-file.ts';
import { parentOf, rewrap, unwrap } from './wrappers.ts';

/** Declarations first, then function expressions, then arrows. */
export function functionsIn(source: SourceFile): FunctionNode[] {
  const declared: readonly FunctionNode[] = source.nodes('FunctionDeclaration');
  return declared.concat(
    source.nodes('FunctionExpression'),
    source.nodes('ArrowFunctionExpression'),
  );
}

const returnsByFunction = memo((source: SourceFile) =>
  groupBy(source.nodes('ReturnStatement'), enclosingFunction),
);

/** The `return` statements of `fn` itself. */
export function returnsOf(fn: FunctionNode): readonly TSESTree.ReturnStatement[] {
  return returnsByFunction(sourceOf(fn)).get(fn) ?? [];
}

/** The expressions that `fn` returns, an arrow's short body included. */
export function resultsOf(fn: FunctionNode): Node[] {
  return fn.body.type === 'BlockStatement'
    ? returnsOf(fn).flatMap((each) => each.argument ?? [])
    : [fn.body];
}

/** TypeScript's `this` parameter, which takes no position. */
export function thisParameterOf(fn: FunctionNode): TSESTree.Identifier | undefined {
  const [first] = fn.params;
  return first?.type === 'Identifier' && first.name === 'this' ? first : undefined;
}

/** The parameters by position. */
export function parametersOf(fn: FunctionNode): readonly TSESTree.Parameter[] {
  return isNamed(fn.params[0], 'this') ? fn.params.slice(1) : fn.params;
}

/** The variable of the parameter at `index`, unless it is destructured or a rest. */
export function parameterAt(fn: FunctionNode, index: number): Variable | undefined {
  let parameter: Node | undefined = parametersOf(fn)[index];
  if (parameter?.type === 'TSParameterProperty') parameter = parameter.parameter;
  if (parameter?.type === 'AssignmentPattern') parameter = parameter.left;
  return parameter?.type === 'Identifier' ? variableOf(parameter) : undefined;
}

export function constructorOf(node: ClassNode): TSESTree.FunctionExpression | undefined {
  for (const member of node.body.body) {
    if (
      member.type === 'MethodDefinition' &&
      member.kind === 'constructor' &&
      member.value.type === 'FunctionExpression'
    ) {
      return member.value;
    }
  }
  return undefined;
}

/** A call with its receiver and arguments where the callee sees them: `f.call(a, b)` has the one argument `b`. */
export interface Invocation {
  readonly call: CallNode;
  readonly callee: Node;
  /** Absent for a bare call and for `new`. */
  readonly receiver: Node | undefined;
  /** The arguments up to the first spread. */
  readonly args: readonly Node[];
  /** More arguments may follow `args`. */
  readonly isOpenEnded: boolean;
}

export function invocationOf(call: CallNode): Invocation {
  const callee = unwrap(call.callee);
  const isMethod = call.type === 'CallExpression' && callee.type === 'MemberExpression';
  if (!isMethod) return { call, callee, receiver: undefined, ...upToSpread(call.arguments) };
  const [first, ...rest] = call.arguments;
  const name = keyOf(callee);
  if (name === 'call' && first?.type !== 'SpreadElement') {
    return { call, callee: unwrap(callee.object), receiver: first, ...upToSpread(rest) };
  }
  if (name === 'apply' && first?.type !== 'SpreadElement' && rest.length <= 1) {
    const list = rest[0] && unwrap(rest[0]);
    const given =
      list?.type === 'ArrayExpression'
        ? upToSpread(list.elements)
        : { args: [], isOpenEnded: list !== undefined };
    return { call, callee: unwrap(callee.object), receiver: first, ...given };
  }
  return { call, callee, receiver: callee.object, ...upToSpread(call.arguments) };
}

export function upToSpread(
  given: readonly (Node | null)[],
): Pick<Invocation, 'args' | 'isOpenEnded'> {
  const args: Node[] = [];
  for (const each of given) {
    if (!each || each.type === 'SpreadElement') return { args, isOpenEnded: true };
    args.push(each);
  }
  return { args, isOpenEnded: false };
}

/** The call that runs `node`: `node()`, `new node()`, `node.call(…)` or `node.apply(…)`. */
export function invocationThrough(node: Node): Invocation | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'NewExpression' && parent.callee === rewrap(node))
    return invocationOf(parent);
  const call = callOf(node) ?? methodCallOn(node)?.call;
  const invocation = call && invocationOf(call);
  return invocation?.callee === unwrap(node) ? invocation : undefined;
}

/** The variable that a function or class is declared as, or first stored in. */
export function variableHolding(node: Node): Variable | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
    return node.id ? variableOf(node.id) : undefined;
  const target = targetOf(node);
  return target?.type === 'Identifier' ? variableOf(target) : undefined;
}

/** The `x` of `x = node` and of `var x = node`. */
export function targetOf(node: Node): Node | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'VariableDeclarator' && parent.init === rewrap(node)) return parent.id;
  return parent?.type === 'AssignmentExpression' && parent.right === rewrap(node)
    ? unwrap(parent.left)
    : undefined;
}

/** The name that a reader knows a function or class by. */
export function nameOf(node: FunctionNode | ClassNode): string | undefined {
  if (node.id && (isClass(node) || node.type === 'FunctionDeclaration')) return node.id.name;
  const holder = targetOf(node) ?? parentOf(node);
  if (holder?.type === 'Identifier') return holder.name;
  // Babel writes a class's method as `{ key: 'name', value: function () {} }`.
  const compiled =
    holder?.type === 'Property' && keyOf(holder) === 'value'
      ? stringOf(propertyOf(holder.parent, 'key')?.value)
      : undefined;
  if (compiled !== undefined) return compiled;
  return (holder && !accessOn(node) ? keyOf(holder) : undefined) ?? node.id?.name;
}

/** The methods of a function that take its receiver. */
export const EXPLICIT_CALLS: ReadonlySet<string> = new Set(['call', 'apply', 'bind']);

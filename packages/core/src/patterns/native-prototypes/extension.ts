import { hiddenCallerOf } from '../../models/member-names.ts';
import { isStandard } from '../../models/natives.ts';
import { isIdentifierName } from '../../edits/names.ts';
import { invocationThrough, variableHolding } from '../../syntax/functions.ts';
import { keyOf, propertyOf, stringOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  runsBefore,
  statementOf,
  statementsIn,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { declaredValueOf } from '../../syntax/origins.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Mutation } from './mutations.ts';
import { isPresenceTestOf } from './polyfills.ts';
import type { Write } from './writes.ts';

const FLAGS = new Set<string | undefined>(['configurable', 'enumerable', 'writable']);

/** A method or a getter that one statement adds to one prototype. */
export interface Extension {
  readonly type: string;
  readonly name: string;
  readonly write: Write;
  readonly fn: FunctionNode;
  readonly isGetter: boolean;
  /** The statement that adds it, with its guard if it has one. */
  readonly statement: Node;
  /** The statement adds nothing else, and so goes as a whole. */
  readonly isAlone: boolean;
  /** `Array.prototype.last = last`: the function's own declaration. */
  readonly declaration: Node | undefined;
  /** It yields to a member of its name that is there already. */
  readonly isGuarded: boolean;
  /** The IIFE that the statement is in. */
  readonly wrapper: FunctionNode | undefined;
}

/** The extension that `mutation` adds, or the reason why it cannot become a plain function. */
export function matchExtension({ type, names, write, frames }: Mutation): Extension | string {
  const [name] = names;
  if (write.action === 'delete' || write.action === 'relink')
    return 'no plain function can stand in for this change';
  if (frames.length > 0) return 'a helper does the write, and may do more';
  const { key } = write;
  if (
    name === undefined ||
    (key.kind !== 'fixed' && (key.kind === 'copied' || stringOf(key.node) !== name))
  )
    return 'the name is computed';
  const caller = hiddenCallerOf(type, name);
  if (caller) return `${caller} calls \`${name}\` by itself`;
  if (isStandard(type, name)) return `code outside the project calls the standard \`${name}\` too`;
  if (!isIdentifierName(name)) return `\`${name}\` is no name for a function`;

  const stored = storedBy(write, name);
  const { fn, declaration } = (stored && functionBehind(stored.node)) ?? {};
  if (!stored || !fn)
    return `\`${name}\` is not a function or a getter that is written out here and used for nothing else`;
  const own = parentOf(write.site);
  if (own?.type !== 'ExpressionStatement') return 'the write is part of a larger expression';
  const isAlone =
    !write.property ||
    (write.site.type === 'CallExpression' &&
      write.site.arguments.length === 2 &&
      write.property.parent.properties.length === 1);
  if (!isAlone && write.property.parent.properties.length === 1)
    return 'the call copies from several objects';
  const statement = (isAlone ? guardAround(own, name) : undefined) ?? own;
  if (!runsWithFile(statement)) return `\`${name}\` is only added when the code around it runs`;
  if (!isFreeOfEffects(write.object)) return 'the way to the prototype runs code of its own';
  const isGuarded = statement !== own || stored.isGuarded;
  return {
    type,
    name,
    write,
    fn,
    isGetter: stored.isGetter,
    statement,
    isAlone,
    declaration,
    isGuarded,
    wrapper: enclosingFunction(statement),
  };
}

function storedBy(
  { action, value, site, at, property }: Write,
  name: string,
): { node: Node; isGetter: boolean; isGuarded: boolean } | undefined {
  // `Object.assign` would run a getter of its source, and store the result.
  if (!value || (property && property.kind !== 'init')) return undefined;
  if (action === 'accessor')
    return keyOf(at) === '__defineGetter__'
      ? { node: value, isGetter: true, isGuarded: false }
      : undefined;
  const given = unwrap(value);
  if (action === 'define') {
    const [method, getter] = [propertyOf(given, 'value'), propertyOf(given, 'get')];
    const content = method ?? getter;
    const isPlain =
      given.type === 'ObjectExpression' &&
      given.properties.every((each) => each === content || FLAGS.has(keyOf(each)));
    return content?.kind === 'init' && isPlain
      ? { node: content.value, isGetter: !method, isGuarded: false }
      : undefined;
  }
  const operator = site.type === 'AssignmentExpression' ? site.operator : '=';
  if (operator !== '=' && operator !== '||=' && operator !== '??=') return undefined;
  const isDefault =
    given.type === 'LogicalExpression' &&
    given.operator !== '&&' &&
    keyOf(unwrap(given.left)) === name;
  return {
    node: isDefault ? given.right : given,
    isGetter: false,
    isGuarded: isDefault || operator !== '=',
  };
}

function functionBehind(stored: Node): { fn: FunctionNode; declaration?: Node } | undefined {
  const value = unwrap(stored);
  if (isFunction(value)) return { fn: value };
  const variable = variableOf(value);
  const fn = declaredValueOf(value) ?? variable?.defs[0]?.node;
  if (
    !variable ||
    !isFunction(fn) ||
    variableHolding(fn) !== variable ||
    !isConstant(variable) ||
    readsOf(variable).length > 1
  )
    return undefined;
  const declaration = statementOf(fn);
  const isOwn =
    declaration === fn ||
    (declaration.type === 'VariableDeclaration' && declaration.declarations.length === 1);
  const isBeside =
    enclosingFunction(declaration) === enclosingFunction(stored) && runsWithFile(declaration);
  return isOwn && isBeside && variable.defs.length === 1 && !variable.identifiers[0]?.typeAnnotation
    ? { fn, declaration }
    : undefined;
}

/** The `if (!Array.prototype.last)` that holds `statement` and nothing else. */
function guardAround(statement: Node, name: string): Node | undefined {
  const branch =
    statement.parent?.type === 'BlockStatement' && statement.parent.body.length === 1
      ? statement.parent
      : statement;
  const guard = branch.parent;
  return guard?.type === 'IfStatement' && !guard.alternate && isPresenceTestOf(guard.test, name)
    ? guard
    : undefined;
}

/** True for a statement of the file itself, or of an IIFE that is one. */
function runsWithFile(statement: Node): boolean {
  const block = statement.parent;
  if (!block || !statementsIn(block)) return false;
  if (block.type === 'Program') return true;
  const wrapper = block.parent;
  const call =
    isFunction(wrapper) && !wrapper.async && !wrapper.generator
      ? invocationThrough(wrapper)?.call
      : undefined;
  const user = call && parentOf(call);
  const outer =
    user?.type === 'UnaryExpression'
      ? user.parent
      : user?.type === 'VariableDeclarator'
        ? user.parent
        : user;
  const mayLeaveFirst = nodesWithin(block, 'ReturnStatement').some((each) =>
    runsBefore(each, statement),
  );
  const isStatement =
    outer?.type === 'ExpressionStatement' || outer?.type === 'VariableDeclaration';
  return isStatement && !mayLeaveFirst && runsWithFile(outer);
}

function isFreeOfEffects(object: Node): boolean {
  const calls = nodesWithin(object, 'CallExpression').filter(
    ({ callee }) => keyOf(callee) !== 'getPrototypeOf',
  );
  return calls.length === 0 && nodesWithin(object, 'AssignmentExpression').length === 0;
}

import { builtinMember } from '../../models/platform.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { accessOn, callOf, keyOf, methodCallOn } from '../../syntax/keys.ts';
import {
  closest,
  contains,
  enclosingFunction,
  isFunction,
  isNamed,
  type Node,
} from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { variableNamed } from '../../syntax/scopes.ts';
import { sourceOf, textOf, type SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap } from '../../syntax/wrappers.ts';
import {
  conditionsOf,
  isCaught,
  isExceptionForNames,
  keyChecksOf,
  type Condition,
} from './conditions.ts';
import { builtinCalledBy } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { noDirectCall, proposeFor } from './obligations.ts';
import { asksForSymbol, findUse, isOnlyUsedByName } from './proxy-uses.ts';
import { rewrite } from './reflect-calls.ts';
import { isReassigned, mentions, mentionsOfRole, resolved } from './roles.ts';
import { builtinTypeOf, targetsOf } from './targets.ts';

/** True where a symbol throws because a string is wanted: in a template, beside `+`, or as the subject of a string's method. */
function isUsedAsString(key: Node, trap: Trap): boolean {
  const parent = parentOf(key);
  switch (parent?.type) {
    case 'TemplateLiteral':
      return parent.parent.type !== 'TaggedTemplateExpression';
    case 'BinaryExpression':
      return parent.operator === '+';
    case 'AssignmentExpression':
      return parent.operator === '+=' && parent.right === rewrap(key);
    case 'ArrayExpression':
      return methodCallOn(parent)?.name === 'join';
    case 'CallExpression':
      return ['RegExp.prototype.test', 'RegExp.prototype.exec'].includes(
        builtinCalledBy(parent, trap) ?? '',
      );
    default: {
      const access = accessOn(key);
      const name = (access && keyOf(access)) ?? '';
      const isStringMethod =
        builtinMember('String.prototype', name)?.kind === 'method' &&
        !builtinMember('Symbol.prototype', name);
      return isStringMethod && !!access && callOf(access)?.optional === false;
    }
  }
}

const ARITHMETIC = new Set(['-', '+', '*', '/', '%', '<', '<=', '>', '>=']);
/** TypeScript lets these take a string. */
const PARSERS = ['Number', 'parseInt', 'parseFloat', 'Number.parseInt', 'Number.parseFloat'];

/** True where a symbol throws because a number is wanted: `Number(key)`, `+key`, `key < 0`. */
function isUsedAsNumber(key: Node, trap: Trap): boolean {
  const parent = parentOf(key);
  if (parent?.type === 'UnaryExpression' || parent?.type === 'BinaryExpression')
    return ARITHMETIC.has(parent.operator);
  return (
    !!parent && [...PARSERS, 'isNaN', 'isFinite'].includes(builtinCalledBy(parent, trap) ?? '')
  );
}

/** `Symbol()`, `Symbol.for(…)` and `Symbol.iterator in x` */
function hasSymbolKeys(source: SourceFile): boolean {
  const isOfSymbol = (node: Node): boolean => isNamed(originOf(node).root, 'Symbol');
  return (
    source.nodes('CallExpression').some(({ callee }) => isOfSymbol(callee)) ||
    source
      .nodes('BinaryExpression')
      .some(({ operator, left }) => operator === 'in' && isOfSymbol(left))
  );
}

/** False only for the tests that surely let the engine's own symbols through. */
function mayStopSymbols(condition: Condition, trap: Trap): boolean {
  if (!mentions('key', condition.test, trap) || isExceptionForNames(condition, trap)) return false;
  const test = resolved(condition.test, trap);
  const isMissing =
    test.type === 'BinaryExpression' && test.operator === 'in' && condition.isTrue === false;
  return !isMissing;
}

/**
 * The uses of the key that throw for a symbol. The engine reads symbols by itself, so `get` always meets them;
 * the other traps do only in a program that has symbol keys.
 */
export function stringUsesOfKey(trap: Trap, assumesSymbols: boolean): Node[] {
  if (trap.name !== 'get' && !assumesSymbols && !hasSymbolKeys(sourceOf(trap.fn))) return [];
  const isConverted = (key: Node): boolean =>
    isUsedAsString(key, trap) || isUsedAsNumber(key, trap);
  const uses = mentionsOfRole('key', trap.fn.body, trap).filter(
    (key) => isConverted(key) && !isReassigned(key, trap),
  );
  // A function that the trap returns is called under a symbol when the target is iterable.
  const isIterable = (): boolean =>
    targetsOf(trap).some((each) =>
      ['Array', 'Map', 'Set'].includes(builtinTypeOf(each, trap.values) ?? ''),
    );
  const unguarded = uses.filter((key) => {
    const around = closest(key, (each) => each.type === 'ThrowStatement' || isFunction(each));
    // The trap was about to throw in any case.
    if (around?.type === 'ThrowStatement' || isCaught(key, trap)) return false;
    if (keyChecksOf(trap).some((check) => check.range[1] <= key.range[0])) return false;
    if (enclosingFunction(key) !== trap.fn && !isIterable()) return false;
    return !conditionsOf(key, trap).some(
      (each) => !contains(each.test, key) && mayStopSymbols(each, trap),
    );
  });
  // A proxy that takes its keys for indexes is often used for nothing else.
  const meetsSymbol = (): boolean =>
    assumesSymbols || (trap.name === 'get' && !!findUse(trap, asksForSymbol));
  const faults = unguarded.filter((key) => isUsedAsString(key, trap) || meetsSymbol());
  return faults.length > 0 && !assumesSymbols && isOnlyUsedByName(trap) ? [] : faults;
}

export function convertToString(key: Node, trap: Trap): Offer {
  const needsCast =
    isTypeScript(sourceOf(key)) && rewrap(key) === key && !isUsedAsString(key, trap);
  const { parent = key } = key;
  const takesString =
    parent.type === 'UnaryExpression' || PARSERS.includes(builtinCalledBy(parent, trap) ?? '');
  if (needsCast && !takesString) return noRepair('a string would be a type error here');
  if (variableNamed('String', key)) return noRepair('`String` is a local name here');
  return proposeFor(
    trap,
    `Convert \`${textOf(key)}\` with \`String\``,
    rewrite(key, ['String(', key, ')']),
    noDirectCall(trap, () => true, {
      claim: 'the key is a string or a symbol, as the engine passes it',
    }),
  );
}

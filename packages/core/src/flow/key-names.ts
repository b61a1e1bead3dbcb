// What a computed key may be called.
import { isClassicScript } from '../syntax/dialect.ts';
import { dottedNameOf, keyOf, matchMethodCall, stringOf } from '../syntax/keys.ts';
import { isFunction, type Node } from '../syntax/nodes.ts';
import { declaredValueOf, matchParameter } from '../syntax/origins.ts';
import { variableOf, writesOf } from '../syntax/scopes.ts';
import { sourceOf } from '../syntax/source-file.ts';
import { parentOf } from '../syntax/wrappers.ts';
import type { Values } from './backward/values.ts';
import { expressionBehind, type Frames } from './frames.ts';

/** The names that a key may have. `undefined` stands for those that cannot be read off the code. */
export type KeyNames = readonly (string | undefined)[];

const UNNAMED: KeyNames = [undefined];
const DEEPEST = 6;
const LISTS_KEYS = new Set<string | undefined>(['keys', 'ownKeys', 'getOwnPropertyNames']);

/** A well-known symbol is named `Symbol.iterator`, and any other `Symbol()`. */
export function namesOfKey(node: Node, frames: Frames, values: Values, depth = 0): KeyNames {
  const key = expressionBehind(node, frames);
  const fixed = key?.type === 'Literal' ? String(key.value) : stringOf(key);
  if (fixed !== undefined) return [fixed];
  if (!key || depth > DEEPEST) return UNNAMED;
  const dotted = dottedNameOf(key);
  if (dotted?.startsWith('Symbol.')) return [dotted];
  const namesOf = (each: Node | undefined): KeyNames =>
    each ? namesOfKey(each, frames, values, depth + 1) : UNNAMED;

  // `typeof Symbol === 'function' ? Symbol.iterator : '@@iterator'` means the symbol.
  const symbols = choicesIn(key)
    .flatMap(namesOf)
    .filter((name) => name?.startsWith('Symbol.'));
  if (symbols.length > 0) return symbols;

  const initial = declaredValueOf(key);
  if (initial) return namesOf(initial);
  const table = tableListedInto(key);
  if (table) return namesOfProperties(table, frames, values);
  const strings = values.stringsOf(key);
  if (strings) return strings;
  const passed = argumentsFor(key, values);
  if (passed.some(Boolean)) return [...new Set(passed.flatMap(namesOf))];
  return values.possible(key).map((value) => {
    if (value.kind !== 'primitive') return undefined;
    return value.type === 'symbol' ? 'Symbol()' : value.text;
  });
}

/** What the callers pass to a parameter, with `undefined` for those that are not in view. */
function argumentsFor(name: Node, { flow, reach }: Values): (Node | undefined)[] {
  const parameter = matchParameter(name);
  if (!parameter) return [];
  const { found, gaps } = flow.callersOf(parameter.fn, reach === 'project' ? reach : 'file');
  const passed = found.map(({ item }) => item.invocation?.args[parameter.index]);
  // For a report, a script's function is taken to be called by that script alone.
  const isAlone = reach !== 'project' && isClassicScript(sourceOf(name));
  return gaps.some(({ why }) => !isAlone || (why !== 'reach' && why !== 'global'))
    ? [...passed, undefined]
    : passed;
}

function choicesIn(node: Node): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  return node.type === 'LogicalExpression' ? [node.left, node.right] : [];
}

/** The keys of the object literal that `node` holds. */
export function namesOfProperties(node: Node, frames: Frames, values: Values): KeyNames {
  const object = values.of(expressionBehind(node, frames) ?? node);
  const isLiteral = object.kind === 'object' && object.node.type === 'ObjectExpression';
  const names = isLiteral ? object.node.properties.map(keyOf) : [];
  return names.length > 0 ? names : UNNAMED;
}

/** The `table` of `for (key in table)`, and of a loop or a `forEach` over `Object.keys(table)` or `Object.entries(table)`. */
function tableListedInto(key: Node): Node | undefined {
  const variable = key.type === 'Identifier' ? variableOf(key) : undefined;
  if (!variable) return undefined;
  const [binding, ...more] =
    variable.defs[0]?.type === 'Parameter' ? variable.identifiers : writesOf(variable);
  if (!binding || more.length > 0) return undefined;
  const isEntry = binding.parent.type === 'ArrayPattern' && binding.parent.elements[0] === binding;
  const item: Node = isEntry ? binding.parent : binding;
  const around =
    item.parent?.type === 'VariableDeclarator' ? item.parent.parent.parent : item.parent;
  if (around?.type === 'ForInStatement') return around.right;

  const visit =
    isFunction(around) && around.params[0] === item ? matchMethodCall(parentOf(around)) : undefined;
  const visited = visit?.name === 'forEach' ? visit.object : undefined;
  const listing = matchMethodCall(around?.type === 'ForOfStatement' ? around.right : visited);
  const listsKeys = isEntry ? listing?.name === 'entries' : LISTS_KEYS.has(listing?.name);
  return listsKeys ? listing?.call.arguments[0] : undefined;
}

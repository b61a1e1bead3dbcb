import { callersOf } from '../../syntax/callers.ts';
import type { Invocation } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { initialValueOf, matchParameter } from '../../syntax/origins.ts';
import { variableOf, writesOf } from '../../syntax/scopes.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Values } from './values.ts';

/** The calls that are under way, by the function that each one entered. */
export type Frames = ReadonlyMap<FunctionNode, Invocation>;

/** The names that a key may have. `undefined` stands for those that cannot be read off the code. */
export type KeyNames = readonly (string | undefined)[];

const UNNAMED: KeyNames = [undefined];
const DEEPEST = 6;

/** The argument behind `node`, when it names a parameter of a call that is under way; else `node`. */
export function argumentBehind(node: Node, frames: Frames): Node {
  let behind = unwrap(node);
  for (let depth = 0; depth < frames.size; depth += 1) {
    const parameter = matchParameter(behind);
    const argument = parameter && frames.get(parameter.fn)?.args[parameter.index];
    if (!argument) break;
    behind = unwrap(argument);
  }
  return behind;
}

/** What a computed key may be. A well-known symbol is named `Symbol.iterator`, and any other `Symbol()`. */
export function namesOfKey(node: Node, frames: Frames, values: Values, depth = 0): KeyNames {
  const key = argumentBehind(node, frames);
  const fixed = key.type === 'Literal' ? String(key.value) : stringOf(key);
  if (fixed !== undefined) return [fixed];
  if (depth > DEEPEST) return UNNAMED;
  const dotted = dottedNameOf(key);
  if (dotted?.startsWith('Symbol.')) return [dotted];

  // `typeof Symbol === 'function' ? Symbol.iterator : '@@iterator'` means the symbol.
  const choices = choicesIn(key).flatMap((choice) => namesOfKey(choice, frames, values, depth + 1));
  const symbols = choices.filter((name) => name?.startsWith('Symbol.'));
  if (symbols.length > 0) return symbols;

  const initial = initialValueOf(key);
  if (initial) return namesOfKey(initial, frames, values, depth + 1);
  const listed = namesOfLoopKey(key, frames, values);
  if (listed) return listed;
  const parameter = matchParameter(key);
  const callers = parameter && callersOf(parameter.fn);
  if (callers?.invocations.length) {
    const passed = callers.invocations.map(({ args }) => args[parameter?.index ?? 0]);
    const names = passed.flatMap((argument) =>
      argument ? namesOfKey(argument, frames, values, depth + 1) : UNNAMED,
    );
    return [...new Set(callers.isComplete ? names : [...names, undefined])];
  }
  return values.possible(key).map((value) => {
    if (value.kind !== 'primitive') return undefined;
    return value.type === 'symbol' ? 'Symbol()' : value.text;
  });
}

function choicesIn(node: Node): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  return node.type === 'LogicalExpression' ? [node.left, node.right] : [];
}

/** The keys of the object literal that `node` holds. */
export function namesOfProperties(node: Node, frames: Frames, values: Values): KeyNames {
  const object = values.of(argumentBehind(node, frames));
  if (
    object.kind !== 'object' ||
    object.node.type !== 'ObjectExpression' ||
    object.node.properties.length === 0
  )
    return UNNAMED;
  return object.node.properties.map(keyOf);
}

/** The key of `for (key in table)`, and of a loop or a `forEach` over `Object.keys(table)` or `Object.entries(table)`. */
function namesOfLoopKey(key: Node, frames: Frames, values: Values): KeyNames | undefined {
  const variable = key.type === 'Identifier' ? variableOf(key) : undefined;
  const [binding, ...more] = !variable
    ? []
    : variable.defs[0]?.type === 'Parameter'
      ? variable.identifiers
      : writesOf(variable);
  if (!binding || more.length > 0) return undefined;
  const isEntry = binding.parent.type === 'ArrayPattern' && binding.parent.elements[0] === binding;
  const item: Node = isEntry ? binding.parent : binding;
  const around =
    item.parent?.type === 'VariableDeclarator' ? item.parent.parent.parent : item.parent;
  if (!around) return undefined;
  if (around.type === 'ForInStatement') return namesOfProperties(around.right, frames, values);

  const visit =
    isFunction(around) && around.params[0] === item ? matchMethodCall(parentOf(around)) : undefined;
  const list =
    around.type === 'ForOfStatement'
      ? around.right
      : visit?.name === 'forEach'
        ? visit.object
        : undefined;
  const listing = matchMethodCall(list);
  const [table] = listing?.call.arguments ?? [];
  const listsKeys = isEntry
    ? listing?.name === 'entries'
    : /^(?:keys|ownKeys|getOwnPropertyNames)$/.test(listing?.name ?? '');
  return table && listsKeys ? namesOfProperties(table, frames, values) : undefined;
}

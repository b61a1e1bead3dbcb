import { invocationThrough, parametersOf, type Invocation } from '../../syntax/functions.ts';
import { tagsOf } from '../../syntax/jsdoc.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { CallSite } from '../callers.ts';
import {
  ANYTHING,
  external,
  native,
  orElse,
  primitive,
  union,
  UNKNOWN,
  valueOfType,
  type Possible,
} from '../value.ts';
import { valuesPassedBy, valuesPassedByModel } from './rows.ts';
import type { Values } from './values.ts';

/** What the callers of `fn` pass for one of its parameters. */
export function valuesOfParameter(fn: FunctionNode, parameter: Node, values: Values): Possible {
  const index = parametersOf(fn).findIndex((each) => each === parameter);
  if (index < 0) return ANYTHING;
  const inPlace = isCalledByName(fn) ? undefined : invocationThrough(fn);
  const passed = inPlace
    ? valuesOfArgument(inPlace, index, values)
    : (valuesPassedByModel(fn, index, values) ?? valuesFromCallers(fn, index, values));
  if (!passed.includes(UNKNOWN)) return passed;
  return (
    namespaceIn(fn, parameter) ?? orElse(passed, () => documentedTypeOf(parameter, fn, values))
  );
}

function valuesOfArgument(
  { args, isOpenEnded }: Invocation,
  index: number,
  values: Values,
): Possible {
  const argument = args[index];
  if (argument) return values.possible(argument);
  return isOpenEnded ? ANYTHING : [primitive('undefined')];
}

function valuesFromCallers(fn: FunctionNode, index: number, values: Values): Possible {
  if (!values.followsCallersAt(fn)) {
    const first = invocationThrough(fn);
    return first ? union([valuesOfArgument(first, index, values), ANYTHING]) : ANYTHING;
  }
  if (!values.canGoForward) return values.beyondBudget(fn, 'steps');
  const { found, gaps } = values.flow.callersOf(fn, values.forwardReach);
  const passedAt = ({ invocation, use }: CallSite): Possible => {
    if (invocation) return valuesOfArgument(invocation, index, values);
    return use.kind === 'call' ? valuesPassedBy(use, index, values) : ANYTHING;
  };
  // A call that may be of another function still says what this one may get.
  const passed = found.map(({ item, basis }) =>
    values.restingOn(basis === 'guess' ? 'code' : basis, passedAt(item)),
  );
  const isGuessed = found.every(({ basis }) => basis === 'guess');
  return union([...passed, values.beyond(gaps), isGuessed ? ANYTHING : []]);
}

/** A function that is run in place may call itself too, but only by its own name. */
function isCalledByName({ type, id }: FunctionNode): boolean {
  if (type === 'FunctionDeclaration') return true;
  const variable = id && variableOf(id);
  return !!variable && readsOf(variable).length > 0;
}

/** What `@param {string[]} name` says. A comment is weak evidence, so only a proof that has nothing else asks. */
function documentedTypeOf(parameter: Node, fn: FunctionNode, values: Values): Possible {
  if (values.reach !== 'project' || parameter.type !== 'Identifier') return ANYTHING;
  const type =
    tagsOf(fn, 'param')
      .find(({ name }) => name === parameter.name)
      ?.type.trim() ?? '';
  const name = type.replace(/\.?<.*>$/, '');
  if (name === 'Object' || type.includes('|')) return ANYTHING;
  const isWrapper = name === 'String' || name === 'Number' || name === 'Boolean';
  return values.restingOn('type', [
    type.endsWith('[]') ? native('Array') : valueOfType(isWrapper ? name.toLowerCase() : name),
  ]);
}

/** The names on which a function's own body declares a class, as in `Lib.Socket = function () {}`. */
const namespacesIn = memo(({ body }: FunctionNode): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    const write = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (write?.type !== 'AssignmentExpression' || write.right.type !== 'FunctionExpression')
      continue;
    const name = /^([\w$]+)(?:\.[\w$]+)*\.[A-Z]\w*$/.exec(dottedNameOf(write.left) ?? '')?.[1];
    if (name !== undefined) names.add(name);
  }
  return names;
});

/** A module that is handed a namespace, and declares its classes on it, knows those as well as it would on a global. */
function namespaceIn(fn: FunctionNode, parameter: Node): Possible | undefined {
  if (parameter.type !== 'Identifier' || !namespacesIn(fn).has(parameter.name)) return undefined;
  const place = sourceOf(fn).nodes(fn.type).indexOf(fn);
  return [external(`parameter:${parameter.name}/${fn.type}/${String(place)}`)];
}

// Whoever writes both `self` and `this` in one function either knows that they differ, or has slipped.
import type { Values } from '../../flow/backward/values.ts';
import { UNKNOWN } from '../../flow/value.ts';
import { isDispatcherMember } from '../../models/receivers.ts';
import { isCompoundName } from '../../models/vocabulary.ts';
import { accessOn, callOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  contains,
  isCall,
  isFunction,
  statementOf,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias } from '../../syntax/origins.ts';
import { isAssigned } from '../../syntax/reads.ts';
import { isKey, thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { isForEventOfElement, type Call } from './call.ts';
import { contentFor } from './owner.ts';
import { accessesIn, isErrorFirst, isOwnersMethod, isTelling, type Needy } from './ownership.ts';
import { accessesBeside, isOnlyLent } from './siblings.ts';

/** The names in `fn` that stand for the `this` of some other function. */
const outerAliasesIn = memo((fn: FunctionNode): Node[] =>
  nodesWithin(fn, 'Identifier').filter((name) => {
    const references = isKey(name) ? undefined : variableOf(name)?.references;
    const write = references?.find(({ identifier }) => contentFor(identifier))?.identifier;
    const content = write && contentFor(write);
    // A compiler writes `_this` for the arrows inside, and an alias made inside is of this function's own receiver.
    return content?.type === 'ThisExpression' && thisOwnerOf(content) !== fn;
  }),
);

function aliasesOfOwnerIn(fn: FunctionNode, { owners }: Needy, values: Values): Node[] {
  return outerAliasesIn(fn).filter((alias) =>
    values.possible(alias).some((value) => owners.includes(value)),
  );
}

/** The one `this.member` among the uses of an alias, which is where the reader must look. */
export function slipIn(member: string, needy: Needy, values: Values): Node | undefined {
  const hasAlias = aliasesOfOwnerIn(needy.fn, needy, values).length > 0;
  const isOnOwnThis = ({ object }: TSESTree.MemberExpression): boolean =>
    object.type === 'ThisExpression' && thisOwnerOf(object) === needy.fn;
  return hasAlias ? accessesIn(needy.fn, member).find(isOnOwnThis) : undefined;
}

/** True when the function reaches its owner through an alias, and nothing shows `this.member` to be a slip. */
export function tellsThemApart(call: Call, member: string, needy: Needy, values: Values): boolean {
  const { fn, owners } = needy;
  const aliases = needy.isMethod ? [] : aliasesOfOwnerIn(fn, needy, values);
  if (aliases.length === 0) return false;
  const onThis = accessesIn(fn, member).filter(({ object }) => object.type === 'ThisExpression');
  // `self.total += this.total`
  const isContrasted = aliases.some(
    (alias) =>
      keyOf(accessOn(alias) ?? alias) === member &&
      onThis.some((access) => statementOf(access) === statementOf(alias)),
  );
  if (isContrasted) return true;
  if (call.kind === 'handed' && isErrorFirst(fn)) return false;
  if (isDispatcherMember(member, isForEventOfElement(call) ? 'ofPages' : 'usual')) return true;
  if (call.kind === 'offered')
    return !isOwnersMethod(member, needy, values) || !isCompoundName(member);
  if (call.kind === 'chosen') return !isOwnersMethod(member, needy, values);
  if (call.kind === 'bare') return false;
  const isLookedInto = !owners.includes(UNKNOWN) && onThis.some(accessOn);
  const isCalled = isCompoundName(member) && onThis.some(callOf);
  // A listener may keep state on its element.
  const isSet = call.kind === 'handed' && onThis.some(isAssigned);
  // No element has it, and the listener does not set it.
  const isOfDom =
    matchMethodCall(call.site.parent)?.name === 'addEventListener' || isForEventOfElement(call);
  const isOnOwner = (access: TSESTree.MemberExpression): boolean =>
    contains(fn, access) ? aliases.includes(access.object) : isThisOrAlias(access.object);
  if (isOfDom && accessesBeside(fn, member).filter(isAssigned).every(isOnOwner)) return false;
  return !isLookedInto && !isCalled && !isSet && !isTelling(member, needy, values);
}

/** True when another callback, which has an alias or stands beside one that has, takes `name` from its own `this`. */
export function isOfOtherReceiver(name: string, needy: Needy, values: Values): boolean {
  const users = accessesBeside(needy.fn, name).flatMap(({ object }) => {
    const receiver = initialValueOf(object) ?? object;
    const user = receiver.type === 'ThisExpression' ? thisOwnerOf(receiver) : undefined;
    return isFunction(user) && (isLastArgument(user) || isOnlyLent(user)) ? user : [];
  });
  return (
    users.some((user) => user !== needy.fn) &&
    users.some((user) => aliasesOfOwnerIn(user, needy, values).length > 0)
  );
}

/** A callback that is bound, or gets a context, is not the last argument. */
function isLastArgument(fn: Node): boolean {
  const call = parentOf(fn);
  return isCall(call) && call.arguments.at(-1) === fn;
}

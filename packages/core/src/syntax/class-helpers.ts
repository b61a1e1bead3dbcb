import { calledNameOf, calleeOf, dottedNameOf, helperNameOf } from './keys.ts';
import { isCall, type CallNode, type Node, type TSESTree } from './nodes.ts';
import { isCopyingCall } from './property-writes.ts';
import { unwrap } from './wrappers.ts';

/** A call that makes a class of a literal. */
export interface ClassHelperCall {
  readonly call: CallNode;
  readonly members: TSESTree.ObjectExpression;
  /** The `Base` of `Base.extend({ … })`. */
  readonly base: Node | undefined;
}

const DERIVING = /^(?:extend|subclass|subClass|inherit)$/;
const MAKING = /^(?:[kK]lass|Class|(?:create|define|make|new)\w*Class|declare)$/;

/** `Base.extend({ … })`, `Class.create({ … })`, `new Class({ … })`, `createClass({ … })` and their like. */
export function matchClassHelper(call: Node | undefined): ClassHelperCall | undefined {
  if (!isCall(call)) return undefined;
  const members = call.arguments.map(unwrap).find((each) => each.type === 'ObjectExpression');
  if (!members || (call.type === 'CallExpression' && isCopyingCall(call))) return undefined;
  const name = calledNameOf(call) ?? '';
  const callee = calleeOf(call);
  if (
    callee.type === 'MemberExpression' &&
    DERIVING.test(name) &&
    /(?:^|\.)[A-Z]\w+$/.test(dottedNameOf(callee.object) ?? '')
  ) {
    return { call, members, base: callee.object };
  }
  return MAKING.test(name) || dottedNameOf(callee) === 'Class.create'
    ? { call, members, base: undefined }
    : undefined;
}

/** `inherits(Child, Parent)`, and what compilers write for it. */
export function isInheritsCall(call: CallNode): boolean {
  return (
    call.arguments.length === 2 &&
    /^(?:extends|inherits?|inheritsLoose)$/.test(helperNameOf(call) ?? '')
  );
}

/** In the constructor of a subclass, Babel and SWC write `_assertThisInitialized(_this)` for a `this` that is passed on. */
export function withoutAssertion(node: Node): Node {
  const inner = unwrap(node);
  const isAssertion =
    inner.type === 'CallExpression' &&
    /^assert_?this_?initialized$/i.test(helperNameOf(inner) ?? '');
  return isAssertion && inner.arguments[0] ? withoutAssertion(inner.arguments[0]) : inner;
}

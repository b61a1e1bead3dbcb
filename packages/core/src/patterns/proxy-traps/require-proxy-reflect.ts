import { groupBy } from '../../syntax/memo.ts';
import { textOf } from '../../syntax/source-file.ts';
import { definePattern, type Report } from '../pattern.ts';
import { assuming, noRepair, type Repair } from '../repair.ts';
import { weighed } from './assumptions.ts';
import { delegateOf, detoursOf } from './detours.ts';
import { forwardWithReflect } from './forward-with-reflect.ts';
import { forwardsOf, type Operation } from './forwards.ts';
import { trapsIn, type Trap } from './handlers.ts';
import { isOnlyLookedAt, lossyForwardsOf } from './losses.ts';
import { roleOf } from './roles.ts';
import { MAY_HOLD_TRAP, TRAPS } from './traps.ts';

const MESSAGES = {
  get: '`{{code}}` drops the receiver, so a getter will run against the raw target and bypass the proxy. Pass it to `Reflect.get`.',
  set:
    '`{{code}}` drops the receiver, so a setter will run against the raw target, and a write to an object that inherits from the proxy ' +
    'will land on the target. Pass it to `Reflect.set`.',
  apply:
    "`{{code}}` drops the caller's `this`, so a call as a method will lose its object. Pass it to `Reflect.apply`.",
  construct:
    '`{{code}}` drops `newTarget`, so an instance of a subclass will get the prototype of the base. Pass it to `Reflect.construct`.',
  plainForm:
    '`{{code}}` loses nothing, but this project forwards every trap through `Reflect`. Use `Reflect.{{trap}}`.',
};

type Finding = Report<keyof typeof MESSAGES>;

/** The forwards of one trap are repaired together, since they share the new parameter. */
function reportLoss(
  trap: Trap,
  forwards: readonly Operation[],
  weigh: (repair: Repair, trap: Trap) => Repair,
): Finding[] {
  const { name } = trap;
  if (name !== 'get' && name !== 'set' && name !== 'apply' && name !== 'construct') return [];
  const [first, ...rest] = lossyForwardsOf(trap, forwards);
  if (!first) return [];
  let shared: Repair | undefined;
  const repair = (): Repair =>
    (shared ??= weigh(forwardWithReflect([first, ...rest], trap, TRAPS[name].context), trap));
  return [first, ...rest]
    .filter(({ node }) => name !== 'get' || !isOnlyLookedAt(node, trap))
    .map(({ node }) => (node.type === 'AssignmentExpression' ? node.left : node))
    .map((at) => ({ at, message: name, data: { code: textOf(at) }, repair }));
}

function reportLosses(trap: Trap): Finding[] {
  const detours = detoursOf(trap);
  const delegate = detours.length === 0 ? delegateOf(trap) : undefined;
  const doubted = (repair: Repair): Repair =>
    assuming('the accessors that this call reaches accept the proxy', weighed(repair, trap));
  const refused = (): Repair =>
    noRepair('the call is in a helper, and each of its callers must pass the receiver on');
  return [
    ...reportLoss(trap, forwardsOf(trap), weighed),
    ...reportLoss(trap, detours, doubted),
    ...(delegate ? reportLoss(delegate, forwardsOf(delegate), refused) : []),
  ];
}

function reportPlainForms(trap: Trap): Finding[] {
  return forwardsOf(trap)
    .filter(
      ({ form, context }) =>
        form !== 'reflect' && (!TRAPS[trap.name].context || roleOf(context, trap) === 'thisArg'),
    )
    .map((forward) => ({
      at: forward.node,
      message: 'plainForm',
      data: { code: textOf(forward.node), trap: trap.name },
      repair: () => forwardWithReflect([forward], trap),
    }));
}

export const requireProxyReflect = definePattern({
  name: 'require-proxy-reflect',
  description:
    'Require proxy traps to forward their receiver, `this` or `newTarget` where dropping it loses something',
  recommended: 'warn',
  offers: ['fix', 'suggestion'],
  mayOccurIn: MAY_HOLD_TRAP,
  messages: MESSAGES,
  options: {
    everyTrap: {
      description: 'Also report forms that lose nothing, such as `key in target`.',
      default: false,
      strict: true,
    },
  },
  visitors: {
    Program(_, file, { everyTrap }: { everyTrap: boolean }) {
      const findings = trapsIn(file).flatMap((trap) => [
        ...reportLosses(trap),
        ...(everyTrap ? reportPlainForms(trap) : []),
      ]);
      // Several traps may share a helper.
      return [...groupBy(findings, ({ at }) => at).values()].flatMap((here) => here.slice(0, 1));
    },
  },
});

import { unprovable } from '../../proof/obligation.ts';
import { noRepair, obliged, type Offer } from '../../proof/repair.ts';
import { groupBy } from '../../syntax/memo.ts';
import { textOf } from '../../syntax/source-file.ts';
import { definePattern, type Report } from '../pattern.ts';
import { obligationsOfContext } from './context-obligations.ts';
import { delegateOf, detoursOf } from './detours.ts';
import { forwardWithReflect } from './forward-with-reflect.ts';
import { forwardsOf, type Operation } from './forwards.ts';
import { trapsIn, type Trap } from './handlers.ts';
import { isOnlyLookedAt, lossyForwardsOf, mayLoseSomething } from './losses.ts';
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
  weigh: (repair: Offer) => Offer = (repair) => repair,
): Finding[] {
  const { name } = trap;
  if (name !== 'get' && name !== 'set' && name !== 'apply' && name !== 'construct') return [];
  const [first, ...rest] = lossyForwardsOf(trap, forwards);
  if (!first) return [];
  const repair = (): Offer =>
    obliged(
      weigh(forwardWithReflect([first, ...rest], trap, TRAPS[name].context)),
      ...obligationsOfContext(trap),
    );
  return [first, ...rest]
    .filter(({ node }) => name !== 'get' || !isOnlyLookedAt(node, trap))
    .map(({ node }) => (node.type === 'AssignmentExpression' ? node.left : node))
    .map((at) => ({ at, message: name, data: { code: textOf(at) }, repair }));
}

function reportLosses(trap: Trap, everyTrap: boolean): Finding[] {
  const detours = detoursOf(trap);
  const delegate = detours.length === 0 ? delegateOf(trap) : undefined;
  const doubted = (repair: Offer): Offer =>
    obliged(repair, unprovable(trap.fn, 'the accessors that this call reaches accept the proxy'));
  const refused = (): Offer =>
    noRepair('the call is in a helper, and each of its callers must pass the receiver on');
  const direct = [
    ...reportLoss(trap, forwardsOf(trap)),
    ...(delegate ? reportLoss(delegate, forwardsOf(delegate), refused) : []),
  ];
  const matters = direct.length > 0 && (everyTrap || mayLoseSomething(trap));
  return [...(matters ? direct : []), ...reportLoss(trap, detours, doubted)];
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
        ...reportLosses(trap, everyTrap),
        ...(everyTrap ? reportPlainForms(trap) : []),
      ]);
      // Several traps may share a helper.
      return [...groupBy(findings, ({ at }) => at).values()].flatMap((here) => here.slice(0, 1));
    },
  },
});

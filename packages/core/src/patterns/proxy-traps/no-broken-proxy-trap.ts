import { headRangeOf } from '../../edits/tokens.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { textOf } from '../../syntax/source-file.ts';
import { definePattern, type Report } from '../pattern.ts';
import { answerForThen, matchBlindWrapper, stepAsideForThen } from './catch-all.ts';
import { delegateOf } from './detours.ts';
import { matchFailingUse, matchMissingTrap, type FailingUse } from './failing-uses.ts';
import { headOfTrap, trapsIn, type Trap } from './handlers.ts';
import { violationsOf } from './invariants.ts';
import { assignedResultsOf, brokenExitsOf, discardedBefore } from './missing-results.ts';
import { recursionsOf, rejectionsOf, useTarget } from './receiver-faults.ts';
import { returnResult, returnSuccess } from './return-result.ts';
import { proxySitesIn } from './sites.ts';
import { convertToString, stringUsesOfKey } from './symbol-keys.ts';
import { MAY_HOLD_TRAP, TRAPS } from './traps.ts';

const MESSAGES = {
  noResult:
    'This `{{trap}}` trap can end without a result, so {{effect}}. Return {{wanted}} on every path.',
  discardedResult:
    'This `{{trap}}` trap discards the result of `{{code}}`, so {{effect}}. Return it.',
  assignedResult:
    'This `set` trap returns the assigned value, so assigning 0 will throw in strict mode. Return whether the write succeeded.',
  invariant: 'This `{{trap}}` trap {{fault}}, so {{effect}}.',
  recursion:
    '`{{code}}` runs this `{{trap}}` trap again, until the stack overflows. Use the target.',
  rejectedReceiver:
    'This target rejects a proxy as its receiver, so {{action}} `{{accessor}}` will fail. Pass the target as the receiver.',
  symbolKey:
    '`{{key}}` may be a symbol, as when the proxy is spread or printed, and will then throw here. Use `String({{key}})`.',
  thenable:
    'This `get` trap gives a function for `then` too, so awaiting the proxy will never settle. Return `undefined` for `then`.',
  wrappedData:
    'This `get` trap wraps every property in a function, so `{{property}}` will read as a function. Wrap only functions.',
  unboundMethod:
    'This `get` trap hands on `{{name}}` unbound, so calling it on the proxy will throw. Bind methods to the target.',
  missingTrap:
    'This proxy has no trap that gives `{{name}}` its real object, so using it on the proxy will fail. Add one that reads from the target and binds methods to it.',
  boundData:
    'This `get` trap binds every property, so reading `{{name}}` will throw. Bind only functions.',
};

type Finding = Report<keyof typeof MESSAGES>;

interface Options {
  readonly assumeAnyUse: boolean;
}

function reportResults(trap: Trap): Finding[] {
  const { result, withoutResult: effect } = TRAPS[trap.name];
  const wanted = result === 'success' ? 'whether it succeeded' : 'the answer';
  const missing = brokenExitsOf(trap).map((exit): Finding => {
    const discarded = result === 'success' ? undefined : discardedBefore(exit, trap);
    return {
      at: exit.node ?? headOfTrap(trap),
      message: discarded ? 'discardedResult' : 'noResult',
      data: { trap: trap.name, effect, wanted, code: discarded ? textOf(discarded.node) : '' },
      repair: () => returnResult(exit, trap),
    };
  });
  const assigned = assignedResultsOf(trap).map((at): Finding => ({
    at,
    message: 'assignedResult',
    repair: () => returnSuccess(at, trap),
  }));
  const invalid = violationsOf(trap).map(({ at, repair, ...data }): Finding => ({
    at,
    message: 'invariant',
    data: { trap: trap.name, ...data },
    repair,
  }));
  return [...missing, ...assigned, ...invalid];
}

function reportReceivers(trap: Trap): Finding[] {
  const recursions = recursionsOf(trap).map(({ node, object }): Finding => {
    return {
      at: node,
      message: 'recursion',
      data: { code: textOf(node), trap: trap.name },
      repair: () => useTarget(object, trap),
    };
  });
  const action = trap.name === 'get' ? 'reading' : 'writing to';
  const delegate = delegateOf(trap);
  const forwarders = delegate ? [trap, delegate] : [trap];
  const rejections = forwarders
    .flatMap(rejectionsOf)
    .map(({ at, accessor, repair }): Finding => ({
      at,
      message: 'rejectedReceiver',
      data: { action, accessor },
      repair,
    }));
  return [
    ...recursions,
    ...rejections,
    ...forwarders.flatMap((each) => reportUse(matchFailingUse(each))),
  ];
}

function reportUse(failing: FailingUse | undefined): Finding[] {
  if (!failing) return [];
  const { at, fault, name, use } = failing;
  const related = [{ at: use.site, label: `\`${name}\` is used on the proxy here` }];
  const repair = (): Offer =>
    noRepair(
      'a trap must tell methods from data, and a method that is bound to the target bypasses it',
    );
  return [{ at, message: fault, data: { name }, basis: use.basis, related, repair }];
}

/** A function is marked up to its body. */
function startOf(node: Node): Pick<Finding, 'at' | 'range'> {
  return isFunction(node) ? { at: node, range: headRangeOf(node) } : { at: node };
}

function reportKeys(trap: Trap, { assumeAnyUse }: Options): Finding[] {
  const symbols = stringUsesOfKey(trap, assumeAnyUse).map((at): Finding => {
    return {
      at,
      message: 'symbolKey',
      data: { key: textOf(at) },
      repair: () => convertToString(at, trap),
    };
  });
  const wrapper = matchBlindWrapper(trap);
  if (wrapper)
    return [
      ...symbols,
      {
        ...startOf(wrapper.at),
        message: 'wrappedData',
        data: { property: wrapper.property },
        repair: wrapper.repair,
      },
    ];
  const answer = answerForThen(trap, assumeAnyUse);
  return answer
    ? [
        ...symbols,
        { ...startOf(answer), message: 'thenable', repair: () => stepAsideForThen(trap) },
      ]
    : symbols;
}

export const noBrokenProxyTrap = definePattern({
  name: 'no-broken-proxy-trap',
  description: 'Disallow proxy traps that fail at run time',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  mayOccurIn: MAY_HOLD_TRAP,
  messages: MESSAGES,
  options: {
    assumeAnyUse: {
      description:
        'Assume that every proxy may be awaited and given symbol keys, even where no code in view does so.',
      default: false,
      strict: true,
    },
  },
  visitors: {
    Program(_, file, options: Options) {
      const findings = [
        ...trapsIn(file).flatMap((trap) => [
          ...reportResults(trap),
          ...reportReceivers(trap),
          ...reportKeys(trap, options),
        ]),
        ...proxySitesIn(file).flatMap((site) => reportUse(matchMissingTrap(site, file.values))),
      ];
      // Several traps may share a helper.
      return findings.filter(
        ({ at, message }, index) =>
          findings.findIndex((each) => each.at === at && each.message === message) === index,
      );
    },
  },
});

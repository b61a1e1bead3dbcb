// What must be true for a module's own calls to go through its public object.
import { valuesOfResults } from '../../flow/backward/calls.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../flow/use.ts';
import { isBuiltin, isNullish, nativeTypeOf, prototypeFor, type Value } from '../../flow/value.ts';
import { curesNoExpectedError } from '../../proof/expected-errors.ts';
import { noneIn, nothingAt, type Obligation } from '../../proof/obligation.ts';
import { nameOf, parametersOf, resultsOf } from '../../syntax/functions.ts';
import { callOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  ancestorsOf,
  contains,
  isFunction,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { argumentsUsesOf, receiverUsesOf } from '../../syntax/receivers.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Bypass } from './bypasses.ts';
import { ASSUMING, changesOf, constructorsOf, projectUsesOf, type Change } from './changes.ts';
import { isModuleWrapper, ownerOf } from './owners.ts';

export function routeObligations(bypass: Bypass): [Obligation, ...Obligation[]] {
  const { reveal } = bypass;
  const { key, object } = reveal;
  const fits = `the module can work with whatever is put in place of \`${key}\``;
  return [
    nothingAt(
      () => (object.isBorrowed && !isModuleWrapper(object.owner) ? object.origin : undefined),
      { claim: 'each call of the factory has an object of its own' },
    ),
    curesNoExpectedError(...bypass.calls.map(({ name, invocation }) => invocation?.call ?? name)),
    {
      claim: fits,
      check: () =>
        noneIn(changesOf(reveal), (each) => (isFit(each, bypass) ? undefined : each.at), ASSUMING),
    },
    ...constructorsOf(reveal).map((base): Obligation => ({
      claim: fits,
      check: (flow) =>
        noneIn(flow.heirsOf(base, 'project'), (heir) => overrideIn(heir, bypass), ASSUMING),
    })),
    nothingAt((flow) => callerTakenAsText(bypass, flow), {
      claim: `the text of the function that calls \`${key}\` is not run anywhere else`,
    }),
  ];
}

function overrideIn(heir: Value, { reveal }: Bypass): Node | undefined {
  const { values } = reveal.object.flow;
  return [heir, prototypeFor(heir)]
    .flatMap((each) => values.members(each, reveal.key))
    .find(({ site }) => site && site !== reveal.site)?.site;
}

/** True when all that is stored is the function itself, one of the platform's, or a plain stand-in. */
function isFit({ value }: Change, bypass: Bypass): boolean {
  if (!value) return false;
  const { values } = bypass.reveal.object.flow;
  return values.possible(value).every((each) => {
    if (each.kind === 'builtin') return each.path.startsWith('Math.');
    if (each.kind !== 'function') return false;
    return each.node === bypass.fn || (!isOfOtherModule(value) && isStandIn(each.node, bypass));
  });
}

/** Two wrappers that each put their own `init` on one namespace do not mean to patch each other. */
function isOfOtherModule(value: Node): boolean {
  const owner = ownerOf(value);
  return !isFunction(unwrap(value)) || (owner.type !== 'Program' && isModuleWrapper(owner));
}

/**
 * True for a function that is called as the original is, gives the same type, and cannot throw by
 * its own code or lead back into the module. A wrapper is none: it would now run for inner calls too.
 */
function isStandIn(patch: FunctionNode, { fn, calls, reveal }: Bypass): boolean {
  if (!fn || patch.async !== fn.async || patch.generator !== fn.generator) return false;
  if (parametersOf(patch).length > parametersOf(fn).length) return false;
  const { values } = reveal.object.flow;
  const unfit = [
    ...receiverUsesOf(patch),
    ...argumentsUsesOf(patch),
    ...nodesWithin(patch, 'ThrowStatement'),
    ...nodesWithin(patch, 'NewExpression'),
    ...nodesWithin(patch, 'TaggedTemplateExpression'),
    ...nodesWithin(patch, 'CallExpression').filter(({ callee }) =>
      values.possible(callee).some((each) => each.kind !== 'builtin' || isDeferring(each)),
    ),
  ];
  if (unfit.length > 0) return false;
  if (calls.every(({ invocation }) => invocation && isDiscarded(invocation.call))) return true;
  if (resultsOf(patch).length === 0) return resultsOf(fn).length === 0;
  const [given, expected] = [patch, fn].map((each) => valuesOfResults(each, values));
  // Objects may differ in what the callers take from them.
  return (given ?? []).every(
    (result) =>
      result.kind === 'primitive' &&
      !isNullish(result) &&
      expected?.some(
        (each) => each.kind === 'unknown' || nativeTypeOf(each) === nativeTypeOf(result),
      ),
  );
}

function isDeferring(callee: Value): boolean {
  return isBuiltin(callee, 'setTimeout', 'setImmediate', 'queueMicrotask', 'Promise.resolve');
}

/** A function whose text is run in a worker has no public object at hand. */
function callerTakenAsText({ calls, reveal }: Bypass, flow: Flow): Node | undefined {
  const callers = calls
    .flatMap(({ name }) => [...ancestorsOf(name)].filter(isFunction))
    .filter((fn) => !contains(fn, reveal.object.owner));
  const names = new Set(callers.map(nameOf));
  const taken = projectUsesOf(reveal).found.flatMap(({ item }) =>
    item.kind === 'read' && names.has(item.key) && !callOf(item.site) ? item.site : [],
  );
  return [
    ...callers.map((fn) => flow.usesOf(fn, 'file')),
    ...taken.map((site) =>
      site.type === 'Property'
        ? flow.usesOfTarget(site.value, 'project')
        : flow.usesOf(site, 'project'),
    ),
  ]
    .map(conversionAmong)
    .find((each) => each);
}

const conversionAmong = memo(
  (uses: Uses): Node | undefined =>
    usesOfKind(uses, 'convert', 'read').find(
      (use) => use.kind === 'convert' || use.key === 'toString',
    )?.site,
);

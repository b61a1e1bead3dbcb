// A function that is kept on an object is one more own property, and is bound to the object that was there first.
import { mayReach } from '../../../flow/accesses.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Use } from '../../../flow/use.ts';
import { homeOf, nodeOf, prototypeFor, type Value } from '../../../flow/value.ts';
import type { Assumption } from '../../../proof/assumptions.ts';
import {
  noneIn,
  nothingAt,
  noUse,
  worstOf,
  type Check,
  type Obligation,
} from '../../../proof/obligation.ts';
import { calledNameOf, methodCallOn } from '../../../syntax/keys.ts';
import { cached, memo } from '../../../syntax/memo.ts';
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  type Node,
} from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { mayTravel } from '../../../syntax/reads.ts';
import { receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { isConstructor, type Moment } from './binding-time.ts';

const GENTLE: readonly Assumption[] = ['gentleCallees', 'noOtherLoaders'];

/** Every listener of a class asks the same. */
const obligationsIn = memo(({ values }: Flow) =>
  cached((holder: Value) =>
    cached((moment: Moment): Obligation[] =>
      obligationsOf(holder, moment, values).map((each) => ({ ...each, check: cached(each.check) })),
    ),
  ),
);

export function obligationsToKeepOn(holder: Value, moment: Moment, flow: Flow): Obligation[] {
  return obligationsIn(flow)(holder)(moment);
}

function obligationsOf(holder: Value, moment: Moment, values: Values): Obligation[] {
  const maker = nodeOf(holder);
  const isInMaker = (node: Node): boolean =>
    !!maker && sourceOf(node) === sourceOf(maker) && contains(maker, node);
  // What is frozen once its constructor has started has the function by then.
  const locksTooSoon = ({ kind, at, site }: Use): boolean =>
    kind === 'lock' && (moment === 'first use' || (isThisOrAlias(at) && !isInMaker(site)));
  // `Gate.prototype = new Door()` has no copy yet, unless the constructor starts something.
  const isIdle = isFunction(maker) && !receiverUsesOf(maker).some(methodCallOn);
  const passesCopyOn = ({ kind, site }: Use): boolean =>
    kind === 'inherit' && !(moment === 'first use' && isIdle && isNewPrototype(site));
  const assuming: readonly Assumption[] = isComponent(holder, values)
    ? [...GENTLE, 'renderedComponents']
    : GENTLE;
  // The first obligation answers for the gaps of all.
  const never = (isBad: (use: Use) => boolean, claim: string, refusal?: string): Obligation => ({
    claim,
    refusal,
    check: (flow) =>
      noneIn({ ...flow.usesOf(holder, 'project'), gaps: [] }, (use) =>
        isBad(use) ? use.site : undefined,
      ),
  });
  return [
    noUse(holder, takesAllProperties, {
      claim:
        "the code that lists or copies the object's properties can do with one more, a bound function",
      assuming,
    }),
    never(
      locksTooSoon,
      'the object is not frozen',
      'there is no one place to keep it on a frozen object',
    ),
    never(
      passesCopyOn,
      'the object is no prototype',
      'there is no one place to keep it on a prototype, whose heirs would share it',
    ),
    never(({ kind }) => kind === 'proxy', 'the function need not run on the proxy of its object'),
    never(
      (use) => isFilling(use) && !(moment === 'first use' && isInMaker(use.site)),
      'what is copied onto the object does not replace the method',
    ),
    ...(holder.kind === 'instance' ? [keepsItsPrototype(holder.of)] : []),
    ...(moment === 'ahead' && holder.kind === 'instance' ? [runsOnEveryInstance(holder.of)] : []),
  ];
}

/** A class with a `render`, whose base is a framework's. */
function isComponent(holder: Value, values: Values): boolean {
  const isOfFramework = (link: Value): boolean =>
    link.kind === 'prototype' && link.of.kind === 'external';
  return values.chainOf(holder).some(isOfFramework) && values.members(holder, 'render').length > 0;
}

function isNewPrototype(site: Node): boolean {
  return site.type === 'AssignmentExpression' && site.right.type === 'NewExpression';
}

function takesAllProperties(use: Use): boolean {
  // JSON leaves functions out.
  if (use.kind === 'serialize') return !isCall(use.site) || calledNameOf(use.site) !== 'stringify';
  return use.kind === 'enumerate' || (use.kind === 'copy' && use.key === undefined);
}

/** `Object.assign(door, options)`. The keys of a literal are members like any other. */
function isFilling(use: Use): boolean {
  if (use.kind === 'pass')
    return (
      use.position === 0 && use.path.length === 0 && calledNameOf(use.site) === 'setPrototypeOf'
    );
  return use.kind === 'write' && use.key === undefined && use.content?.type !== 'ObjectExpression';
}

/** `Object.assign(Door.prototype, plugin)` beside the class comes before any instance. Elsewhere it may not. */
function keepsItsPrototype(made: Value): Obligation {
  const isLate = (use: Use): boolean =>
    use.kind === 'write' &&
    isFilling(use) &&
    (sourceOf(use.site) !== homeOf(made) || !!enclosingFunction(use.site));
  return {
    claim: 'what is copied onto the prototype does not replace the method',
    check: (flow) =>
      noneIn({ ...flow.usesOf(prototypeFor(made), 'project'), gaps: [] }, (use) =>
        isLate(use) ? use.site : undefined,
      ),
  };
}

/** The methods never run on an object that the constructor has not seen. Where the class escapes, so do its instances. */
function runsOnEveryInstance(made: Value): Obligation {
  return {
    claim: 'every instance comes from the constructor',
    check: (flow) =>
      worstOf([
        noneIn({ ...flow.usesOf(prototypeFor(made), 'project'), gaps: [] }, (use) =>
          lendsMethods(use) ? use.site : undefined,
        ),
        checkHeirs(made, flow),
      ]),
  };
}

/** `other.start = door.start` and `door.start.call(other)` run a method on an object that has no copy. */
export function runsOnlyOn(holder: Value, uses: readonly Node[]): Obligation {
  const methods = new Set(uses.map((use): Node => thisOwnerOf(use)).filter(isFunction));
  const findLoan = (flow: Flow): Node | undefined => {
    const { values } = flow;
    const isStranger = (each: Value): boolean =>
      (each.kind === 'object' || each.kind === 'instance') && !mayReach(each, holder, values);
    return [...methods]
      .filter((method) => !isConstructor(method))
      .flatMap((method) => usesOfKind(flow.usesOf(method, 'project'), 'call', 'bind'))
      .find(({ receiver, basis }) => {
        const given =
          receiver.kind === 'given' && basis !== 'guess' ? values.possible(receiver.node) : [];
        return given.length > 0 && given.every(isStranger);
      })?.site;
  };
  return nothingAt(findLoan, { claim: 'no other object borrows the methods that use the copy' });
}

/** A mixin copies them, or one is taken to be run on another object. A frozen one cannot be assigned over. */
function lendsMethods(use: Use): boolean {
  if (use.kind !== 'read') return ['copy', 'enumerate', 'lock'].includes(use.kind);
  const [receiver] = methodCallOn(use.site)?.call.arguments ?? [];
  return receiver ? !isThisOrAlias(receiver) : mayTravel(use.site);
}

function checkHeirs(made: Value, flow: Flow): Check {
  const heirs = flow.heirsOf(made, 'project');
  const starts = [made, ...heirs.found.map(({ item }) => item)]
    .flatMap((each) => usesOfKind(flow.usesOf(each, 'project'), 'call'))
    .map(({ site }) => site);
  const skipsConstructor = (heir: Value): boolean => {
    // `Child.prototype = Object.create(Parent.prototype)` is only a link to the next heir.
    if (heir.kind === 'object')
      return usesOfKind(flow.usesOf(heir, 'file'), 'inherit').length === 0;
    if (heir.kind !== 'function') return false;
    return !starts.some(
      (site) => sourceOf(site) === sourceOf(heir.node) && contains(heir.node, site),
    );
  };
  // `Object.setPrototypeOf(JSON.parse(text), Door.prototype)` makes an heir that cannot be told.
  const gaps = heirs.gaps.filter((gap) => 'heir' in gap);
  return noneIn({ ...heirs, gaps }, (heir) => (skipsConstructor(heir) ? nodeOf(heir) : undefined));
}

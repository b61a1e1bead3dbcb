import type { Gap, Why } from '../flow/answer.ts';
import type { Flow } from '../flow/flow.ts';
import type { Check, Obligation } from './obligation.ts';
import { noRepair, type NoRepair, type Offer, type Repair } from './repair.ts';

const UNSEEN: Readonly<Record<Why, string>> = {
  callee: 'involves code that is not in view',
  caller: 'has callers that are not in view',
  public: 'is exported from a published package',
  unimported: 'is exported, and nothing in the project imports it',
  global: 'is a global that any script may use',
  computed: 'has a computed key',
  holder: 'involves an object that cannot be followed',
  member: 'is a member that other code may read',
  reach: 'leads to files that were not read',
  syntax: 'cannot be followed',
  template: 'is a template that cannot be read',
  unparsed: 'cannot be parsed',
  data: 'is data that code may take a name from',
  ignored: 'is ignored by git',
  installed: 'is installed code',
  outside: 'lies outside the project',
  budget: 'leads to more code than one proof may read',
};

/** More doubts than this would not be read. */
const MOST_DOUBTS = 2;

/** The only maker of a safe repair: every obligation holds. */
export function judge(offer: Offer, flow: Flow): Repair {
  if (offer.kind === 'none') return offer;
  const { title, edits, otherFiles, joining, footprint, obligations } = offer;
  const doubts = new Map<string, string>();
  for (const obligation of obligations) {
    if (doubts.size === MOST_DOUBTS && obligation.refusal === undefined) continue;
    const check = obligation.check(flow);
    if (check.kind === 'fails' && obligation.refusal !== undefined)
      return noRepair(`${obligation.refusal} (${flow.project.placeOf(check.at)})`);
    if (check.kind !== 'holds' && doubts.size < MOST_DOUBTS && !doubts.has(obligation.claim))
      doubts.set(obligation.claim, doubtAbout(obligation, check, flow));
  }
  const change = {
    title,
    edits,
    ...(otherFiles && { otherFiles }),
    ...(joining && { joining }),
    ...(footprint && { footprint }),
  };
  if (doubts.size === 0) return { ...change, kind: 'safe' };
  return { ...change, kind: 'unsafe', assumption: [...doubts.values()].join(', and that ') };
}

/** Why no repair can be offered, where one of `obligations` says so. It spares working out the edits. */
export function refusalAmong(obligations: readonly Obligation[], flow: Flow): NoRepair | undefined {
  for (const { check, refusal } of obligations) {
    const result = refusal === undefined ? undefined : check(flow);
    if (result?.kind === 'fails')
      return noRepair(`${refusal ?? ''} (${flow.project.placeOf(result.at)})`);
  }
  return undefined;
}

/** Of several ways to repair one bug, best first: the first safe one, or else the first that is a repair at all. */
export function firstSafe(ways: readonly (() => Offer)[], flow: Flow): Offer {
  let [unsafe, refused]: (Offer | undefined)[] = [];
  for (const way of ways) {
    const offer = way();
    const repair = judge(offer, flow);
    if (repair.kind === 'safe') return offer;
    if (repair.kind === 'unsafe') unsafe ??= offer;
    else refused ??= repair;
  }
  return unsafe ?? refused ?? noRepair('no edit is known to cure it');
}

function doubtAbout(
  { claim }: Obligation,
  check: Exclude<Check, { kind: 'holds' }>,
  flow: Flow,
): string {
  return `${claim} (${check.kind === 'open' ? describe(check.gap, flow) : `see ${flow.project.placeOf(check.at)}`})`;
}

function describe({ at, why, file }: Gap, { project }: Flow): string {
  return `${file === undefined ? project.placeOf(at) : project.nameOf(file)} ${UNSEEN[why]}`;
}

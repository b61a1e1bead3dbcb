import { calledNameOf, calleeOf, dottedNameOf, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { CallNode, Node } from '../../syntax/nodes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import type { Owner } from './owners.ts';

/** When a function runs that has been given to other code. */
export type Timing =
  /** Right there, and never again. */
  | 'called'
  /** Only after the running code has ended. */
  | 'timed'
  /** Not there, but at any later call. */
  | 'stored'
  /** Perhaps right there, and later too. */
  | 'subscribed'
  /** Nothing is known. */
  | 'handed';

const TIMINGS: readonly (readonly [RegExp, Timing])[] = [
  [
    /^(?:forEach|each|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?|reduce(?:Right)?|sort|toSorted|replace(?:All)?|Promise)$/,
    'called',
  ],
  [/^(?:set(?:Timeout|Interval|Immediate)|request(?:AnimationFrame|IdleCallback)|queueMicrotask|nextTick)$/, 'timed'],
  [/^(?:Mutation|Resize|Intersection|Performance)Observer$/, 'timed'],
  [/^(?:\$?on|once|one|addListener|prependListener|addEventListener|attachEvent|listenTo|bind|delegate)$/, 'stored'],
  [/^(?:click|change|submit|keyup|keydown|resize|scroll|hover)$/, 'stored'],
  // jQuery's promises call back at once when they are settled, and its `ready` when the page has loaded.
  [/^(?:subscribe|\$?watch|then|catch|finally|done|fail|always|ready|\$|jQuery|define)$/, 'subscribed'],
];

const USER_EVENT =
  /^(?:on)?(?:(?:dbl)?click|change|input|submit|(?:key|mouse|pointer|touch|drag)[a-z]+|resize|scroll|wheel|focus|blur|load|hashchange|popstate)\b/;
const DISPATCHING = /^(?:dispatchEvent|fireEvent|trigger\w*|emit|fire|requestSubmit)$/;

const mayDispatchEvents = memo((owner: Owner): boolean =>
  nodesWithin(owner, 'CallExpression').some((call) => {
    const name = calleeOf(call).type === 'MemberExpression' ? (calledNameOf(call) ?? '') : '';
    return DISPATCHING.test(name) || (call.arguments.length === 0 && USER_EVENT.test(name));
  }),
);

/** When a function runs that is stored for `event`: what the browser sends waits for the running code to end. */
export function timingOfListener(event: string | undefined, owner: Owner): Timing {
  return USER_EVENT.test(event ?? '') && !mayDispatchEvents(owner) ? 'timed' : 'stored';
}

/** When a function runs that is an argument of `call`. */
export function timingOfArgument(call: CallNode, owner: Owner): Timing {
  const name = calledNameOf(call) ?? '';
  const timing = TIMINGS.find(([names]) => names.test(name))?.[1] ?? 'handed';
  if (timing === 'subscribed' && isOnNativePromise(call)) return 'timed';
  if (timing !== 'stored') return timing;
  if (name === 'addEventListener') return mayDispatchEvents(owner) ? 'stored' : 'timed';
  return timingOfListener(stringOf(call.arguments[0]) ?? name, owner);
}

/** `fetch(url).then(…).catch(…)` */
function isOnNativePromise(call: CallNode): boolean {
  const callee = calleeOf(call);
  if (callee.type !== 'MemberExpression') return false;
  const { object } = callee;
  if (object.type !== 'CallExpression' && object.type !== 'NewExpression') return object.type === 'ImportExpression';
  return /^(?:fetch$|Promise\b)/.test(dottedNameOf(object.callee) ?? '') || isOnNativePromise(object);
}

const WRAPPING = /^(?:debounce|throttle|memoize|once|bind|proxy|partial|curry|useCallback)$/;

/** The `f` of `debounce(f, 100)` and its like, which return a function that calls `f`. */
export function functionWrappedBy(call: CallNode): Node | undefined {
  const [first] = call.arguments;
  return WRAPPING.test(calledNameOf(call) ?? '') && stringOf(first) === undefined ? first : undefined;
}

import {
  calledNameOf,
  calleeOf,
  dottedNameOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { CallNode, Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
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

/** Input and output, which answers by callback. */
const REQUEST =
  /^(?:(?:\$|jQuery)\.(?:ajax|get|post|getJSON|getScript)|(?:.*\.)?(?:readFile|readdir|getCurrentPosition|watchPosition))$/;

/** True when the callback of `call` waits for an answer, which the code that goes on running cannot count on. */
export function isAnsweredLater(call: CallNode): boolean {
  const method = matchMethodCall(call);
  // jQuery calls `done` at once on a promise that is settled, which one that has just been asked for is not.
  const isOnFreshPromise =
    method?.object.type === 'CallExpression' && /^(?:done|success)$/.test(method.name);
  return isRequest(call) || isOnFreshPromise || /^(?:then|catch|finally)$/.test(method?.name ?? '');
}

function isRequest(call: CallNode): boolean {
  const name = dottedNameOf(call.callee) ?? calledNameOf(call) ?? '';
  return REQUEST.test(name) && !call.arguments.some((each) => propertyOf(each, 'async'));
}

const TIMINGS: readonly (readonly [RegExp, Timing])[] = [
  [
    /^(?:forEach|each|map|flatMap|filter|some|every|find(?:Last)?(?:Index)?|reduce(?:Right)?|sort|toSorted|replace(?:All)?|Promise)$/,
    'called',
  ],
  [
    /^(?:set(?:Timeout|Interval|Immediate)|request(?:AnimationFrame|IdleCallback)|queueMicrotask|nextTick)$/,
    'timed',
  ],
  [/^(?:Mutation|Resize|Intersection|Performance)Observer$/, 'timed'],
  [
    /^(?:\$?on|once|one|addListener|prependListener|addEventListener|attachEvent|listenTo|bind|delegate)$/,
    'stored',
  ],
  [/^(?:click|change|submit|keyup|keydown|resize|scroll|hover)$/, 'stored'],
  // jQuery's promises call back at once when they are settled, and its `ready` when the page has loaded.
  [
    /^(?:subscribe|\$?watch|then|catch|finally|done|success|fail|always|ready|\$|jQuery|define)$/,
    'subscribed',
  ],
];

const USER_EVENTS =
  '(?:dbl)?click|change|input|submit|(?:key|mouse|pointer|touch|drag)[a-z]+|resize|scroll|wheel|focus|blur';
const USER_EVENT = new RegExp(`^(?:on)?(?:${USER_EVENTS}|load|hashchange|popstate)\\b`);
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
  const timing =
    TIMINGS.find(([names]) => names.test(name))?.[1] ?? (isRequest(call) ? 'subscribed' : 'handed');
  if (timing === 'subscribed' && isOnNativePromise(call)) return 'timed';
  if (timing !== 'stored') return timing;
  // The `on` of a home-made emitter follows no convention.
  const receiver = matchMethodCall(call)?.object;
  if (receiver && initialValueOf(receiver)?.type === 'ObjectExpression') return 'subscribed';
  if (name === 'addEventListener') return mayDispatchEvents(owner) ? 'stored' : 'timed';
  return timingOfListener(stringOf(call.arguments[0]) ?? name, owner);
}

/** `fetch(url).then(…).catch(…)` */
function isOnNativePromise(call: CallNode): boolean {
  const callee = calleeOf(call);
  if (callee.type !== 'MemberExpression') return false;
  const { object } = callee;
  if (object.type !== 'CallExpression' && object.type !== 'NewExpression')
    return object.type === 'ImportExpression';
  return (
    /^(?:fetch$|Promise\b)/.test(dottedNameOf(object.callee) ?? '') || isOnNativePromise(object)
  );
}

const WRAPPING = /^(?:debounce|throttle|memoize|once|bind|proxy|partial|curry|useCallback)$/;

/** The `f` of `debounce(f, 100)` and its like, which return a function that calls `f`. */
export function functionWrappedBy(call: CallNode): Node | undefined {
  const [first] = call.arguments;
  return WRAPPING.test(calledNameOf(call) ?? '') && stringOf(first) === undefined
    ? first
    : undefined;
}

/** True for a call that only stores a callback or prints, and so makes no listener run. */
export function isQuiet(call: CallNode, owner: Owner): boolean {
  const isListening =
    call.arguments.length > 0 && /^(?:timed|stored)$/.test(timingOfArgument(call, owner));
  return isListening || (dottedNameOf(call.callee) ?? '').startsWith('console.');
}

// What adds and removes listeners, and when. All of it goes by names.
import { oneOf } from './names.ts';
import { namesIn } from './row.ts';

/** How a function of some name takes its listener. */
export interface ListenerMethod {
  readonly kind: 'addition' | 'removal';
  /**
   * `event`: behind the event's name. `topic`: alone, since the event is in the method's name.
   * `either`: one or the other. `signal`: first, and then a context. `jQuery`: behind a string, and last.
   */
  readonly form: 'event' | 'topic' | 'either' | 'signal' | 'jQuery';
  readonly topic?: string;
  /** It removes the listener itself, after one event. */
  readonly isOnce?: boolean;
  /** Its name has other meanings too, in which the function is called when the work is done. */
  readonly isAmbiguous?: boolean;
}

const AMBIGUOUS = { form: 'either', isAmbiguous: true } as const;

const METHODS = new Map<string, ListenerMethod>(
  (
    [
      ['addEventListener on prependListener', { kind: 'addition', form: 'event' }],
      ['once one prependOnceListener', { kind: 'addition', form: 'event', isOnce: true }],
      ['removeEventListener off un', { kind: 'removal', form: 'event' }],
      ['addListener', { kind: 'addition', form: 'either' }],
      ['removeListener', { kind: 'removal', form: 'either' }],
      ['$on', { kind: 'addition', form: 'event' }],
      ['$off', { kind: 'removal', form: 'event' }],
      ['bind', { kind: 'addition', form: 'jQuery' }],
      ['unbind', { kind: 'removal', form: 'jQuery' }],
      ['connect', { kind: 'addition', form: 'signal' }],
      ['disconnect', { kind: 'removal', form: 'signal' }],
      ['listen subscribe register watch', { kind: 'addition', ...AMBIGUOUS }],
      ['unlisten unsubscribe unregister unwatch', { kind: 'removal', ...AMBIGUOUS }],
    ] as const
  ).flatMap(([names, method]) => namesIn(names).map((name) => [name, method] as const)),
);

/** Text without one of these words adds or removes no listener that could stay. */
export const LISTENER_WORDS =
  /\wListener\b|\b(?:on|off|un|unbind|disconnect)\s*\(|\b(?:un(?:listen|subscribe|register|watch)|off[A-Z]\w*|remove\w*(?:Handler|Observer|Callback))\s*\((?!\))/;

/** Flux's `addChangeListener(f)`, `addObserver(name, f)` and `onChange(f)`, with their opposites. */
const NAMES_WITH_TOPIC =
  /^(?:(add|remove)(\w*)(Listener|Handler|Observer|Callback)|(on|off)([A-Z]\w*))$/;

export function listenerMethodNamed(name: string): ListenerMethod | undefined {
  const known = METHODS.get(name);
  const match = known ? null : NAMES_WITH_TOPIC.exec(name);
  if (!match) return known;
  const [, verb, topic = '', noun, switched, event = topic] = match;
  const kind = verb === 'add' || switched === 'on' ? 'addition' : 'removal';
  return noun === 'Listener'
    ? { kind, form: 'topic', topic }
    : { kind, topic: event, ...AMBIGUOUS };
}

/** The method that undoes one which adds a listener. */
export function removerFor(adder: string): string | undefined {
  if (adder.startsWith('add')) return `remove${adder.slice('add'.length)}`;
  return new Map([
    ['on', 'off'],
    ['$on', '$off'],
    ['bind', 'unbind'],
    ['prependListener', 'removeListener'],
  ]).get(adder);
}

/** The DOM's two methods. A listener is added once for each phase, and `undefined` is ignored. */
export const isOfDom = oneOf('addEventListener removeEventListener');

/** It takes an event's name, and gives its other arguments to the listeners. */
export const isEmitting = oneOf('emit $emit');

/** They give an emitter's listeners for an event. */
export const LISTING_METHODS: readonly string[] = ['listeners', 'rawListeners'];

/** It ignores a listener that it has already. */
export const dropsRepeats = oneOf('addEventListener');

/** What removes listeners without being given one. */
export const removesMany = oneOf('removeAllListeners off $off unbind stopListening');

/** Node calls their callback on the timer that they return. */
export const startsTimer = oneOf('setTimeout setInterval setImmediate');
export const stopsTimer = oneOf('clearTimeout clearInterval clearImmediate');

/** Each returns a new function that calls the one that it is given. */
export const isDelayer = oneOf('debounce throttle');

/** It gives the same element on every call. */
export const isLookup = oneOf('querySelector getElementById');

/** Targets of which no two are one object. */
export const isWellKnownTarget = oneOf('window document document.body document.documentElement');

/** Of those, the two that are no element. */
export const isGlobalTarget = oneOf('window document');

/** Under this key a component keeps its own element. */
export const isKeyOfElement = oneOf('el $el _el element _element domElement nativeElement canvas');

/** After one of these, the object is not used again. */
export const isFinalHook = oneOf(
  `componentWillUnmount ngOnDestroy beforeDestroy destroyed beforeUnmount unmounted onBeforeUnmount
  onUnmounted onDestroy disconnectedCallback willDestroy destroy dispose`,
);

/** The names of functions that undo a set-up. */
export function isCleanUpName(name: string): boolean {
  return (
    isFinalHook(name) ||
    /^[_#]*(?:destroy|dispose|clean[uU]p|tear[dD]own|detach|unmount|deactivate|un(?:bind|register|subscribe|listen)|remove\w*(?:Listener|Event|Handler)s?)(?![a-z])/.test(
      name,
    )
  );
}

/** The function that one of these is given returns its clean-up. */
export const isEffect = oneOf('useEffect useLayoutEffect onMount');

/** In `Fn.bind(a, f)`, `bind` is a library's own, and may mark its copies as equal. */
export function isToolboxName(name: string): boolean {
  return /^(?:_|goog|angular|lodash|[A-Z]\w*|\w*(?:[uU]til|[hH]elper)s?)$/.test(name);
}

/** A function that may make a getter or a method remember its result. */
export function isCachingName(name: string): boolean {
  return /decorate|memoi[sz]e|observable/i.test(name);
}

/** Only pages send these, whatever the method that listens is called. Streams have `keypress`, and widgets `blur`. */
export const isEventOfElement = oneOf('keydown keyup focusin focusout');

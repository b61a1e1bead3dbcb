// What the names in people's code suggest, where the code behind them is not in view. Each is a guess.
import { matching, oneOf } from './names.ts';

/** It adds a listener to its own object. */
export const addsListener = matching(
  /^(?:add\w*Listener|on|once|one|prependListener|prependOnceListener)$/,
);

/** It keeps what it is given, to call it later. */
export const keepsArgument = matching(/^(?:push|unshift|add|set|subscribe)$/);

/** It never calls a function without being told on what. An error takes the one at which its stack is to start. */
export const inspectsArgument = matching(
  /^_*(?:is|has|assert|expect|verify|ensure|should|type[oO]f|toBe|toEqual|toHave|toStrict|toThrow)(?![a-z])/,
  /^(?:ok|equals?|strictEqual|deepEqual|notEqual|same|type|inspect|when|invariant|defined|toString)$/,
  /^(?:extend|assign|mixin|defineProperty|indexOf)$/,
  /[sS]py|[sS]tub|[mM]ock|[mM]etadata|[uU]ncurry|[dD]ecorate|[fF]unctionName|[pP]aram(?:eter)?Names/,
  /^[A-Z]\w*(?:Error|Exception)$|[sS]tackTrace/,
);

/** Its answer may come through a callback. */
export const asksQuestion = matching(/^_*(?:is|has|ensure|verify)(?:[A-Z]|$)/);

/** It gives a function a receiver. */
export const givesReceiver = matching(
  /bind|proxy|hitch|scope|invoke|^(?:call|apply)(?!async|back)/i,
);

/** It binds the methods of an object. `addKeyBindings` does not. */
export const bindsMethods = matching(
  /^_*(?:auto_?[bB]|re[bB]|b|B)(?:ind|ound)(?![a-z])/,
  /^(?:proxyAll|[a-z]+Bind|\w*Bind(?:All|Methods))$/,
);

/** A decorator, a mixin or a base class that may bind every method. */
export const bindsClass = matching(/bind(?!ing)|bound(?!ar)|\bvue\b/i);

/** It makes methods of the functions in a literal: `Base.extend({ … })`, `defineThing({ … })`. */
export const adoptsLiteral = matching(
  /^_*(?:create|define|make|register|include|implement|declare|setPrototype)/i,
  /extend|inherit|mixin|merge|bind|proxy|hitch|scope|class$/i,
);

/** Of those, one whose literal may as well be options: `Dialog.create({ … })`, `registerCommand(id, { … })`. */
export const mayTakeOptions = matching(
  /^(?:create|register)(?!\w*(?:Class|Store|Mixin|Component|System|Element|Proxy))/,
);

/** Under this key an options object holds a callback. */
export const isCallbackKey = matching(
  /^(?:on[A-Z]\w*|success|error|fail|failure|complete|done|callback|next|handler|\w+(?:Fn|Callback|Handler))$/,
);

/** `onclick`, `onMessage`: the object that has it calls it. */
export const isHandlerSlot = matching(/^on[a-z]+$/i);

/** Under this key an options object holds the receiver of its callbacks. */
export const isContextKey = matching(
  /^(?:\w*(?:[cC]ontext|[sS]cope)|ctx|this\w*|bind|self|owner|target)$/,
);

/** An argument of this name is a receiver. */
export const isContextName = matching(/^(?:\w*[cC]ontext|ctx|scope|self|that|thisArg)$/);

/** A method of an iterator or a subscription, which is called on the object that has it. */
export const isProtocolKey = matching(/^(?:next|dispose|unsubscribe)$/);

/** Under this key lies what a subscription or a timer gives back. */
export const isReceiptKey = matching(
  /^_*(?:un[a-z]|stop|dispos|remove|cancel|off)/,
  /(?:[tT]imer|[tT]imeout|[iI]nterval|[sS]ubscription|[lL]istener|[tT]oken|Key|Id)_?$/,
);

/** An object whose `get` takes a function as a key, and not as a route's handler. */
export const isLookupTable = matching(/(?:cache|map|registry|reflector)$/i);

export const isEventConstant = matching(/(?:^|\.)[A-Z][A-Z\d_]+$/);

export const isScheduler = matching(
  /^(?:set(?:Timeout|Interval|Immediate)|requestAnimationFrame)$/,
);

/** A method of a library's promise, or the option of a request, that takes a callback for the outcome. */
export const takesOutcome = oneOf('done fail always success error complete');

/** The first parameter of a callback in Node's style. */
export const isNameOfError = oneOf('er err error');

/** The functions under it share their `this`. Mongoose has `schema.methods` and `schema.statics`. */
export const isTableOfMethods = matching(/\.(?:prototype|methods|statics)$/);

/** It makes a kind of object of a literal, and binds nothing: A-Frame, Polymer, jQuery UI, mini programs. */
export const leavesUnbound = oneOf(
  'extend assign mixin implement include registerComponent registerSystem Polymer widget Page',
);

export const isNameOfWindow = matching(/win|global|view/i);

export const isNameOfElement = matching(/^\$?(?:el|elm|elem|element|target)$/);

/** `$(this)` */
export const wrapsElement = matching(/^(?:\$+|jQuery|Zepto|select|element)$/);

/** What a function compares its `this` with, to see how it was called. */
export const isNameOfFixedObject = matching(
  /^(?:undefined|window|global|globalThis|self|root|[A-Z]\w*)$/,
);

/** A name of several words, which two objects hardly share by chance: `_count`, `rowCount`. */
export const isCompoundName = matching(/_|[a-z][A-Z]/);

/** A member that shows its object to be a function. */
export const isMemberOfFunctions = matching(
  /^(?:call|apply|bind|name|length|prototype|toString|mock\w*|restore|calls?\w*|displayName)$/,
);

/** What a debounced or memoized function has. */
export const isControlOfWrapper = oneOf('cancel flush clear cache');

/** An index or a constant. */
export const isNameOfConstant = matching(/^[\dA-Z_]+$/);

/** It may put other functions in the place of an object's methods. */
export const changesMembers = matching(/proxy|spy|stub|mock|decorate|observable|auto/i);

export const isJQuery = oneOf('$ jQuery');

/** It runs the function that it is given once. */
export const isStartUpCall = oneOf('$ jQuery ready define require requirejs');

/** `useThing`. React compares what a hook is given from one render to the next. */
export const isHookName = matching(/^use[A-Z\d]/);

/** The method that a constructor or a class helper runs for each instance. A literal that has one defines a kind of object. */
export const isInitialiserName = matching(/^_*(?:(?:pre)?init(?:iali[sz]e)?|constructor)$/);

/** A selector, or the start of one, that names one element of the whole page. */
export const isSelectorOfId = matching(/^#[^,]*$/);

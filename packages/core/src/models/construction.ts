// The words by which programs, frameworks and test tools show how objects are made and chained.
import { matching, oneOf } from './names.ts';

export const isCapitalised = matching(/^[_$]*[A-Z]/);
/** A constructor may also call a method, such as `draw`, that is meant to run again and again. */
export const isSetUpName = matching(/^_*(?:init|set[uU]p|create|build|construct)/);

/** A name for "my own instance". */
export const isOwnAliasName = matching(/^[_$]*(?:self|that|this|me|vm)_*$/);
/** It picks one of many instances. */
export const isTrackerName = matching(/active|last|latest|newest|prev|focused|selected/i);
/** It is right only as long as there is one instance. */
export const isSingletonName = matching(/instance|singleton|current|shared|global/i);
/** A container that says that it is one for all instances. */
export const isSharedName = matching(
  /^[_$]*(?:all|shared|static|global)(?![a-z])|registry|instances|pool/i,
);
/** A method by which a library is extended, for all of its instances. */
export const isExtendingName = matching(/^_*(?:register|define|extend|install|mixin|use$)/);
/** These make many objects of one literal, and copy none of its containers but `options`. */
export const isComponentDefiner = oneOf(
  '$.widget jQuery.widget Polymer Crafty.c AFRAME.registerComponent',
);
/** A collection, or its view, makes one instance for each item of the class that it has under such a key. */
export const isItemClassKey = oneOf('model childView itemView');
/** A framework makes one instance of each heir of such a base. */
export const isSingleBaseName = matching(/(?:Service|Controller|Router?|App|Application|Store)$/);

/** An injector makes one instance of such a class. */
export const isServiceDecorator = oneOf('Injectable Service singleton Singleton');
export const isStartUpEvent = oneOf('DOMContentLoaded load deviceready ready');
export const isStartUpHandler = oneOf('onload window.onload');
export const isStartUpTarget = oneOf('window document app');

/** These call a function again and again. */
export const isListenerCall = oneOf('on addListener addEventListener setInterval subscribe');
/** These call a function once for each item, before they return. */
export const isIterationName = oneOf('forEach each map filter some every reduce');
/** These call a function with each value, and with no `new`. */
export const isMapperName = oneOf('map flatMap forEach from then');
export const isWrapperName = oneOf('bind proxy debounce throttle memoize once');
/** `makeChainable(api)` */
export const isChainHelperName = matching(/chain|fluent|wrap|promisif|decorate/i);

/** Built-ins whose result depends on their arguments alone. */
export const isPureFunction = matching(
  /^(?:RegExp|String|Number|parseInt|parseFloat|Symbol\.for|Object\.(?:freeze|keys)|Math\.(?!random)\w+|Intl\.\w+)$/,
);
export const isContainerType = oneOf('Array Object Map Set');
export const isReadingMethod = oneOf(
  'indexOf includes hasOwnProperty join slice concat map filter forEach some every reduce find findIndex',
);
export const isFillingMethod = oneOf('push add set');
export const isChangingMethod = oneOf(
  'push pop shift unshift splice add set pushObject pushObjects addObject',
);

/** The built-in methods that are often taken for chainable. */
export const isMistakenForChainable = oneOf(
  'push unshift forEach clear delete setAttribute addEventListener',
);
/** `$list` and `this.$el` hold a selection. */
export const isSelectionName = matching(/^_?\$[a-z]/);
export const isJQueryPlugin = matching(/^(?:window\.)?(?:\$|jQuery)\.fn\.[^.]+$/);
/** The methods of a jQuery selection that yield something else. */
export const leavesSelection = oneOf('data get prop attr val text html toArray promise');

export const isTestPath = matching(/(?:^|\/)(?:tests?|specs?|__tests__)\/|[.-](?:test|spec)\.\w+$/);
export const isComplaint = oneOf('warn error assert');
export const isModuleMock = oneOf('jest.mock jest.doMock vi.mock vi.doMock mock.module');
export const isAssertion = matching(/^(?:expect|assert|should|t\.|test\.|ok$|equal|strictEqual)/);

/** Globals of a page that are more often a slip for a variable than meant. */
export const isConfusingGlobal = oneOf('name self status length');

/** Node's older classes supply their own `new`, and so do these. Some refuse it. */
export const worksWithoutNew = matching(
  /^(?:Array|BigInt|Boolean|Buffer|Date|Function|Number|Object|RegExp|String|Symbol|Intl\.(?:Collator|DateTimeFormat|NumberFormat)|(?:Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI|WebAssembly\.\w+)?Error|node:.+)$/,
);

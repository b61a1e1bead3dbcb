// What the platform and common tools do around the prototypes of built-ins.
import { matching, oneOf, setOf } from './names.ts';
import { builtinMember } from './platform.ts';
import { namesIn } from './row.ts';

/** The types whose methods can be called on a primitive. */
export const BOXED_TYPES = setOf('String Number Boolean BigInt Symbol Object');

/** No program could run with a global of its own in the place of these. */
export const IRREPLACEABLE_TYPES = setOf(
  'Object Function Array String Number Boolean Date RegExp Error',
);

/** The global object inherits from these, so their members are globals too. */
export const TYPES_OF_GLOBAL = setOf('Object EventTarget Window');

/** The hooks of test runners that run between tests. */
export const CLEAN_UP_HOOKS = setOf(
  'after afterEach afterAll before beforeEach beforeAll teardown tearDown',
);

/** The table has no symbols. These are the types that one might want to iterate, and that the standard does not let. */
const NOT_ITERABLE = setOf('Object Number BigInt Boolean Function Date Promise RegExp Error');
const ITERATORS = setOf('Symbol.iterator Symbol.asyncIterator');

export function isStandard(type: string, name: string): boolean {
  if (!name.startsWith('Symbol.')) return builtinMember(`${type}.prototype`, name) !== undefined;
  return type !== 'Object' && !(ITERATORS.has(name) && NOT_ITERABLE.has(type));
}

/** The DOM of a test lacks many standard members of these. */
export function isThinInTests(type: string): boolean {
  return /Element$|^(?:Document|Range|Navigator)$/.test(type);
}

/** `jest.setup.js`, `setupTests.ts`, `test-setup.js`, and whatever is in `__mocks__`. */
export function isTestSetUp(path: string): boolean {
  return /(?:^|\/)(?:__mocks__\/|(?:(?:jest|vitest|tests?)[.-]?setup|setup[.-]?(?:jest|vitest|tests?))[^/]*$)/i.test(
    path,
  );
}

/** A type of ECMAScript itself, unlike those of a browser or of Node. */
export const isOfLanguage = matching(
  /^(?:Object|Function|String|Number|Boolean|BigInt|Symbol|Date|RegExp|Promise|Iterator|DataView|(?:Weak)?(?:Map|Set|Ref)|\w*(?:Array|ArrayBuffer|Error))$/,
);

/** The `iterator` of `Symbol.iterator`, and any other name as it is. */
export function withoutSymbol(name: string): string {
  return name.replace(/^Symbol\./, '');
}

/** Playwright, Puppeteer and WebDriver send the text of the function that these are given to a page. */
export const runsInDrivenPage = oneOf(
  'evaluate evaluateHandle evaluateOnNewDocument addInitScript $eval $$eval executeScript executeAsyncScript',
);

const CONVERTS = [
  /^(?:String|Number|BigInt|RegExp|parse(?:Int|Float)|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|btoa|atob)$/,
  /^(?:JSON\.(?:parse|stringify)|Object\.(?:keys|values|entries)|Array\.from|Math\.\w+|String\.\w+)$/,
  /^(?:(?:String|RegExp|Number)\.prototype\.\w+|Array\.prototype\.join)$/,
];

/** True for a built-in that treats the argument `new String('a')` as `'a'`. */
export function convertsArguments(path: string): boolean {
  return CONVERTS.some((paths) => paths.test(path));
}

/** The calls that only define or create something, so that it does not matter when they run. */
export const INERT_CALLS = setOf(
  `Object.assign Object.defineProperty Object.defineProperties Object.freeze Object.create Object.keys
  Reflect.set Reflect.defineProperty Symbol Symbol.for Map Set WeakMap WeakSet RegExp`,
);

/** True for `_` and `$`, whose own functions have the names of common extensions. */
export function isLibraryPath(path: string): boolean {
  return /^(?:module:|(?:[_$]|jQuery)(?![\w$]))/.test(path);
}

/** True for a flag that is named after what it found of `member`: `hasSortBug`, `supportsAt`. */
export function isVerdictOn(member: string, flag: string, isTrue: boolean): boolean {
  const word = flag.toLowerCase().replaceAll('_', '');
  const isVerdict =
    /support|bug|broken|works|correct/.test(word) || (!isTrue && word.startsWith('has'));
  return isVerdict && word.includes(member.toLowerCase());
}

/** True for a name that says that it holds a prototype: `arrayProto`, `getPrototypeOf`. */
export function namesPrototype(name: string | undefined): boolean {
  return name !== undefined && /proto/i.test(name);
}

/** True for a method that may write to its first argument, by its name. */
export function mayNameWriter(name: string | undefined): boolean {
  return name !== undefined && /^(?:assign|define|delete|set|extend|mixin|merge)/.test(name);
}

const INSTANCE_NAMES: readonly (readonly [RegExp, string])[] = [
  [/Array$|List$|Collection$/, 'list'],
  [/^String$/, 'text'],
  [/^Function$/, 'fn'],
  [/^RegExp$/, 'pattern'],
  [/Element$/, 'element'],
  [/^(?:Number|Date|Map|Set|Promise|Error|Node|Object|Buffer|Event|Storage)$/, '$&'],
];

/** What people call a parameter of this type. */
export function instanceNameFor(type: string): string {
  const [, name = 'self'] = INSTANCE_NAMES.find(([pattern]) => pattern.test(type)) ?? [];
  return name.replace('$&', type.toLowerCase());
}

/** `an Array` */
export function aType(type: string): string {
  return `${/^(?:[AEIO]|HTML|SVG)/.test(type) ? 'an' : 'a'} ${type}`;
}

/** In `onclick="…"` the members of the element, its form and its document hide globals. */
export function isHiddenInHandlers(name: string): boolean {
  const holders = namesIn(
    `Document HTMLFormElement HTMLInputElement HTMLButtonElement HTMLSelectElement
    HTMLTextAreaElement HTMLAnchorElement HTMLImageElement HTMLVideoElement HTMLTableCellElement`,
  );
  return name === 'event' || holders.some((type) => isStandard(type, name));
}

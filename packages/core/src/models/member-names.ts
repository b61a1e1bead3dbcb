import table from './platform.json' with { type: 'json' };

const rows: Readonly<Record<string, string>> = table;

/** A constructor whose instances have a standard method of this name, if any has. */
export function typeWithMethod(name: string): string | undefined {
  const holder = Object.keys(rows).find(
    (path) => path.endsWith('.prototype') && rows[path]?.includes(` ${name}(`),
  );
  return holder?.slice(0, -'.prototype'.length).replace(/^node:\w+\./, '');
}

/**
 * Methods whose name alone tells the type of their result. `map`, `filter` and `slice` do not: collections,
 * streams and jQuery have their own, which return more of their kind.
 */
const TELLING_METHODS: readonly (readonly [RegExp, string])[] = [
  [/^split$/, 'Array'],
  [
    /^(?:to(?:Locale)?(?:Upper|Lower)Case|trim(?:Start|End|Left|Right)?|pad(?:Start|End)|substr(?:ing)?|charAt)$/,
    'string',
  ],
  [/^(?:toString|toFixed|toPrecision|toISOString|toLocale(?:Date|Time)?String)$/, 'string'],
  [/^(?:charCodeAt|codePointAt|indexOf|lastIndexOf|localeCompare|getTime|getFullYear)$/, 'number'],
];

/** The type, as the table writes it, that any method of this name returns. */
export function resultTypeByName(name: string): string | undefined {
  return TELLING_METHODS.find(([pattern]) => pattern.test(name))?.[1];
}

/** Members that the engine or the platform looks up on an object by itself. */
const HOOKS: ReadonlyMap<string, string> = new Map([
  ['toJSON', '`JSON.stringify`'],
  ['toISOString', '`JSON.stringify`'],
  ['valueOf', 'every conversion'],
  ['toString', 'every conversion'],
  ['toLocaleString', '`toLocaleString` of an array'],
  ['then', '`await`'],
  ['handleEvent', '`addEventListener`'],
  ['acceptNode', 'a tree walker'],
]);

/** These matter only on `Object.prototype`, from which iterators, descriptors and proxy handlers inherit. */
const HOOKS_OF_OBJECTS =
  /^(?:next|return|throw|done|value|get|set|has|ownKeys|apply|construct|enumerable|configurable|writable|length|cause)$/;

/** What uses the member `name` of a `type` without the code naming it. */
export function hiddenCallerOf(type: string, name: string): string | undefined {
  return (
    HOOKS.get(name) ?? (type === 'Object' && HOOKS_OF_OBJECTS.test(name) ? 'the engine' : undefined)
  );
}

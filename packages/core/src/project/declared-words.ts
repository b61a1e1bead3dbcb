// What the text of a file tells of its constructors and its private names, without a parse. It errs towards yes.

const CLASS = /\bclass\s+([\w$]+)|\bclass\b(?<=([\w$]+)\s*[:=]\s*class)/g;
const FUNCTION = /\bfunction\s+([\w$]+)|\bfunction\b(?<=([\w$]+)\s*[:=]\s*function)/g;
const WITH_PROTOTYPE = /\.prototype\b(?<=([\w$]+)\.prototype)/g;
const PASSED_ON = /\bdefault as ([A-Z][\w$]*)|\brequire\((?<=([A-Z][\w$]*)\s*[:=]\s*require\()/g;
const RENAMED = /\b([\w$]+) as ([\w$]+)|[:=](?<=([\w$]+)\s*.)\s*([\w$]+)\s*(?:[,;}\n]|$)/g;
const DEFAULT = /(?:\bexport default|\bmodule\.exports\s*=|\bexport =)\s*([\w$]+)/g;

/** The names under which `text` may offer a constructor. `default` stands for the module itself. */
export function constructorNamesIn(text: string): Set<string> {
  const namesBy = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? '');
  const functions = [...text.matchAll(FUNCTION)].flatMap(({ 1: own, 2: key, index }) => {
    const name = own ?? key ?? '';
    // The body ends no later than the next brace that starts a line.
    const end = text.indexOf('\n}', index);
    const hasThis =
      /^[_$]*[A-Z]/.test(name) && text.slice(index, end < 0 ? undefined : end).includes('this');
    return hasThis ? name : [];
  });
  const names = new Set([
    ...namesBy(CLASS),
    ...namesBy(PASSED_ON),
    ...namesBy(WITH_PROTOTYPE),
    ...functions,
  ]);
  for (const word of namesBy(DEFAULT))
    if (word === 'class' || (word === 'function' && /\bthis\./.test(text)) || names.has(word))
      names.add('default');
  const exports = names.size > 0 ? text.slice(text.search(/\bexports\b|\bexport\s*\{|$/)) : '';
  for (const match of exports.matchAll(RENAMED))
    if (names.has(match[1] ?? match[4] ?? '')) names.add(match[2] ?? match[3] ?? '');
  return names;
}

const DECLARED = /\b(?:function\*?|var|let|const)\s+([\w$]+)/g;
const REVEALED =
  /\bthis\.([\w$]+)|\bexports\.([\w$]+) = |\bexport (?:(?:async )?(?:function\*?|var|let|const) ([\w$]+)|\{([^}]*))/g;

/** `reset: reset` and `api.reset = reset` */
const STORED = /[:=] ?([\w$]+)\b(?<=(?:\b\1 ?:|\.\1 ?=) ?\1)/g;

/** The variables that `text` declares, but for those whose names it exports or gives to an object. */
export function privateNamesIn(text: string): Set<string> {
  const names = new Set(Array.from(text.matchAll(DECLARED), (match) => match[1] ?? ''));
  for (const { 1: member, 2: key, 3: declared, 4: list } of text.matchAll(REVEALED))
    for (const name of (member ?? key ?? declared ?? list ?? '').split(','))
      names.delete(name.trim());
  for (const [, name = ''] of text.matchAll(STORED)) names.delete(name);
  return names;
}

// What the text of a file tells of its constructors and its private names, without a parse. It errs towards yes.

const CLASS = /\bclass\s+([\w$]+)|\bclass\b(?<=([\w$]+)\s*[:=]\s*class)/g;
const FUNCTION = /\bfunction\s+([\w$]+)|\bfunction\b(?<=([\w$]+)\s*[:=]\s*function)/g;
const PASSED_ON = /\bdefault as ([A-Z][\w$]*)|\brequire\((?<=([A-Z][\w$]*)\s*[:=]\s*require\()/g;
const RENAMED = /\b([\w$]+) as ([\w$]+)|[:=](?<=([\w$]+)\s*.)\s*([\w$]+)\s*(?:[,;}\n]|$)/g;
const DEFAULT = /(?:\bexport default|\bmodule\.exports\s*=|\bexport =)\s*([\w$]+)/g;

/** The names under which `text` may offer a constructor. `default` stands for the module itself. */
export function constructorNamesIn(text: string): Set<string> {
  const namesBy = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? '');
  const functions = /\bthis\b|\.prototype\b/.test(text) ? namesBy(FUNCTION) : [];
  const names = new Set([
    ...namesBy(CLASS),
    ...namesBy(PASSED_ON),
    ...functions.filter((name) => /^[_$]*[A-Z]/.test(name) || text.includes(`${name}.prototype`)),
  ]);
  for (const word of namesBy(DEFAULT))
    if (word === 'class' || (word === 'function' && /\bthis\./.test(text)) || names.has(word))
      names.add('default');
  const exports = names.size > 0 ? text.slice(text.search(/\bexports\b|\bexport\s*\{|$/)) : '';
  for (const match of exports.matchAll(RENAMED))
    if (names.has(match[1] ?? match[4] ?? '')) names.add(match[2] ?? match[3] ?? '');
  return names;
}

/** True when `text` may declare a variable `name` that it does not export on the spot. */
export function mayKeepPrivate(text: string, name: string): boolean {
  const word = name.replaceAll('$', String.raw`\$`);
  const declared = String.raw`(?<!export (?:async )?)\b(?:function\*?|var|let|const)\s+${word}(?![\w$])`;
  return text.includes(name) && new RegExp(declared).test(text);
}

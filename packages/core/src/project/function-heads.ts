// What the text of a file tells of its functions, without a parse. It errs towards seeing a function.

const PARAMETERS_THEN_BODY =
  /(?<![\w$.]|\b[gs]et )(\w[\w$]*)['"]?\??\s*(?:<[^()\n]{0,200}>)?\((?:[^()]{0,400}\)\s*[{:]|[^()]{0,400}\([^()]{0,400}\)[^;{]{0,400}\)\s*[{:]|\s*\{)/g;
const KEY_THEN_FUNCTION =
  /\b(\w[\w$]*)['"]?\]?\s*[:=]\s*(?:(?:async\s+)?function\b|require\(|([a-z_$][\w$]*)\s*(?=[,;}\r\n]))|\bkey: *['"](\w+)/g;
const KEYWORDS = new Set(['if', 'for', 'while', 'switch', 'catch', 'function']);

/** The least that a function may return: nothing at all, some value, or only objects. */
export type Yield = 'nothing' | 'value' | 'object';

export function leastOf(yields: readonly (Yield | undefined)[]): Yield {
  return yields.includes('nothing') ? 'nothing' : yields.includes('value') ? 'value' : 'object';
}

/** The names of the functions in `text`, each with the least that one of that name may return. */
export function functionHeadsIn(text: string): Map<string, Yield> {
  const heads = new Map<string, Yield>();
  const add = (name: string, at: number): void => {
    if (!KEYWORDS.has(name)) heads.set(name, leastOf([heads.get(name), yieldAt(text, at)]));
  };
  for (const match of text.matchAll(PARAMETERS_THEN_BODY)) add(match[1] ?? '', match.index);
  for (const match of text.matchAll(KEY_THEN_FUNCTION)) {
    const [, key, alias, compiledKey] = match;
    if (key !== undefined && alias === undefined) add(key, match.index);
    else if (alias === undefined || heads.has(alias)) heads.set(key ?? compiledKey ?? '', heads.get(alias ?? '') ?? 'nothing');
  }
  return heads;
}

/** A first line that ends in `{`, and the indentation of the next one. */
const OPENING = /([ \t]*).*\{\s*\n([ \t]*)/y;
/** The object itself, a new one, or what one of its own methods gives. */
const RETURNS_OBJECT = /return (?:this\s*(?:;|$)|new |this\.[\w$]+\()/my;

/** The body is taken to end at the next brace that is indented as its first line is. */
function yieldAt(text: string, at: number): Yield {
  OPENING.lastIndex = text.lastIndexOf('\n', at) + 1;
  // A minified file is one long line.
  const opening = at - OPENING.lastIndex < 200 ? OPENING.exec(text) : null;
  if (!opening) return 'nothing';
  const body = text.slice(at, text.indexOf(`\n${opening[1] ?? ''}}`, at) + 1);
  const last = body.lastIndexOf(`\n${opening[2] ?? ''}return `);
  if (last < 0 || body.includes('return;')) return 'nothing';
  RETURNS_OBJECT.lastIndex = body.indexOf('return', last);
  return RETURNS_OBJECT.test(body) && !opening[0].includes('async') ? 'object' : 'value';
}

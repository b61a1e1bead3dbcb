// What the text of a file tells of its functions, without a parse. It errs towards seeing a function.

// Each pattern starts at a sign and looks back for the name, which is four times as quick as trying every word.
const NAME_BEHIND = String.raw`(?<![\w$.]|\b[gs]et )(?!(?:if|for|while|switch|catch|function)\b)(\w[\w$]*)`;
const PARAMETERS_THEN_BODY = new RegExp(
  String.raw`\((?<=${NAME_BEHIND}['"]?\??\s*(?:<[^()\n]{0,200}>)?\()` +
    String.raw`(?=[^()]{0,400}(?:\([^()]{0,400}\)[^()]{0,400}){0,6}\)\s*[{:]|\s*\{)`,
  'g',
);
const KEY_THEN_FUNCTION =
  /[:=](?=\s*(?:(?:async\s+)?function\b|require\(|([a-z_$][\w$]*)\s*[,;}\r\n]|(?<=\bkey: *)['"](\w+)))(?<=\b(\w[\w$]*)['"]?\]?\s*.)/g;

/** The least that a function may return: nothing at all, some value, or only objects. */
export type Yield = 'nothing' | 'value' | 'object';

export function leastOf(yields: readonly Yield[]): Yield {
  return yields.includes('nothing') ? 'nothing' : yields.includes('value') ? 'value' : 'object';
}

/** The names of the functions in `text`, each with an offset in the first line of each function of that name. */
export function functionHeadsIn(text: string): Map<string, readonly number[]> {
  const heads = new Map<string, number[]>();
  const add = (name: string | undefined, at: number): void => {
    if (name !== undefined && !heads.get(name)?.push(at)) heads.set(name, [at]);
  };
  for (let match; (match = PARAMETERS_THEN_BODY.exec(text));) add(match[1], match.index);
  for (let match; (match = KEY_THEN_FUNCTION.exec(text));) {
    const at = match[1] === undefined ? match.index : heads.get(match[1])?.[0];
    if (at !== undefined) add(match[2] ?? match[3], at);
  }
  return heads;
}

/** A first line that ends in `{`, and the indentation of the next one. */
const OPENING = /([ \t]*).*\{\s*\n([ \t]*)/y;
/** The object itself, a new one, or what one of its own methods gives. */
const RETURNS_OBJECT = /return (?:this\s*(?:;|$)|new |this\.[\w$]+\()/my;
const LONGEST_FIRST_LINE = 200;

/** The function's body is taken to end at the next brace that is indented as its first line is. */
export function yieldAt(text: string, at: number): Yield {
  OPENING.lastIndex = text.lastIndexOf('\n', at) + 1;
  const opening = at - OPENING.lastIndex < LONGEST_FIRST_LINE ? OPENING.exec(text) : null;
  if (!opening) return 'nothing';
  const body = text.slice(at, text.indexOf(`\n${opening[1] ?? ''}}`, at) + 1);
  const last = body.lastIndexOf(`\n${opening[2] ?? ''}return `);
  if (last < 0 || body.includes('return;')) return 'nothing';
  RETURNS_OBJECT.lastIndex = body.indexOf('return', last);
  return RETURNS_OBJECT.test(body) && !opening[0].includes('async') ? 'object' : 'value';
}

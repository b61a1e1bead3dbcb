// The tags of a server's template, which are all that has to be known of its language.
import type { Tag } from '../../syntax/embedding.ts';
import type { Range } from '../../syntax/nodes.ts';
import { countWhile } from '../../syntax/source-file.ts';

interface Syntax {
  readonly open: string;
  readonly close: string;
  /** Matches the tags that are branches, loops or comments. */
  readonly silent: RegExp;
  /** The files that have this syntax. */
  readonly files: RegExp;
}

const PHP = /\.(?:php|phtml|ctp|inc)$/i;
const WITH_BRACES = /(?<!\.php|\.phtml|\.ctp|\.inc)$|\.blade\.php$/i;
const NEVER = /$^/;

const SYNTAXES: readonly Syntax[] = [
  {
    open: String.raw`<\?(?!xml)`,
    close: '?>',
    silent: /^<\?(?!=|(?:php)?\s*(?:echo|print)\b)/,
    files: /./,
  },
  { open: '<%', close: '%>', silent: /^<%(?![=:]|-.*[^\s{]\s+%>$)/s, files: WITH_BRACES },
  { open: String.raw`\{\{\{`, close: '}}}', silent: NEVER, files: WITH_BRACES },
  {
    open: String.raw`\{\{`,
    close: '}}',
    silent: /^\{\{[-~]?\s*(?:[#/!^]|--|(?:if|else|end|range|with|define|block)\b)/,
    files: WITH_BRACES,
  },
  {
    open: String.raw`\{%`,
    close: '%}',
    silent: /^\{%[-+]?\s*(?!url|static|trans|now)\w/,
    files: WITH_BRACES,
  },
  { open: String.raw`\{#(?=[\s-])`, close: '#}', silent: /./, files: WITH_BRACES },
  { open: String.raw`\{!!`, close: '!!}', silent: NEVER, files: /\.blade\.php$/i },
  { open: String.raw`\$!?\{`, close: '}', silent: NEVER, files: /\.(?:jspf?|gsp|ftl|vm)$/i },
  {
    open: String.raw`\{(?=[$*/]|(?:if|else|elseif|foreach|section|literal|include|assign)[ }])`,
    close: '}',
    silent: /^\{[^$]/,
    files: /\.tpl$/i,
  },
];

/** PHP's strings and comments, and the end of its tag, which a string hides and a line's comment does not. */
const PHP_PART = /\?>|['"]|\/\*|(?:\/\/|#(?!\[))(?:(?!\?>).)*|<<<[ \t]*['"]?(\w+)/g;

function endOfPhpPart(text: string, { 0: part, 1: label, index }: RegExpExecArray): number {
  const from = index + part.length;
  if (part === "'" || part === '"') {
    let at = from;
    while (at < text.length && text[at] !== part) at += text[at] === '\\' ? 2 : 1;
    return at + 1;
  }
  if (part !== '/*' && label === undefined) return from;
  const end = new RegExp(label === undefined ? String.raw`\*/` : String.raw`^\s*${label}\b`, 'gm');
  end.lastIndex = from;
  return end.test(text) ? end.lastIndex : text.length;
}

/** Most strings are keys and labels. */
const SIGN_OF_CODE = /[(;=]|[\w\])]\.[\w$]|<script/i;

/** Where the PHP that starts at `start` ends. Those of its strings that may be code go to `strings`. */
function endOfPhp(text: string, start: number, strings: Range[]): number {
  PHP_PART.lastIndex = start;
  for (let match; (match = PHP_PART.exec(text));) {
    if (match[0] === '?>') return PHP_PART.lastIndex;
    PHP_PART.lastIndex = Math.min(endOfPhpPart(text, match), text.length);
    const isCode =
      /^['"<]/.test(match[0]) && SIGN_OF_CODE.test(text.slice(match.index, PHP_PART.lastIndex));
    if (isCode) strings.push([match.index, PHP_PART.lastIndex]);
  }
  return text.length;
}

export interface Tags {
  readonly tags: Tag[];
  /** The parts of them that may be code for the browser. Of PHP, that is only its strings. */
  readonly opaque: Range[];
}

/** Only a comment's tag is ever as long as this. */
const LONGEST_EXPRESSION = 2000;

export function tagsIn(path: string, text: string): Tags {
  const found: Tags = { tags: [], opaque: [] };
  const syntaxes = SYNTAXES.filter(({ files }) => files.test(path));
  const openers = new RegExp(syntaxes.map(({ open }) => `(${open})`).join('|'), 'g');
  // Each closer is searched for once, however many openers come before it.
  const closers = new Map<string, number>();
  const endOf = (close: string, from: number): number => {
    const known = closers.get(close) ?? 0;
    const at = known >= 0 && known < from ? text.indexOf(close, from) : known;
    closers.set(close, at);
    return at < 0 ? -1 : at + close.length;
  };
  for (let match; (match = openers.exec(text));) {
    const [start, groups] = [match.index, match.slice(1) as (string | undefined)[]];
    const { close, silent } = syntaxes[groups.findIndex((group) => group !== undefined)] as Syntax;
    const isPhp = close === '?>' && (PHP.test(path) || text.startsWith('<?php', start));
    const end = isPhp ? endOfPhp(text, start + 2, found.opaque) : endOf(close, start + 2);
    if (end < 0 || (close.startsWith('}') && end - start > LONGEST_EXPRESSION)) continue;
    const tag = text.slice(start, end);
    if (close.startsWith('}') && /<\/?script\b/i.test(tag) && !silent.test(tag)) continue;
    found.tags.push({ range: [start, end], prints: !silent.test(tag) });
    if (!isPhp) found.opaque.push([start, end]);
    openers.lastIndex = end;
  }
  return found;
}

/** Those of `tags`, which are in source order, that lie in `range` or reach into it. */
export function tagsWithin(tags: readonly Tag[], [start, end]: Range): Tag[] {
  const from = countWhile(tags, ({ range }) => range[1] <= start);
  return tags.slice(
    from,
    countWhile(tags, ({ range }) => range[0] < end),
  );
}

/** The text of `range`, with a name in place of each tag that `isValue`, and blanks for the others. */
export function masked(
  text: string,
  range: Range,
  tags: readonly Tag[],
  isValue = (tag: Tag): boolean => tag.prints,
): string {
  let [result, at] = ['', range[0]];
  for (const tag of tagsWithin(tags, range)) {
    const [start, end] = [Math.max(tag.range[0], at), Math.min(tag.range[1], range[1])];
    result += text.slice(at, start) + (isValue(tag) ? '_' : ' ').repeat(end - start);
    at = end;
  }
  return result + text.slice(at, range[1]);
}

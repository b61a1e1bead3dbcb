// Decides, without a parser and without recursion, whether a text is safe to hand to the parser.
import { Depth, LEVEL } from './depth.ts';
import { LIMITS, TOO_DEEP, TOO_MANY_TOKENS } from './limits.ts';

export type Language = 'jsx' | 'ts' | 'tsx';

export interface Excess {
  readonly reason: string;
  readonly offset: number;
}

type Role = 'header' | 'do' | 'clause' | 'case' | 'prefix' | 'infix' | 'leading';

const WORDS: Record<Role, string> = {
  header: 'if for while with',
  do: 'do',
  clause: 'else catch finally',
  case: 'case',
  prefix:
    'new typeof void delete await yield keyof readonly infer unique extends is export declare',
  infix: 'in instanceof as satisfies',
  leading: 'return throw default class function async',
};
const ROLES = new Map(
  Object.entries(WORDS).flatMap(([role, words]) =>
    words.split(' ').map((word) => [word, role as Role]),
  ),
);

const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$#\\]/.test(String.fromCharCode(code))),
);
const LINE_END = /[\n\r\u2028\u2029]/g;
const REGEXP_PART = /[\\/[\]\n\r]/g;
const TEMPLATE_PART = /[\\`]|\$\{/g;
const STRING_PART = { '"': /[\\"\n\r]/g, "'": /[\\'\n\r]/g };
const TAG_PART = /["'{<>]|\/[>/*]/g;
const CHILD_PART = /[<{]/g;
const TAG_START =
  /\s*(?:>|([\p{ID_Start}_$][\p{ID_Continue}$.:-]*)(\s*(?:[,=]|extends\s)|>\s*\()?)/uy;

/** What the last token leaves the next one to be. */
type After = 'operator' | 'operand' | 'dot' | 'header' | 'block' | 'semicolon';

class Scanner {
  readonly #depth = new Depth();
  #at = 0;
  #after: After = 'semicolon';
  #isOnNewLine = false;
  /** Keeps the search for the end of a regular expression from going over one line again and again. */
  #noRegExpBefore = 0;
  #closedTags: Set<string | undefined> | undefined;

  constructor(
    readonly text: string,
    readonly language: Language,
  ) {}

  scan(): Excess | undefined {
    if (this.text.startsWith('#!')) this.#seek(LINE_END);
    for (let tokens = 0; this.#skipBlanks(); tokens += 1) {
      const offset = this.#at;
      const { kind } = this.#depth.frame;
      if (kind === 'tag') this.#readInTag();
      else if (kind === 'children') this.#readChild();
      else this.#readToken();
      if (this.#depth.isPastLimit) return { reason: TOO_DEEP, offset };
      if (tokens > LIMITS.tokens) return { reason: TOO_MANY_TOKENS, offset };
    }
    return undefined;
  }

  /** Moves past the next match, or to the end. */
  #seek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0];
    this.#at = found === undefined ? this.text.length : pattern.lastIndex;
    return found;
  }

  #skipPast(end: string): void {
    const found = this.text.indexOf(end, this.#at);
    this.#at = found < 0 ? this.text.length : found + end.length;
  }

  #skipBlanks(): boolean {
    const { text } = this;
    for (let at = this.#at; at < text.length; at += 1) {
      const code = text.charCodeAt(at);
      if (code === 10 || code === 13) this.#isOnNewLine = true;
      if (code <= 32 || (code > 127 && /\s/.test(text.charAt(at)))) continue;
      this.#at = at;
      return true;
    }
    return false;
  }

  #readToken(): void {
    const { text } = this;
    const start = this.#at;
    let end = start;
    for (; end < text.length; end += 1) {
      const code = text.charCodeAt(end);
      if (code < 128 ? IS_WORD[code] === 0 : /\s/.test(text.charAt(end))) break;
    }
    this.#at = Math.max(end, start + 1);
    if (end > start) {
      this.#after = this.#readWord(
        this.#after === 'dot' ? undefined : ROLES.get(text.slice(start, end)),
        start,
      );
    } else if (text[start] === '/' && (text[start + 1] === '/' || text[start + 1] === '*')) {
      this.#at += 1;
      if (text[start + 1] === '*') this.#skipPast('*/');
      else this.#isOnNewLine = this.#seek(LINE_END) !== undefined;
      return;
    } else {
      this.#after = this.#readSign(text.charAt(start), text.charAt(start + 1));
    }
    this.#isOnNewLine = false;
  }

  /** For a token that cannot continue what stands before it, as when a semicolon is left out. */
  #startAfresh(): void {
    const after = this.#after;
    if (after === 'semicolon' || after === 'block' || (after === 'operand' && this.#isOnNewLine))
      this.#depth.endStatement();
  }

  #readWord(role: Role | undefined, start: number): After {
    const { frame } = this.#depth;
    if (role === 'header' && frame.loops > 0 && this.text.startsWith('while', start)) {
      frame.loops -= 1;
      return 'operator';
    }
    // `for await (`
    if (role === 'prefix' && this.#after === 'header') return 'header';
    if (role !== 'clause' && role !== 'infix' && !this.text.startsWith('extends', start))
      this.#startAfresh();
    if (role === undefined) return 'operand';
    if (role === 'header' || role === 'do') this.#depth.nestStatement();
    else if (role === 'clause') this.#depth.endExpression();
    else if (role === 'case') this.#depth.endStatement();
    else if (role !== 'leading') frame.expression += role === 'prefix' ? LEVEL : 1;
    if (role === 'do') frame.loops += 1;
    if (role === 'header') return 'header';
    // It ends a member of an interface.
    return role === 'prefix' && this.text.endsWith('): void', this.#at) ? 'operand' : 'operator';
  }

  #readSign(sign: string, next: string): After {
    const depth = this.#depth;
    const { frame } = depth;
    const followsOperand = this.#after === 'operand';
    if (this.#after === 'semicolon') depth.endStatement();
    switch (sign) {
      case '"':
      case "'":
        this.#startAfresh();
        while (this.#seek(STRING_PART[sign]) === '\\')
          this.#at += this.text.startsWith('\r\n', this.#at) ? 2 : 1;
        return 'operand';
      case '`':
        frame.expression += Number(followsOperand);
        return this.#readTemplate();
      case '(':
      case '[':
      case '{':
        frame.expression += Number(followsOperand && sign !== '{');
        depth.open(this.#after === 'header' && sign === '(' ? 'header' : 'brackets');
        return 'operator';
      case ')':
      case ']':
      case '}':
        depth.close();
        if (frame.kind === 'substitution') return this.#readTemplate();
        return frame.kind === 'header' ? 'operator' : sign === '}' ? 'block' : 'operand';
      case ';':
      case ',':
        depth.endExpression();
        return sign === ';' ? 'semicolon' : 'operator';
      case '.':
        frame.expression += 1;
        // No name of a member follows `...`.
        return next === '.' || this.text[this.#at - 2] === '.' ? 'operator' : 'dot';
      case '/':
        if (!followsOperand && this.#skipRegExp()) return 'operand';
        break;
      case '<':
        if (!followsOperand && this.#openElement()) return 'operator';
        if (next === '=' || (followsOperand && next === '<')) break;
        if (this.language !== 'jsx') frame.angles += 1;
        else if (!followsOperand) frame.expression += LEVEL;
        break;
      case '@':
        this.#startAfresh();
        break;
      case '>':
        if (frame.angles === 0) break;
        frame.angles -= 1;
        frame.expression += 1;
        return 'operand';
    }
    return this.#readOperator(sign, next, followsOperand);
  }

  /** Operators that group to the right make the parser recurse. */
  #readOperator(sign: string, next: string, followsOperand: boolean): After {
    const { frame } = this.#depth;
    const isDoubled = next === sign && !'!~@:'.includes(sign);
    // `>>>=` assigns.
    const isComparison = next === '=' && '=!<>'.includes(sign) && this.text[this.#at - 2] !== '>';
    if (isComparison) this.#at += this.text[this.#at + 1] === '=' ? 2 : 1;
    else if (isDoubled || (sign === '=' && next === '>')) this.#at += 1;

    if (isComparison) frame.expression += 1;
    else if (sign === '@' || (sign === '=' && next === '>') || (sign === '*' && isDoubled))
      frame.expression += LEVEL;
    else if (sign === '=' || sign === ':' || (sign === '?' && !isDoubled && next !== '.'))
      frame.expression += LEVEL / 2;
    else frame.expression += 1;
    // `i++` and TypeScript's `x!` still end an operand.
    const isPostfix =
      followsOperand &&
      !isComparison &&
      (sign === '!' || (isDoubled && (sign === '+' || sign === '-')));
    return isPostfix ? 'operand' : 'operator';
  }

  #readTemplate(): After {
    let part = this.#seek(TEMPLATE_PART);
    for (; part === '\\'; part = this.#seek(TEMPLATE_PART)) this.#at += 1;
    if (part !== '${') return 'operand';
    this.#depth.open('substitution');
    return 'operator';
  }

  /** A slash that opens no whole regular expression is a syntax error, or a division after `}`. */
  #skipRegExp(): boolean {
    const start = this.#at;
    if (start < this.#noRegExpBefore) return false;
    let isInClass = false;
    for (
      let part = this.#seek(REGEXP_PART);
      part !== undefined && part !== '\n' && part !== '\r';
      part = this.#seek(REGEXP_PART)
    ) {
      if (part === '\\') this.#at += 1;
      else if (part !== '/') isInClass = part === '[';
      else if (!isInClass) return true;
    }
    [this.#noRegExpBefore, this.#at] = [this.#at, start];
    return false;
  }

  #openElement(): boolean {
    TAG_START.lastIndex = this.#at;
    const match = this.language === 'ts' ? null : TAG_START.exec(this.text);
    if (!match) return false;
    const [, name, rest] = match;
    // `<T,>(x) => x` and `<T>(x: T) => void` list types, unless a `</T>` says otherwise.
    if (rest !== undefined) {
      this.#closedTags ??= new Set(
        Array.from(this.text.matchAll(/<\/\s*([^\s<>]*)/g), (closing) => closing[1]),
      );
      if (!this.#closedTags.has(name)) return false;
    }
    this.#depth.open('tag');
    return true;
  }

  #readInTag(): void {
    const depth = this.#depth;
    const part = this.#seek(TAG_PART);
    this.#after = 'operator';
    if (part === '"' || part === "'") this.#skipPast(part);
    else if (part === '/*') this.#skipPast('*/');
    else if (part === '//') this.#seek(LINE_END);
    else if (part === '{') depth.open('brackets');
    else if (part === '<') depth.frame.angles += 1;
    else if (part === '>' && depth.frame.angles > 0) depth.frame.angles -= 1;
    else {
      depth.close();
      if (part === '>') depth.open('children');
      this.#after = 'operand';
    }
  }

  #readChild(): void {
    const part = this.#seek(CHILD_PART);
    this.#after = 'operator';
    if (part === undefined) return;
    if (part === '<' && this.#skipBlanks() && this.text[this.#at] === '/') {
      this.#skipPast('>');
      this.#depth.close();
      this.#after = 'operand';
    } else {
      this.#depth.open(part === '{' ? 'brackets' : 'tag');
    }
  }
}

/** The first place where `text` passes the limit on nesting or on tokens. */
export function findExcess(text: string, language: Language): Excess | undefined {
  // No character adds more than a level.
  return text.length <= LIMITS.levels ? undefined : new Scanner(text, language).scan();
}

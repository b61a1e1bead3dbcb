import type { Piece, ScriptReference, Tag, UnreadScript } from '../../syntax/embedding.ts';
import type { Range } from '../../syntax/nodes.ts';
import type { Language } from '../nesting.ts';

export interface LaidPiece extends Piece {
  /** JavaScript, unless it says otherwise. */
  readonly language?: Language | undefined;
  /** The names that the markup around it declares, such as the item of a loop. */
  readonly locals?: readonly string[] | 'all';
  /** It is HTML still, in which `&amp;` stands for `&`. */
  readonly isEscaped?: boolean;
}

/** Where the code is in a page or a component. Finding that parses no script. */
export class Layout {
  readonly pieces: LaidPiece[] = [];
  readonly references: ScriptReference[] = [];
  readonly opaque: Range[] = [];
  readonly unreadScripts: UnreadScript[] = [];

  constructor(readonly tags: readonly Tag[] = []) {}

  /** `lang` is the attribute of a component's script. */
  addScript(kind: Piece['kind'], range: Range, lang = 'js'): void {
    const language = LANGUAGES[lang.toLowerCase()];
    if (language) this.pieces.push({ kind, range, language });
    else this.addUnread(range, `it is written in ${lang}`);
  }

  addUnread(range: Range, reason: string): void {
    this.opaque.push(range);
    this.unreadScripts.push({ offset: range[0], reason });
  }

  /** The language of a component's markup is that of its scripts. */
  get markupLanguage(): Language {
    return this.pieces.some(({ language = 'jsx' }) => language !== 'jsx') ? 'ts' : 'jsx';
  }
}

const LANGUAGES: Partial<Record<string, Language>> = {
  js: 'jsx',
  jsx: 'jsx',
  javascript: 'jsx',
  babel: 'jsx',
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
};

export const WORDS = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

/** All names that a pattern such as `{ id, tags: [first] }` may declare, and some more. */
export function wordsIn(text: string): string[] {
  return text.match(WORDS) ?? [];
}

/** The quote that stands just before `offset`, if one does. */
export function quoteBefore(text: string, offset: number): string | undefined {
  return /["'](?=\s*$)/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0];
}

/** Thrown for markup that its parser rejects. */
export class MarkupError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

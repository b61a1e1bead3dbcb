// Makes one program of the pieces of a page or a component. Every offset is that of the real file.
import { extname } from 'node:path';
import { isScript, type Embedding } from '../../syntax/embedding.ts';
import type { TSESTree } from '../../syntax/nodes.ts';
import type { Comment, Tree } from '../../syntax/source-file.ts';
import { LIMITS, TOO_DEEP, TOO_LARGE } from '../limits.ts';
import type { RawNode } from '../raw-nodes.ts';
import { isStackOverflow, lineAt, semanticErrorsIn, visitorKeys, type Refusal } from '../script.ts';
import { layOutAstro } from './astro.ts';
import { layOutPage } from './html.ts';
import { MarkupError, type LaidPiece, type Layout } from './layout.ts';
import { markupNodeFor, unparsedNodeFor } from './markup-nodes.ts';
import { parsePiece } from './pieces.ts';
import { layOutSvelte } from './svelte.ts';
import { layOutVue } from './vue.ts';

export interface Embedded extends Pick<Tree, 'program' | 'comments' | 'visitorKeys'> {
  readonly kind: 'embedded';
  readonly embedding: Embedding;
}

const COMPONENTS: Partial<Record<string, (text: string) => Layout>> = {
  '.vue': layOutVue,
  '.svelte': layOutSvelte,
  '.astro': layOutAstro,
};

export function layoutOf(path: string, text: string): Layout | Refusal {
  if (text.length > LIMITS.bytes) return { kind: 'refused', cause: 'limit', reason: TOO_LARGE };
  try {
    return COMPONENTS[extname(path).toLowerCase()]?.(text) ?? layOutPage(path, text);
  } catch (error) {
    // Acorn, which Svelte's parser uses, catches the overflow and words it anew.
    if (isStackOverflow(error) || String(error).includes('Not enough stack space'))
      return { kind: 'refused', cause: 'limit', reason: TOO_DEEP };
    if (!(error instanceof MarkupError)) throw error;
    const reason = `syntax error: ${error.message}`;
    return { kind: 'refused', cause: 'syntax', reason, line: lineAt(text, error.offset) };
  }
}

/** `<!-- eslint-disable-next-line -->`, which serves for a finding in markup. */
function directivesIn(text: string): Comment[] {
  return Array.from(text.matchAll(/<!--(\s*eslint-(?:dis|en)able[^<>]*?)-->/g), (match) => ({
    type: 'Block',
    value: match[1] ?? '',
    range: [match.index, match.index + match[0].length],
  }));
}

/** A page whose script does not parse is still a page. A component is nothing without its own. */
export function parseEmbedded(path: string, text: string): Embedded | Refusal {
  const layout = layoutOf(path, text);
  if ('kind' in layout) return layout;
  const scripts: (readonly RawNode[])[] = [];
  const markup: RawNode[] = [];
  const comments: (readonly Comment[])[] = [directivesIn(text)];
  const pieces: LaidPiece[] = [];
  let keys = visitorKeys();
  for (const piece of layout.pieces.toSorted((a, b) => a.range[0] - b.range[0])) {
    const { kind, range } = piece;
    const parsed = parsePiece(text, piece, layout.tags);
    if (parsed.kind === 'piece') {
      pieces.push(piece);
      comments.push(parsed.comments);
      if (parsed.visitorKeys !== visitorKeys()) keys = parsed.visitorKeys;
      if (!isScript(piece)) markup.push(markupNodeFor(text, piece, parsed));
      else if (kind !== 'module') scripts.push(parsed.body);
      else scripts.push([{ type: 'BlockStatement', body: parsed.body, range }]);
    } else if (kind === 'component' || (parsed.cause === 'limit' && isScript(piece))) {
      return { ...parsed, line: lineAt(text, range[0]) + (parsed.line ?? 1) - 1 };
    } else if (isScript(piece)) {
      layout.addUnread(range, parsed.reason);
    } else {
      layout.opaque.push(range);
      if (kind !== 'handler') markup.push(unparsedNodeFor(text, piece));
    }
  }
  const program = {
    type: 'Program',
    body: [...scripts.flat(), ...markup],
    range: [0, text.length],
  };
  const unreadScripts = layout.unreadScripts.toSorted((a, b) => a.offset - b.offset);
  return {
    kind: 'embedded',
    program: program as unknown as TSESTree.Program,
    comments: comments.flat().sort((a, b) => a.range[0] - b.range[0]),
    visitorKeys: keys,
    embedding: {
      pieces,
      tags: layout.tags,
      references: layout.references,
      opaque: layout.opaque,
      unreadScripts,
    },
  };
}

/** Each names its piece, so that an old error does not hide the same one in another piece. */
export function embeddedErrorsIn(path: string, text: string): string[] {
  const layout = layoutOf(path, text);
  if ('kind' in layout) return [layout.reason];
  return layout.pieces.flatMap((piece, index) => {
    const parsed = parsePiece(text, piece, layout.tags);
    if (parsed.kind === 'piece' && !isScript(piece)) return [];
    const errors =
      parsed.kind === 'piece'
        ? semanticErrorsIn(parsed.code, piece.language ?? 'jsx')
        : [parsed.reason];
    return errors.map((error) => `${error}, in script ${String(index + 1)}`);
  });
}

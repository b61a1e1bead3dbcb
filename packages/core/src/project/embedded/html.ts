// The scripts and handlers of a page. It reads parse5's tokens and not its tree, which drops the
// rows of a template that holds no table, and takes quadratic time on deep nesting.
import { createRequire } from 'node:module';
import type * as Parse5 from 'parse5';
import type { Range } from '../../syntax/nodes.ts';
import { Layout } from './layout.ts';
import { masked, tagsIn, tagsWithin } from './tags.ts';

type TagToken = Parse5.Token.TagToken;

const CLASSIC_TYPE =
  /^(?:(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script[\d.]*|text\/(?:babel|jsx)|)$/;
const DATA_TYPE = /json|^(?:importmap|speculationrules)$|shader/;
const TEMPLATE_TYPE = /tmpl|template|html|handlebars|mustache|plain|xml/;
/** No framework runs these. Any other attribute may be code, as `ng-click` and `data-bind` are. */
const INERT_ATTRIBUTE =
  /^(?:id|class|style|href|src|srcset|alt|title|name|type|for|rel|role|lang|content|placeholder|method|target|width|height|d|aria-.*)$/;
const MAY_HOLD_CODE = /<[a-z][^<>]*=|<script/i;

/** `value="close"` on a standard element is data too. */
function isInert({ tagName }: TagToken, name: string, value: string): boolean {
  const isStandard = /^[a-z]+$/.test(name) && !name.startsWith('on') && !tagName.includes('-');
  return INERT_ATTRIBUTE.test(name) || (isStandard && !/[(.]/.test(value));
}

function valueOf({ attrs }: TagToken, name: string): string | undefined {
  return attrs.find((each) => each.name === name)?.value;
}

class PageReader {
  readonly #text: string;
  readonly #layout: Layout;
  /** The start tag of the script that is being read. */
  #open: TagToken | undefined;

  constructor(text: string, layout: Layout) {
    this.#text = text;
    this.#layout = layout;
  }

  /** `markup` is the text without the server's tags. */
  read(markup: string, isXml: boolean): void {
    const { Tokenizer, TokenizerMode } = createRequire(import.meta.url)('parse5') as typeof Parse5;
    const modes = new Map<string, Parse5.Tokenizer['state']>([
      ['script', TokenizerMode.SCRIPT_DATA],
      ['style', TokenizerMode.RAWTEXT],
      ['xmp', TokenizerMode.RAWTEXT],
      ['textarea', TokenizerMode.RCDATA],
      ['title', TokenizerMode.RCDATA],
    ]);
    const skip = (): void => undefined;
    const tokenizer: Parse5.Tokenizer = new Tokenizer(
      { sourceCodeLocationInfo: true },
      {
        onStartTag: (token) => {
          this.#readAttributes(token);
          if (token.tagName === 'script') this.#open = token;
          if (isXml && token.selfClosing) this.#closeScript(token.location?.endOffset);
          else tokenizer.state = modes.get(token.tagName) ?? tokenizer.state;
        },
        onEndTag: ({ location }) => {
          this.#closeScript(location?.startOffset);
        },
        onEof: () => {
          this.#closeScript(markup.length);
        },
        onComment: ({ data, location }) => {
          // `<!--[if IE]><script>` ran once, and Knockout's `<!-- ko if: shown() -->` still does.
          if (location && /^\s*(?:\[if|ko\s)/.test(data))
            this.#layout.opaque.push([location.startOffset, location.endOffset]);
        },
        onDoctype: skip,
        onCharacter: skip,
        onNullCharacter: skip,
        onWhitespaceCharacter: skip,
      },
    );
    tokenizer.write(markup, true);
  }

  #valueRangeOf({ location }: TagToken, name: string): Range | undefined {
    const { startOffset = 0, endOffset = 0 } = location?.attrs?.[name] ?? {};
    const head = /^[^=]+=\s*(["']?)/.exec(this.#text.slice(startOffset, endOffset));
    return head ? [startOffset + head[0].length, endOffset - (head[1] ? 1 : 0)] : undefined;
  }

  #readAttributes(token: TagToken): void {
    for (const { name, value } of token.attrs) {
      const url = /^\s*javascript:/i.exec(value)?.[0];
      const range =
        url || !isInert(token, name, value) ? this.#valueRangeOf(token, name) : undefined;
      if (!range) continue;
      if (url === undefined && !/^on[a-z]+$/.test(name)) {
        this.#layout.opaque.push(range);
        continue;
      }
      const quote = /["']/.exec(this.#text.charAt(range[0] - 1))?.[0];
      this.#layout.pieces.push({
        kind: 'handler',
        range: [range[0] + (url?.length ?? 0), range[1]],
        name,
        quote,
        isEscaped: true,
        isFixed: quote === undefined || url !== undefined,
      });
    }
  }

  #closeScript(end = 0): void {
    const token = this.#open;
    this.#open = undefined;
    if (!token?.location) return;
    const range: Range = [token.location.endOffset, end];
    const type = valueOf(token, 'type')?.split(';')[0]?.trim().toLowerCase() ?? '';
    const isClassic = CLASSIC_TYPE.test(type) && !/^vb/i.test(valueOf(token, 'language') ?? '');
    const source = this.#valueRangeOf(token, 'src');
    if (source) {
      if (isClassic) this.#addReference(token, source);
    } else if (isClassic || type === 'module') {
      this.#layout.addScript(isClassic ? 'classic' : 'module', range);
    } else if (TEMPLATE_TYPE.test(type)) {
      this.#layout.opaque.push(range);
    } else if (!DATA_TYPE.test(type)) {
      this.#layout.addUnread(range, 'it is not JavaScript');
    }
  }

  #addReference(token: TagToken, range: Range): void {
    const written = this.#text.slice(...range);
    // `{% static 'js/app.js' %}`, `<?= $base ?>/js/app.js`
    const isPartial =
      tagsWithin(this.#layout.tags, range).length > 0 || /^[@~]/.test(written.trim());
    const url = isPartial
      ? /[\w./-]+\.jsx?\b/.exec(written.slice(-500))?.[0]
      : valueOf(token, 'src');
    this.#layout.references.push({
      url: url?.trim() ?? written,
      offset: range[0],
      isPartial,
      isDeferred: valueOf(token, 'defer') !== undefined || valueOf(token, 'async') !== undefined,
    });
  }
}

export function layOutPage(path: string, text: string): Layout {
  const { tags, opaque } = tagsIn(path, text);
  const layout = new Layout(tags);
  for (const range of opaque) {
    layout.opaque.push(range);
    for (const { index } of text.slice(...range).matchAll(/<script\b(?![^>]{0,200}\bsrc=)/gi))
      layout.unreadScripts.push({
        offset: range[0] + index,
        reason: "the server's code prints it",
      });
  }
  const markup = masked(text, [0, text.length], tags);
  if (MAY_HOLD_CODE.test(markup)) new PageReader(text, layout).read(markup, /\.xhtml$/i.test(path));
  return layout;
}

import { createRequire } from 'node:module';
import type * as Astro from '@astrojs/compiler/sync';
import type { AttributeNode, Node, TagLikeNode } from '@astrojs/compiler/types';
import type { Range } from '../../syntax/nodes.ts';
import { Layout, MarkupError } from './layout.ts';

class AstroReader {
  readonly layout = new Layout();
  readonly #text: string;

  /** The parser counts bytes, and drops a CR. In this text its offsets and values are ours. */
  constructor(text: string) {
    this.#text = text
      .replace(/\r(?=\n)/g, ' ')
      .replace(/[^\t\n -~]/g, (each) => (each === '\r' ? '\n' : '_'));
  }

  read(): void {
    const { parse } = createRequire(import.meta.url)('@astrojs/compiler/sync') as typeof Astro;
    const pending: Node[] = [parse(this.#text, { position: true }).ast];
    for (const node of pending) {
      if (node.type === 'frontmatter')
        this.layout.addScript('component', this.#scriptRangeOf(node.value, 0), 'ts');
      if ('attributes' in node) for (const each of node.attributes) this.#readAttribute(each);
      if (node.type === 'element' && node.name === 'script') this.#readScript(node);
      for (const child of 'children' in node ? node.children : []) {
        if (node.type === 'expression' && child.type === 'text') this.#addValue(child.value, child);
        pending.push(child);
      }
    }
  }

  /** Its positions are near a node's text, and not always at it. */
  #find(value: string, near: number): Range | undefined {
    const start = this.#text.indexOf(value, near);
    return start < 0 ? undefined : [start, start + value.length];
  }

  #scriptRangeOf(value: string, near: number): Range {
    const range = this.#find(value, near);
    if (!range) throw new MarkupError('its script cannot be located', near);
    return range;
  }

  #readScript({ attributes, children: [child], position }: TagLikeNode): void {
    if (child?.type !== 'text') return;
    const type = attributes.find(({ name }) => name === 'type')?.value ?? 'module';
    const range = this.#scriptRangeOf(child.value, position?.start.offset ?? 0);
    if (/module|javascript/.test(type)) this.layout.addScript('module', range, 'ts');
    else this.layout.opaque.push(range);
  }

  #readAttribute(attribute: AttributeNode): void {
    const { kind, name, value, raw = '' } = attribute;
    if (kind === 'expression') this.#addValue(value, attribute, name.length);
    else if (kind === 'template-literal') this.#addValue(raw, attribute);
    else if (kind === 'spread' || kind === 'shorthand') this.#addValue(name, attribute);
  }

  #addValue(code: string, { position }: Node | AttributeNode, skipped = -1): void {
    const range = this.#find(code, (position?.start.offset ?? 0) + skipped);
    if (range) this.layout.pieces.push({ kind: 'value', range, language: 'ts', isFixed: true });
  }
}

export function layOutAstro(text: string): Layout {
  const reader = new AstroReader(text);
  reader.read();
  return reader.layout;
}

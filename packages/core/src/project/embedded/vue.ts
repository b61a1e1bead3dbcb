import { createRequire } from 'node:module';
import type * as Vue from '@vue/compiler-dom';
import type { MarkupKind } from '../../syntax/embedding.ts';
import type { Range } from '../../syntax/nodes.ts';
import { Layout, MarkupError, quoteBefore, wordsIn } from './layout.ts';

let vue: typeof Vue | undefined;

function compiler(): typeof Vue {
  return (vue ??= createRequire(import.meta.url)('@vue/compiler-dom') as typeof Vue);
}

function rangeOf({ start, end }: Vue.SourceLocation): Range {
  return [start.offset, end.offset];
}

function isElement(node: Vue.TemplateChildNode): node is Vue.ElementNode {
  return node.type === compiler().NodeTypes.ELEMENT;
}

function attributeOf({ props }: Vue.ElementNode, name: string): string | undefined {
  const found = props.find((each) => each.name === name && !('exp' in each));
  return found && 'value' in found ? (found.value?.content ?? '') : undefined;
}

/** The names that `v-for`, `v-slot` and Vue 2's `slot-scope` give to an element and its children. */
function localsOf(element: Vue.ElementNode): string[] {
  const patterns = element.props.map((prop) => {
    if (!('exp' in prop)) return /^(?:slot-)?scope$/.test(prop.name) ? prop.value?.content : '';
    if (prop.name === 'slot') return prop.exp?.loc.source;
    return prop.name === 'for' ? prop.exp?.loc.source.split(/\s(?:in|of)\s/)[0] : '';
  });
  return wordsIn(patterns.join(' '));
}

/** Vue calls what its template names as it is written, so no expression there is a listener. */
function readTemplate(text: string, root: Vue.ElementNode, isSetup: boolean, layout: Layout): void {
  const language = layout.markupLanguage;
  const add = (kind: MarkupKind, range: Range, locals: readonly string[]): void => {
    const quote = quoteBefore(text, range[0]);
    // Without `setup`, each name is a member of the component, and none is the script's.
    layout.pieces.push({
      kind,
      range,
      quote,
      language,
      isEscaped: true,
      locals: isSetup ? locals : 'all',
    });
  };
  if (attributeOf(root, 'lang') && attributeOf(root, 'lang') !== 'html' && root.innerLoc) {
    add('value', rangeOf(root.innerLoc), []);
    return;
  }
  const pending = root.children.map((node) => ({ node, outer: [] as string[] }));
  for (const { node, outer } of pending) {
    if (node.type === compiler().NodeTypes.INTERPOLATION)
      add('value', rangeOf(node.content.loc), outer);
    if (!isElement(node)) continue;
    const locals = [...outer, ...localsOf(node)];
    for (const prop of node.props) {
      if (!('exp' in prop) || prop.name === 'slot') continue;
      // `:total` is short for `:total="total"`.
      const code = prop.forParseResult?.source ?? prop.exp ?? (prop.name === 'bind' && prop.arg);
      if (code) add(prop.name === 'model' ? 'binding' : 'value', rangeOf(code.loc), locals);
    }
    for (const child of node.children) pending.push({ node: child, outer: locals });
  }
}

export function layOutVue(text: string): Layout {
  const layout = new Layout();
  const errors: Vue.CompilerError[] = [];
  const root = compiler().parse(text, { parseMode: 'sfc', onError: (each) => errors.push(each) });
  const blocks = root.children.filter(isElement);
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  // Vue 2 put up with much in a template that Vue 3 does not, so only an error that hides the script counts.
  const [error] = errors;
  if (error && scripts.length === 0 && /^<script\b/m.test(text))
    throw new MarkupError(error.message, error.loc?.start.offset ?? 0);

  for (const script of scripts)
    if (script.innerLoc)
      layout.addScript('component', rangeOf(script.innerLoc), attributeOf(script, 'lang'));
  const isSetup = scripts.some((each) => attributeOf(each, 'setup') !== undefined);
  for (const block of blocks)
    if (block.tag === 'template') readTemplate(text, block, isSetup, layout);
  return layout;
}

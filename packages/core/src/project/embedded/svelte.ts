import { createRequire } from 'node:module';
import type * as Svelte from 'svelte/compiler';
import type { MarkupKind } from '../../syntax/embedding.ts';
import { isRecord } from '../manifest.ts';
import { Layout, MarkupError, wordsIn } from './layout.ts';

/** What is read of any node of Svelte's tree. Reading them alike keeps its next kind of block from hiding code. */
interface Part {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly [field: string]: unknown;
}

/** The fields that hold code, that declare names, and that hold more markup. */
const CODE = ['expression', 'test', 'key', 'tag', 'identifiers', 'declaration'];
const PATTERNS = ['context', 'parameters', 'error'];
const CHILDREN =
  'nodes attributes value fragment body fallback consequent alternate pending then catch';
const COMPONENTS = new Set(['Component', 'SvelteComponent', 'SvelteSelf']);
/** `use:tooltip` names a function. */
const NAMING = new Set(['UseDirective', 'TransitionDirective', 'AnimateDirective']);

function partsIn(node: Part, fields: readonly string[]): Part[] {
  return fields.flatMap((field) => node[field]).filter((each): each is Part => isRecord(each));
}

/** Where an expression stands: in which attribute of which element. */
interface Context {
  readonly locals: readonly string[];
  readonly element?: Part;
  readonly attribute?: Part;
}

function kindIn({ element, attribute }: Context): MarkupKind {
  if (attribute?.type === 'BindDirective') return 'binding';
  if (attribute?.type === 'OnDirective') return 'listener';
  if (attribute?.type !== 'Attribute' || [attribute.value].flat().length > 1) return 'value';
  if (element && COMPONENTS.has(element.type)) return 'property';
  return attribute.name?.startsWith('on') ? 'listener' : 'value';
}

/** The names that `node` declares for the markup inside it. */
function localsOf(text: string, node: Part): string[] {
  const declared = [
    ...partsIn(node, node.type === 'AwaitBlock' ? [...PATTERNS, 'value'] : PATTERNS),
    ...partsIn(node, ['attributes']).filter(({ type }) => type === 'LetDirective'),
    ...partsIn(node, ['nodes'])
      .flatMap((each) => partsIn(each, ['declaration']))
      .flatMap((each) => partsIn(each, ['declarations']))
      .flatMap((each) => partsIn(each, ['id'])),
  ];
  const index = typeof node.index === 'string' ? [node.index] : [];
  return [...index, ...declared.flatMap(({ start, end }) => wordsIn(text.slice(start, end)))];
}

function codeIn(node: Part): Part[] {
  if (node.type === 'SnippetBlock' || node.type === 'LetDirective') return [];
  return partsIn(node, CODE).flatMap((part) =>
    part.type === 'VariableDeclaration'
      ? partsIn(part, ['declarations']).flatMap((each) => partsIn(each, ['init']))
      : part,
  );
}

function readMarkup(text: string, fragment: Part, layout: Layout): void {
  const language = layout.markupLanguage;
  const pending: [Part, Context][] = [[fragment, { locals: [] }]];
  for (const [node, outer] of pending) {
    const isAttribute = node.type === 'Attribute' || node.type.endsWith('Directive');
    const context: Context = {
      ...('attributes' in node ? { element: node } : outer),
      ...(isAttribute && { attribute: node }),
      locals: [...outer.locals, ...localsOf(text, node)],
    };
    const { attribute, locals } = context;
    const isFixed = attribute && !text.slice(attribute.start, attribute.end).includes('=');
    for (const part of codeIn(node)) {
      layout.pieces.push({
        kind: kindIn(context),
        range: [part.start, part.end],
        name: attribute?.name,
        // In `{#each list as list}`, the first is the outer one.
        locals: part === node.key ? locals : outer.locals,
        language,
        isFixed,
      });
    }
    if (NAMING.has(node.type)) {
      const start = text.indexOf(':', node.start) + 1;
      const range = [start, start + (node.name?.length ?? 0)] as const;
      layout.pieces.push({ kind: 'value', range, locals, isFixed: true });
    }
    for (const child of partsIn(node, CHILDREN.split(' ')))
      if (node.type !== 'AwaitBlock' || child !== node.value) pending.push([child, context]);
  }
}

/** A style may be Sass, which Svelte's parser rejects before a preprocessor has been over it. */
function withoutStyles(text: string): string {
  return text.replace(
    /(^<style\b[^>]*>)([^]*?)(?=<\/style>|$(?![^]))/gm,
    (_, open: string, css: string) => open + ' '.repeat(css.length),
  );
}

function parse(text: string): Svelte.AST.Root {
  const svelte = createRequire(import.meta.url)('svelte/compiler') as typeof Svelte;
  try {
    return svelte.parse(withoutStyles(text), { modern: true });
  } catch (error) {
    if (!isRecord(error) || !Array.isArray(error.position)) throw error;
    throw new MarkupError(String(error.message).split('\n')[0] ?? '', Number(error.position[0]));
  }
}

export function layOutSvelte(text: string): Layout {
  const layout = new Layout();
  const root = parse(text) as unknown as Part;
  for (const script of partsIn(root, ['module', 'instance'])) {
    for (const { start, end } of partsIn(script, ['content'])) {
      const lang = /\blang=["']?(\w+)/.exec(text.slice(script.start, start))?.[1];
      layout.addScript('component', [start, end], lang);
    }
  }
  for (const fragment of partsIn(root, ['fragment'])) readMarkup(text, fragment, layout);
  return layout;
}

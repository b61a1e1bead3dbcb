// The repairs that the rules can offer, read from their source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PATTERNS = fileURLToPath(new URL('../../../core/src/patterns', import.meta.url));

const escaped = (text) => text.replace(/[^\w\s]/g, '\\$&');

/** The texts that an expression may give, as patterns in which a hole matches anything. */
function shapesOf(node) {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(shapesOf);
  if (ts.isStringLiteralLike(node)) return [escaped(node.text)];
  if (!ts.isTemplateExpression(node)) return [];
  return [
    [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => escaped(text))
      .join('.*'),
  ];
}

/** A title is given to `propose` or one of its wrappers, or is kept under the name `title`. */
function titlesAt(node) {
  if (ts.isCallExpression(node) && /^(?:propose\w*|safe|unsafe)$/.test(node.expression.text))
    return node.arguments.map(shapesOf).find((shapes) => /^[A-Z]/.test(shapes[0] ?? '')) ?? [];
  return node.name?.text?.toLowerCase() === 'title' && node.initializer
    ? shapesOf(node.initializer)
    : [];
}

export function titlesOfRepairs(): RegExp[] {
  const shapes = new Set();
  function visit(node) {
    for (const shape of titlesAt(node)) shapes.add(shape);
    ts.forEachChild(node, visit);
  }
  for (const name of readdirSync(PATTERNS, { recursive: true }).filter((each) =>
    each.endsWith('.ts'),
  ))
    visit(
      ts.createSourceFile(name, readFileSync(join(PATTERNS, name), 'utf8'), ts.ScriptTarget.Latest),
    );
  return [...shapes].map((shape) => new RegExp(`^${shape}$`));
}

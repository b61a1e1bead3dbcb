import { ownRangeOf } from '../../edits/spacing.ts';
import { insertAt } from '../../edits/edit.ts';
import { indentOf, lineEndAt, separatorAt, startsLine, styleOf } from '../../edits/layout.ts';
import { removeItem, removeRange, startWithComments } from '../../edits/removal.ts';
import { flatten, type Render, type Rewrite } from '../../edits/rewrites.ts';
import { moduleStyleOf } from '../../project/module-style.ts';
import { dottedNameOf } from '../../syntax/keys.ts';
import { statementOf, type FunctionNode, type Node, type Range } from '../../syntax/nodes.ts';
import { declaredValueOf } from '../../syntax/origins.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { isWithin, nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { type Move } from './move.ts';
import type { PlainFunction } from './plain-function.ts';

/** How the function comes to have its name. */
export interface Binding {
  readonly name: string;
  /** It is assigned to a variable outside its IIFE, and not declared where it stands. */
  readonly isAssigned: boolean;
  /** What goes before the declaration: `export `. */
  readonly prefix: string;
  /** A statement to follow it: `exports.last = last`. */
  readonly sequel: string | undefined;
}

/** Puts the plain function in the place of the write. */
export function replaceDefinition(
  plain: PlainFunction,
  binding: Binding,
  { extension, source }: Move,
): Rewrite[] {
  const { fn, statement, declaration, isAlone, write } = extension;
  const home = declaration ?? statement;
  const property = isAlone ? undefined : write.property;
  const taken: Range =
    property && !declaration ? [startWithComments(property), property.range[1]] : ownRangeOf(home);
  const removal = property
    ? removeItem(property, declaration ? property.range[0] : taken[0])
    : [removeRange(source.text, ownRangeOf(statement))];
  const declare = (render: Render): string => {
    const newLine = lineEndAt(home) + indentOf(home);
    const isKept = ([start, end]: Range): boolean =>
      plain.kept.some((range) => range[0] <= start && end <= range[1]);
    const comments = source.comments.filter(
      ({ range }) => taken[0] <= range[0] && range[1] <= taken[1] && !isKept(range),
    );
    const moved = [
      ...comments.map(({ range }) => source.text.slice(...range)),
      functionText(plain, binding, fn, render),
    ];
    const { semicolon } = styleOf(source);
    const overloads = plain.overloads.map(
      (each) => `${binding.prefix}function ${binding.name}${each}${semicolon}`,
    );
    const parts = moved.map((text) => reindented(text, fn, home));
    parts.splice(-1, 0, ...plain.comments, ...overloads);
    if (binding.sequel !== undefined)
      parts.push(binding.sequel + (startsLine(home) ? semicolon : ';'));
    return parts.join(newLine);
  };
  if (declaration) return [{ range: ownRangeOf(declaration), text: declare }, ...removal];
  if (!property) return [{ range: ownRangeOf(statement), text: declare }];
  // The rest of the table is left to other moves.
  const [start, end] = statement.range;
  const inner = plain.rewrites.filter(({ range }) => start <= range[0] && range[1] <= end);
  const [declared] = flatten(source.text, [{ range: statement.range, text: declare }, ...inner]);
  return [insertAt(start, (declared?.text ?? '') + separatorAt(statement)), ...removal];
}

function functionText(
  plain: PlainFunction,
  { name, isAssigned, prefix }: Binding,
  fn: FunctionNode,
  render: Render,
): string {
  const keyword = `${fn.async ? 'async ' : ''}function${fn.generator ? '*' : ''}`;
  return isAssigned
    ? `${name} = ${keyword} ${plain.text(render)};`
    : `${prefix}${keyword} ${name}${plain.text(render)}`;
}

/** `text`, written at the depth of `from`, at the depth of `to`. A literal of several lines would change, and holds it back. */
function reindented(text: string, from: Node, to: Node): string {
  const literals = [...nodesWithin(from, 'TemplateElement'), ...nodesWithin(from, 'Literal')];
  if (literals.some((each) => spansLines(each))) return text;
  return text.replaceAll(`\n${indentOf(from)}`, `\n${indentOf(to)}`);
}

function spansLines(node: Node): boolean {
  const source = sourceOf(node);
  return source.positionOf(node.range[0]).line < source.positionOf(node.range[1]).line;
}

/** Removes the `const proto = Array.prototype` that only the write used, and so on up the aliases. */
export function removeSpentAliases(move: Move): Rewrite[] {
  const { isAlone, write, statement } = move.extension;
  const spent = isAlone ? aliasesSpentWith(statement, write.object, move) : [];
  return spent.map((declaration) => removeRange(move.source.text, ownRangeOf(declaration)));
}

/** The declarations that `way` leads through, and that nothing but the statement `gone` reads. */
function aliasesSpentWith(gone: Node, way: Node, move: Move): Node[] {
  const { extension, source, project } = move;
  const [name] = nodesWithin(way, 'Identifier');
  const [variable, value] = name ? [variableOf(name), declaredValueOf(name)] : [];
  if (!variable || !value || dottedNameOf(value) === undefined) return [];
  const declaration = statementOf(value);
  const isSpent = readsOf(variable).every(
    (read) => isWithin(gone, read) && !isWithin(extension.fn, read),
  );
  const isOwn =
    declaration.type === 'VariableDeclaration' &&
    declaration.declarations.length === 1 &&
    declaration !== gone;
  // In a script it is a global, which another file may use.
  const isGlobal =
    declaration.parent === source.program && moduleStyleOf(source, project) === 'script';
  const mayBeShared = (): boolean => {
    const { sources, unread } = project.filesMentioning(variable.name);
    return sources.length + unread.length > 1;
  };
  return isSpent && isOwn && !(isGlobal && mayBeShared())
    ? [declaration, ...aliasesSpentWith(declaration, value, move)]
    : [];
}

import { needsLeadingSemicolon } from '../../edits/statements.ts';
import { withFirstItem } from '../../edits/spacing.ts';
import { separatorAt, styleOf } from '../../edits/layout.ts';
import { freshName } from '../../edits/names.ts';
import type { Render, Rewrite } from '../../edits/rewrites.ts';
import { findToken, groupedRangeOf, hasBareParameter } from '../../edits/tokens.ts';
import { instanceNameFor } from '../../models/natives.ts';
import { isEs5, isTypeScript } from '../../syntax/dialect.ts';
import { parametersOf, thisParameterOf } from '../../syntax/functions.ts';
import type { FunctionNode, Node, Range } from '../../syntax/nodes.ts';
import { argumentsUsesOf, receiverUsesOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { typesFor, type FunctionTypes } from './function-types.ts';
import type { Move } from './move.ts';
import { commentsOf, type Signature } from './signatures.ts';
import type { Use } from './uses.ts';

/** The extension's function with its receiver as the first parameter. */
export interface PlainFunction {
  /** Those inside the function. */
  readonly rewrites: readonly Rewrite[];
  readonly overloads: readonly string[];
  /** The lines of the comments on its signatures. */
  readonly comments: readonly string[];
  /** The parts of the old text that live on, with their comments. */
  readonly kept: readonly Range[];
  /** The function from its type parameters on. */
  readonly text: (render: Render) => string;
}

/** `taken` is the name that the function gets, which its parameters must not hide. */
export function plainFunction(
  signatures: readonly Signature[],
  uses: readonly Use[],
  taken: string,
  move: Move,
): PlainFunction {
  const { extension, source } = move;
  const { fn } = extension;
  const receivers = receiverUsesOf(fn);
  const fresh = (...wishes: [string, ...string[]]): string => {
    const name = freshName(fn, ...wishes);
    return name === taken ? freshName(fn, `${name}Value`) : name;
  };
  // TypeScript asks for the underscore before a parameter that nothing reads.
  const receiver = fresh(
    `${receivers.length === 0 && isTypeScript(source) ? '_' : ''}${instanceNameFor(extension.type)}`,
    'self',
    'receiver',
  );
  const types = isTypeScript(source) ? typesFor(signatures, uses, receiver, move) : undefined;
  const args = argumentsUsesOf(fn).length > 0 ? fresh('args', 'given') : undefined;
  const [firstStatement] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  const takesRest = !isEs5(source) && parametersOf(fn).length === 0 && !isDirective(firstStatement);

  const rewrites: Rewrite[] = [
    ...receivers.map(({ range }) => ({ range, text: receiver })),
    ...argumentsUsesOf(fn).map(({ range, parent }) => ({
      range,
      text: `${parent.type === 'Property' && parent.shorthand ? 'arguments: ' : ''}${args ?? ''}`,
    })),
    ...[...(types?.params ?? [])].map(([parameter, text]) => annotate(parameter, text)),
  ];
  if (args !== undefined && !takesRest) rewrites.unshift(...declareArguments(fn, args));
  const rest = args !== undefined && takesRest ? `...${args}${types ? ': any[]' : ''}` : undefined;
  const list = parameterListOf(fn);
  const text = (render: Render): string => {
    const head = parametersText(
      types ? `${receiver}: ${types.receiver}` : receiver,
      rest ?? render(list),
    );
    return `${fn.typeParameters ? source.textOf(fn.typeParameters) : ''}(${head})${resultText(fn, types)} ${bodyText(fn, render)}`;
  };
  return {
    rewrites,
    overloads: types?.overloads ?? [],
    comments: commentsOf(signatures),
    kept: [list, fn.body.range],
    text,
  };
}

function isDirective(statement: Node | undefined): boolean {
  return statement?.type === 'ExpressionStatement' && typeof statement.directive === 'string';
}

function annotate(parameter: Node, annotation: string): Rewrite {
  const { range } = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  return { range, text: (render) => render(range) + annotation };
}

/** What stands between the parentheses, behind any `this` parameter. */
function parameterListOf(fn: FunctionNode): Range {
  const source = sourceOf(fn);
  const [first] = fn.params;
  if (first && hasBareParameter(fn)) return first.range;
  const opening = findToken(source, (fn.typeParameters ?? fn.id)?.range[1] ?? fn.range[0], '(') + 1;
  const closing = findToken(source, fn.params.at(-1)?.range[1] ?? opening, ')');
  const own = thisParameterOf(fn);
  if (!own) return [opening, closing];
  return [fn.params.length > 1 ? findToken(source, own.range[1], ',') + 1 : closing, closing];
}

function parametersText(receiver: string, others: string): string {
  return others.trim() === '' ? receiver : withFirstItem(receiver, others);
}

function resultText(fn: FunctionNode, types: FunctionTypes | undefined): string {
  if (fn.returnType) return sourceOf(fn).textOf(fn.returnType);
  return types?.result === undefined ? '' : `: ${types.result}`;
}

function bodyText(fn: FunctionNode, render: Render): string {
  if (fn.body.type === 'BlockStatement') return render(fn.body.range);
  return `{ return ${render(groupedRangeOf(fn.body))}${styleOf(sourceOf(fn)).semicolon} }`;
}

/** The receiver is an argument now, so `arguments` has one too many. */
function declareArguments(fn: FunctionNode, name: string): Rewrite[] {
  const first =
    fn.body.type === 'BlockStatement' ? fn.body.body.find((each) => !isDirective(each)) : undefined;
  if (!first) return [];
  const { constant, semicolon } = styleOf(sourceOf(fn));
  const separator = separatorAt(first);
  const end =
    separator === ' ' || needsLeadingSemicolon(sourceOf(fn).textOf(first)) ? ';' : semicolon;
  return [
    {
      range: first.range,
      text: (render) =>
        `${constant} ${name} = Array.prototype.slice.call(arguments, 1)${end}${separator}${render(first.range)}`,
    },
  ];
}

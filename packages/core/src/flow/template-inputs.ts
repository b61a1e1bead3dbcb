// The functions that the template of an Angular component hands on, without their object.
import { dirname, resolve } from 'node:path';
import { models } from '../models/lookup.ts';
import { inputsBoundIn, pathsNamedIn } from '../project/embedded/angular.ts';
import { lineAt } from '../project/script.ts';
import { propertyOf, stringOf } from '../syntax/keys.ts';
import { cached, memo } from '../syntax/memo.ts';
import { decoratorsOf, type ClassNode, type Node } from '../syntax/nodes.ts';
import { sourceOf } from '../syntax/source-file.ts';
import type { Values } from './backward/values.ts';
import { resting, startAt } from './forward/walk.ts';
import type { Uses } from './use.ts';
import { classValue, instanceOf, type Possible } from './value.ts';

export interface TemplateInput {
  /** The value of `template` or of `templateUrl`. */
  readonly at: Node;
  readonly input: string;
  /** The members that lead from the component to the function. */
  readonly path: readonly string[];
  /** What the last of them is a member of. */
  readonly holders: Possible;
  /** `list.html:3` */
  readonly place: string;
  readonly uses: Uses;
}

interface Template {
  readonly at: Node;
  readonly text: string;
  readonly path: string;
  readonly firstLine: number;
}

function optionsOfComponent(component: ClassNode, values: Values): Node | undefined {
  const isComponent = (callee: Node): boolean => {
    const value = values.withinFile.of(callee);
    return value.kind === 'external' && models().canonical(value.path) === 'Angular.Component';
  };
  return decoratorsOf(component)
    .flatMap(({ expression }) => (expression.type === 'CallExpression' ? expression : []))
    .find(({ callee }) => isComponent(callee))?.arguments[0];
}

function templateOf(component: ClassNode, values: Values): Template | undefined {
  const options = optionsOfComponent(component, values);
  const at = (propertyOf(options, 'template') ?? propertyOf(options, 'templateUrl'))?.value;
  const written = stringOf(at);
  if (!at || written === undefined) return undefined;
  const source = sourceOf(at);
  if (propertyOf(options, 'template'))
    return { at, text: written, path: source.path, firstLine: source.positionOf(at.range[0]).line };
  const path = resolve(dirname(source.path), written);
  return { at, text: values.project.textOf(path) ?? '', path, firstLine: 1 };
}

function findInputs(component: ClassNode, values: Values): TemplateInput[] {
  const template = templateOf(component, values);
  if (!template) return [];
  const { at, text, firstLine } = template;
  const valuesAt = (path: readonly string[]): Possible =>
    path.reduce<Possible>(
      (holders, key) => values.member(holders, key),
      [instanceOf(classValue(component))],
    );
  const isMethod = (path: readonly string[]): boolean =>
    valuesAt(path).some(
      (each) => each.kind === 'function' && each.node.type !== 'ArrowFunctionExpression',
    );
  if (!pathsNamedIn(text).some(isMethod)) return [];
  // The differ, or the other component, calls it as its own method.
  const call = {
    kind: 'call',
    site: at,
    receiver: { kind: 'chosen' },
    when: 'later',
    keepsResult: true,
  } as const;
  const uses: Uses = {
    found: [{ item: { ...resting(startAt(at), 'model'), ...call }, basis: 'model' }],
    gaps: [],
  };
  const file = values.project.nameOf(template.path);
  return inputsBoundIn(text)
    .filter(({ path }) => isMethod(path))
    .map(({ input, path, offset }) => ({
      at,
      input,
      path,
      holders: valuesAt(path.slice(0, -1)),
      uses,
      place: `${file}:${String(firstLine + lineAt(text, offset) - 1)}`,
    }));
}

const inputsBy = memo((values: Values) =>
  cached((component: ClassNode) => findInputs(component, values)),
);

/** None for a class that is no component. */
export function templateInputsOf(component: ClassNode, values: Values): readonly TemplateInput[] {
  return decoratorsOf(component).length > 0 ? inputsBy(values)(component) : [];
}

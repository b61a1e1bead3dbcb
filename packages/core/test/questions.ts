import { join } from 'node:path';
import { layOut } from '../../eslint-plugin/test/programs.ts';
import { Flow } from '../src/flow/flow.ts';
import { parse } from '../src/project/parse.ts';
import { Project } from '../src/project/project.ts';

/** The flow analysis of the first file, and the node there that follows the comment `/*!*\/`. */
export function ask(program) {
  const files = typeof program === 'string' ? { 'main.mjs': program } : program;
  const [name, text] = Object.entries(files)[0];
  const { source } = parse(join(layOut(files), name), text);
  const flow = new Flow(source, new Project(source));
  const offset = text.indexOf('/*!*/') + '/*!*/'.length;
  const types = [
    'FunctionExpression',
    'FunctionDeclaration',
    'ArrowFunctionExpression',
    'ClassDeclaration',
    'ObjectExpression',
    'ArrayExpression',
    'NewExpression',
    'CallExpression',
    'MemberExpression',
    'Identifier',
  ];
  const node = types.flatMap((type) => source.nodes(type)).find(({ range }) => range[0] === offset);
  return { flow, node, source };
}

import { analyze } from '@typescript-eslint/scope-manager';
import { visitorKeys } from 'oxc-parser';
import { parse } from '../src/project/parse.ts';
import { readsOf, typeNamed, variableOf, writesOf } from '../src/syntax/scopes.ts';
import { SourceFile } from '../src/syntax/source-file.ts';

const startsOf = (nodes) =>
  nodes
    .map(({ range }) => range[0])
    .sort((a, b) => a - b)
    .join();

function describe(variable) {
  const definitions = variable.defs.map(
    ({ type, name, node, parent }) => `${type} ${name.range[0]} ${node.type} ${parent?.type}`,
  );
  return `${definitions.join()} reads ${startsOf(readsOf(variable))} writes ${startsOf(writesOf(variable))}`;
}

/** One line for each identifier that has a variable: its definitions, reads and writes. */
function bindingsIn(source) {
  const descriptions = new Map();
  return source.nodes('Identifier').flatMap((name) => {
    const variable = name.parent.type === 'TSTypeReference' ? typeNamed(name) : variableOf(name);
    if (variable && !descriptions.has(variable)) descriptions.set(variable, describe(variable));
    return variable ? [`${name.name}@${name.range[0]}: ${descriptions.get(variable)}`] : [];
  });
}

/** What our own scopes say of a file, and what typescript-eslint's scope manager does. */
export function bindingsBy(path, text) {
  const [own, other] = [parse(path, text), parse(path, text)];
  if (own.kind !== 'parsed') throw new Error(`${path}: ${own.reason}`);
  const { program, comments } = other.source;
  const scopes = () =>
    analyze(program, {
      sourceType: 'module',
      lib: [],
      childVisitorKeys: visitorKeys,
      jsxPragma: null,
    });
  return {
    ours: bindingsIn(own.source),
    theirs: bindingsIn(new SourceFile({ path, text, program, comments, visitorKeys, scopes })),
  };
}

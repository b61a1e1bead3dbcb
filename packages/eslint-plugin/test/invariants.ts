// What holds for every rule. The kit checks it on each program of the rule tests.
import { textOf } from '../../core/src/syntax/source-file.ts';
import { usesOfKind } from '../../core/src/flow/use.ts';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis, applyEdits, PATTERNS } from '@pattern-hygiene/core';
import { expect } from 'vitest';
import { itemsOf } from '../../core/src/flow/answer.ts';
import { invocationAt } from '../../core/src/flow/callees.ts';
import { Flow } from '../../core/src/flow/flow.ts';
import { classValue, functionValue, nodeOf } from '../../core/src/flow/value.ts';
import { setClock } from '../../core/src/project/clock.ts';
import { withOpenGates } from '../../core/src/project/outlines.ts';
import { parse } from '../../core/src/project/parse.ts';
import { Project } from '../../core/src/project/project.ts';
import { isEsModule } from '../../core/src/syntax/dialect.ts';
import { functionsIn } from '../../core/src/syntax/functions.ts';
import { readsOf, variableOf, writesOf } from '../../core/src/syntax/scopes.ts';
import { layOut } from './programs.ts';

/** Words that once changed a verdict, wherever they stood. */
const PROSE =
  'bindAll(view) autoBind this.run.bind(this) implemented polyfill new Proxy(a).prototype removeEventListener';

const isScript = (name) => /\.[cm]?[jt]sx?$/.test(name) && !name.endsWith('.d.ts');
const insert = (offset, text) => ({ range: [offset, offset], text });

export function checkInvariants(rule, files, options) {
  const pattern = PATTERNS.find(({ name }) => name === rule);
  const folder = layOut(files);
  const names = Object.keys(files).filter(isScript);
  const sourcesOf = (texts) => names.map((name) => parse(join(folder, name), texts[name]).source);
  const sources = sourcesOf(files);

  function verdictsOf(trees, texts, chosen = pattern) {
    const overlay = new Map(
      Object.entries(texts).map(([name, text]) => [join(folder, name), text]),
    );
    return trees.flatMap((source) =>
      new Analysis(source, { overlay })
        .find(chosen, options)
        .map(({ messageId, range, repair }) => ({ messageId, range, tier: repair().kind })),
    );
  }
  function verdictsAfter(editsFor) {
    const texts = Object.fromEntries(
      names.map((name, index) => [name, applyEdits(files[name], editsFor(sources[index]))]),
    );
    return verdictsOf(sourcesOf(texts), texts);
  }
  const named = (verdicts) => verdicts.map(({ messageId }) => messageId);
  const ranked = (verdicts) => verdicts.map(({ messageId, tier }) => `${messageId} ${tier}`);

  const plain = verdictsOf(sources, {}, { ...pattern, mayOccurIn: undefined });
  if (pattern.mayOccurIn) {
    const gated = sources.filter(({ text }) => !pattern.mayOccurIn.test(text));
    expect(verdictsOf(gated, {}, { ...pattern, mayOccurIn: undefined }), 'behind the gate').toEqual(
      [],
    );
  }
  if (names.length > 1) {
    const ungated = withOpenGates(() => verdictsOf(sourcesOf(files), {}));
    expect(ungated, 'with the gates on other files open').toEqual(plain);
  }
  if (sources.some((source) => aliasesIn(source).length > 0))
    expect(named(verdictsAfter(aliasesIn)), 'with aliases').toEqual(named(plain));

  const split =
    names.length === 1 &&
    plain.some(({ tier }) => tier !== 'safe') &&
    splitOf(sources[0], names[0]);
  if (split) {
    const moved = verdictsOf(sourcesOf(split), split);
    for (const { range, tier } of moved) {
      const before = plain.find((each) => each.range[0] === range[0]);
      if (before?.tier === 'unsafe')
        expect(tier, 'with its user in a second file').not.toBe('safe');
    }
  }

  writeFileSync(join(folder, 'CHANGELOG.md'), [PROSE, ...Object.values(files)].join('\n'));
  // The listing of the folder has to expire, or the new file would not be seen.
  setClock();
  expect(ranked(verdictsAfter(commentsIn)), 'with comments and a Markdown file').toEqual(
    ranked(plain),
  );

  for (const source of sources) {
    checkDirections(source);
    checkOrder(source);
  }
}

function commentsIn(source) {
  const bodies = [...source.nodes('BlockStatement'), ...source.nodes('ClassBody')];
  return [
    ...bodies.map(({ range }) => insert(range[0] + 1, `/* ${PROSE} */`)),
    insert(source.text.length, `\n// ${PROSE}\n`),
  ];
}

/** `const a = new A()` becomes `const aAlias = new A(); const a = aAlias`. */
function aliasesIn(source) {
  return source
    .nodes('VariableDeclaration')
    .flatMap(({ declarations: [{ id, init }, ...others], kind, parent, range }) => {
      const isMade =
        init?.type === 'NewExpression' ||
        init?.type === 'ObjectExpression' ||
        init?.type === 'CallExpression';
      const isPlain = others.length === 0 && id.type === 'Identifier' && !id.typeAnnotation;
      if (!isMade || !isPlain || !Array.isArray(parent.body) || init.callee?.name === 'require')
        return [];
      const variable = variableOf(id);
      const isUsedEarly = (use) => use !== id && use.range[0] < range[1];
      if (!variable || writesOf(variable).length > 1 || readsOf(variable).some(isUsedEarly))
        return [];
      return [
        insert(id.range[1], 'Alias'),
        insert(range[1], `; ${kind} ${id.name} = ${id.name}Alias;`),
      ];
    });
}

/** The statements behind the last declaration move to a file that loads the rest. */
function splitOf(source, name) {
  const { body } = source.program;
  const start = body.findLastIndex(({ type }) => type !== 'ExpressionStatement') + 1;
  if (start === 0 || start === body.length || isEsModule(source) || !name.endsWith('.js'))
    return undefined;
  const declared = body
    .flatMap((each) => each.declarations?.map(({ id }) => id.name) ?? each.id?.name)
    .filter(Boolean)
    .join(', ');
  const [head, tail] = [
    source.text.slice(0, body[start].range[0]),
    source.text.slice(body[start].range[0]),
  ];
  if (/\b(?:module|exports)\b/.test(source.text)) return undefined;
  return {
    [name]: `${head}\nmodule.exports = { ${declared} };\n`,
    'user.js': `const { ${declared} } = require('./${name}');\n${tail}`,
  };
}

/** A function's callers are the calls whose callee may be that function, unless an answer says that it is incomplete. */
function checkDirections(source) {
  const flow = new Flow(source, new Project(source));
  const calls = source.nodes('CallExpression').map((call) => invocationAt(call, flow.values));
  for (const fn of functionsIn(source)) {
    const value =
      fn.parent.kind === 'constructor' ? classValue(fn.parent.parent.parent) : functionValue(fn);
    const mayBeIt = (values) => values.includes(value);
    const forward = flow.usesOf(fn, 'imports');
    const uses = usesOfKind(forward, 'call').filter(
      ({ invocation, wrapper }) => invocation && !wrapper,
    );
    const sites = uses.filter(({ basis }) => basis !== 'guess').map(({ site }) => site);
    const missed = calls.filter(
      ({ call, callee }) => mayBeIt(flow.values.possible(callee)) && !sites.includes(call),
    );
    if (forward.gaps.length === 0)
      expect(
        missed.map(({ call }) => textOf(call)),
        'calls that only backward flow finds',
      ).toEqual([]);

    const denied = uses.filter(({ basis, invocation }) => {
      const backward = flow.valuesOf(invocation.callee);
      return basis === 'code' && backward.gaps.length === 0 && !mayBeIt(itemsOf(backward));
    });
    expect(
      denied.map(({ site }) => textOf(site)),
      'calls that only forward flow finds',
    ).toEqual([]);
  }
}

function checkOrder(source) {
  const nodes = ['MemberExpression', 'CallExpression', 'ThisExpression'].flatMap((type) =>
    source.nodes(type),
  );
  const describe = (value) =>
    `${value.kind} ${value.path ?? value.type ?? ''} ${nodeOf(value)?.range}`;
  function answersIn(order) {
    const values = new Flow(source, new Project(source)).at('callers');
    return order.map(
      (node) => `${source.textOf(node)}: ${values.possible(node).map(describe).sort()}`,
    );
  }
  expect(answersIn(nodes.toReversed()).reverse(), 'in the other order').toEqual(answersIn(nodes));
}

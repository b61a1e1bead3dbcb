import { typeWithMethod } from '../../models/member-names.ts';
import { isSourcePath, wordPattern } from '../../project/package.ts';
import { accessOn, callOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { loadsIn } from '../../syntax/loads.ts';
import { closest, isCall, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { isInsideWith, variableOf } from '../../syntax/scopes.ts';
import { lineStartsOf, type SourceFile } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { isNullish } from '../../flow/value.ts';
import { aType, excerptOf, isWithin, type Move } from './move.ts';
import { kindOfReceiver } from './receivers.ts';
import { findRivals } from './rivals.ts';

/** A place that runs the extension. */
export interface Use {
  readonly access: TSESTree.MemberExpression;
  /** Absent for a getter. */
  readonly call: TSESTree.CallExpression | undefined;
  /** `Array.prototype.last.call(list)`: the receiver is the first argument already. */
  readonly isBorrowed: boolean;
}

export interface Mentions {
  /** The source files that hold the name. */
  readonly sources: readonly SourceFile[];
  readonly uses: readonly Use[];
}

/** Accounts for every occurrence of the extension's name in the package. */
export function findUses(move: Move): Mentions {
  const { extension, pkg, obstacles } = move;
  const word = wordPattern(extension.name);
  const sources: SourceFile[] = [];
  for (const path of pkg
    .pathsContaining(extension.name)
    .filter((each) => word.test(pkg.textOf(each)))) {
    const source =
      isSourcePath(path) || path === move.source.path ? pkg.project.load(path) : undefined;
    if (source) sources.push(source);
    else if (isSourcePath(path))
      obstacles.refuse(`${pkg.nameOf(path)} holds the name, and does not parse`);
    if (!isSourcePath(path)) weighPage(path, word, move);
  }
  const rival = findRivals(sources, move);
  for (const source of sources) weighOtherMentions(source, word, move);
  const accesses = sources.flatMap((source) =>
    source.nodes('MemberExpression').filter((access) => keyOf(access) === extension.name),
  );
  return { sources, uses: accesses.flatMap((access) => useAt(access, rival, move) ?? []) };
}

const PROSE =
  /(?:\.(?:md|markdown|txt|rst|s?css|less|json|ya?ml|toml|csv)|(?:^|[\\/])(?:[A-Z_-]+|\.\w+))$/;

/** A page or a template is beyond our edits. In prose and data the bare word means nothing, so only a call or a key counts. */
function weighPage(
  path: string,
  word: RegExp,
  { extension: { name }, pkg, obstacles }: Move,
): void {
  const text = pkg.textOf(path);
  const placeAt = (offset: number): string =>
    `${pkg.nameOf(path)}:${String(lineStartsOf(text.slice(0, offset)).length)}`;
  const call = text.search(new RegExp(`\\.${word.source}\\s*\\(`));
  const isProse = PROSE.test(path);
  if (call >= 0 && !isProse)
    obstacles.refuse(`${placeAt(call)} calls \`${name}\` from outside the source files`);
  const key = path.endsWith('package.json') ? -1 : text.search(new RegExp(`"${word.source}"`));
  const mention = isProse ? (call >= 0 || !path.endsWith('.json') ? call : key) : text.search(word);
  if (mention >= 0)
    obstacles.assume(`\`${name}\` at ${placeAt(mention)} never reaches the extension`);
}

function weighOtherMentions(source: SourceFile, word: RegExp, move: Move): void {
  const { extension, pkg, values, obstacles } = move;
  const doubt = (node: Node, what: string): void => {
    obstacles.assume(
      `the ${what} \`${extension.name}\` at ${pkg.placeOf(node)} never reaches the extension`,
    );
  };
  const texts = [...source.nodes('Literal'), ...source.nodes('TemplateElement')].filter((node) =>
    word.test(source.textOf(node)),
  );
  for (const text of texts) if (!isHarmless(text, source, move)) doubt(text, 'string with');
  for (const pattern of source.nodes('ObjectPattern')) {
    const property = pattern.properties.find((each) => keyOf(each) === extension.name);
    if (property && kindOfReceiver(values.written(pattern), move) !== 'other')
      doubt(property, 'destructured');
  }
  for (const name of source.nodes('Identifier')) {
    // The global object inherits too, and `with` turns members into names.
    const isMember =
      name.name === extension.name &&
      !isKey(name) &&
      (isInsideWith(name) || (GLOBALLY_INHERITED.has(extension.type) && !variableOf(name)));
    if (isMember) doubt(name, 'name');
  }
}

const GLOBALLY_INHERITED = new Set(['Object', 'EventTarget', 'Window']);

/** A string that is a key in its own right, names a module, or is only printed. */
function isHarmless(text: Node, source: SourceFile, { extension }: Move): boolean {
  const { parent } = text;
  if (
    !parent ||
    text === extension.write.at ||
    (isWithin(extension.statement, text) && !isWithin(extension.fn, text) && extension.isAlone)
  )
    return true;
  if (
    (parent.type === 'MemberExpression' && parent.property === text) ||
    ('key' in parent && parent.key === text)
  )
    return true;
  if (parent.type === 'TSLiteralType' || loadsIn(source).some(({ node }) => node === parent))
    return true;
  const taker = closest(
    text,
    ({ type }) => type !== 'TemplateLiteral' && type !== 'BinaryExpression',
  );
  return (
    isCall(taker) &&
    /^console\.|Error$/.test(dottedNameOf(taker.callee) ?? '') &&
    !(parent.type === 'BinaryExpression' && parent.operator === 'in')
  );
}

function useAt(
  access: TSESTree.MemberExpression,
  rival: string | undefined,
  move: Move,
): Use | undefined {
  const { extension, pkg, values, obstacles } = move;
  const { name, type, isGetter, statement, fn, write } = extension;
  const isOwnWrite = isWithin(statement, access) && !isWithin(fn, access);
  if (access === write.at || (isOwnWrite && extension.isAlone)) return undefined;
  const kind = kindOfReceiver(values.possible(access.object), move);
  // Writes are weighed as rivals.
  if (kind === 'other' || isWriteTarget(access) || isDeleted(access)) return undefined;

  const place = pkg.placeOf(access.property);
  const subject = `\`${excerptOf(access.object)}\` at ${place}`;
  const borrowing = accessOn(access);
  const borrowed =
    kind === 'native' && !isGetter && borrowing && keyOf(borrowing) === 'call'
      ? callOf(borrowing)
      : undefined;
  const call = isGetter ? undefined : (borrowed ?? callOf(access));
  if (kind === 'foreign' || (kind === 'unknown' && !isGetter && !call)) {
    obstacles.assume(`${subject} has a \`${name}\` of its own`);
    return undefined;
  }
  if (kind === 'mixed')
    obstacles.refuse(`${subject} is sometimes ${aType(type)} and sometimes not`);
  if (!isGetter && !call) obstacles.refuse(`\`${name}\` is read at ${place} without being called`);
  if (access.object.type === 'Super')
    obstacles.refuse(`\`${name}\` is called through \`super\` at ${place}`);
  if (kind === 'unknown') {
    const owner = rival ?? typeWithMethod(name)?.replace(/.+/, 'the built-in `$&`');
    if (owner !== undefined)
      obstacles.refuse(`${subject} may be no ${type}: ${owner} has a \`${name}\` too`);
    if (call?.optional) obstacles.refuse(`${place} tests whether \`${name}\` is there`);
    obstacles.assume(`${subject} is ${aType(type)}`);
  }
  // A method of `null` throws, and a function that is given `null` may not.
  const mayBeNull = !access.optional && values.possible(access.object).some(isNullish);
  if (mayBeNull && closest(access, (around) => around.type === 'TryStatement'))
    obstacles.assume(`nothing counts on ${subject} to throw when it is null`);
  return { access, call, isBorrowed: borrowed !== undefined };
}

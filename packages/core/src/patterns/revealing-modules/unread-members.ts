// A stale copy harms only those who read it.
import { accessesNamed } from '../../flow/accesses.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Escape, Use } from '../../flow/use.ts';
import { kindOf } from '../../project/file-kinds.ts';
import { keyOf, stringOf } from '../../syntax/keys.ts';
import type { Node } from '../../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import type { Reveal } from './reveals.ts';

const OF_ALL_MEMBERS: ReadonlySet<Use['kind']> = new Set([
  'attribute',
  'copy',
  'enumerate',
  'serialize',
] as const);

/** True when other files use the object, and nothing in the project reads this member of it. */
export function isNeverRead({ site, key, object: { flow } }: Reveal): boolean {
  const literal = site.parent;
  const source = sourceOf(site);
  if (literal.type !== 'ObjectExpression' || hasMarkup(source) || mayRead(source, key))
    return false;
  const { project } = flow;
  if (project.isPublic(source)) return false;
  const { sources, unread } = project.filesMentioning(key);
  if (unread.length > 0 || sources.some((each) => each !== source)) return false;

  // Without any user in view, its users are yet to be written, or lie elsewhere.
  const isReadElsewhere = (sibling: Node): boolean => {
    const name = keyOf(sibling);
    return (
      name !== undefined &&
      project.filesMentioning(name).sources.some((each) => each !== source && mayRead(each, name))
    );
  };
  if (!literal.properties.some(isReadElsewhere)) return false;
  const uses = flow.usesOf(literal, 'project');
  return !itemsOf(uses).some(readsAnyMember) && !uses.gaps.some(mayReadUnseen);
}

/** A template reads members by names that are not in the code. */
function hasMarkup(source: SourceFile): boolean {
  return (
    kindOf(source.path) !== 'script' ||
    source.nodes('Property').some((each) => keyOf(each) === 'template')
  );
}

function mayRead(source: SourceFile, key: string): boolean {
  return (
    accessesNamed(source, key).some(({ kind }) => kind === 'read') ||
    source.nodes('Literal').some((each) => stringOf(each) === key)
  );
}

function readsAnyMember(use: Use): boolean {
  if (use.kind === 'pass') return use.path.length === 0 && use.position !== 'this';
  return use.kind === 'read' ? use.key === undefined : OF_ALL_MEMBERS.has(use.kind);
}

/** A framework that is given the factory hands its result to the project's own files, which were searched by name. */
function mayReadUnseen({ why, path }: Escape): boolean {
  return path.length === 0 || why === 'public' || why === 'budget';
}

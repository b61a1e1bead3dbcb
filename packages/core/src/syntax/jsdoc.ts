import { parse, type Spec } from 'comment-parser';
import { memo } from './memo.ts';
import type { Node, NodeType } from './nodes.ts';
import { sourceOf, type Comment, type SourceFile } from './source-file.ts';

/** `@param {string} text` has the tag `param`, the type `string` and the name `text`. */
export type Tag = Pick<Spec, 'tag' | 'type' | 'name'>;

/** A comment above one of these describes the value inside it. */
const DECLARING: ReadonlySet<NodeType> = new Set([
  'AssignmentExpression',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'MethodDefinition',
  'Property',
  'PropertyDefinition',
  'ReturnStatement',
  'VariableDeclaration',
  'VariableDeclarator',
] as const);

// `/* @this Foo */` is as common as the form with two stars.
const tagsInComment = memo(({ value }: Comment): readonly Tag[] =>
  value.includes('@')
    ? parse(`/** ${value.replace(/^\*+/, '')} */`).flatMap(({ tags }) => tags)
    : [],
);

/** Each comment that has a tag, by the offset of the first token behind it and its neighbours. */
const commentsByFollower = memo(({ comments, text }: SourceFile) => {
  const byFollower = new Map<number, Comment[]>();
  const gap = /[\s(]*/y;
  let leading: Comment[] = [];
  for (const [index, comment] of comments.entries()) {
    if (comment.value.includes('@')) leading.push(comment);
    gap.lastIndex = comment.range[1];
    gap.test(text);
    if (gap.lastIndex === comments[index + 1]?.range[0]) continue;
    if (leading.length > 0) byFollower.set(gap.lastIndex, leading);
    leading = [];
  }
  return byFollower;
});

/** The tags of one name in the comments above `node`, or above the declaration that it is the value of. */
export function tagsOf(node: Node, name: string): Tag[] {
  const byFollower = commentsByFollower(sourceOf(node));
  const starts = new Set([node.range[0]]);
  for (let around = node.parent; around && DECLARING.has(around.type); around = around.parent)
    starts.add(around.range[0]);
  return [...starts]
    .flatMap((start) => byFollower.get(start) ?? [])
    .flatMap(tagsInComment)
    .filter(({ tag }) => tag === name);
}

/** The tags of one name anywhere in a file. */
export function tagsIn({ comments }: SourceFile, name: string): Tag[] {
  return comments
    .filter(({ value }) => value.includes(`@${name}`))
    .flatMap(tagsInComment)
    .filter(({ tag }) => tag === name);
}

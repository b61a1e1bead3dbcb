import type { SourceFile } from '../syntax/source-file.ts';

/** A file that a question needed and did not get, in whole or in part. */
export interface Unread {
  readonly path: string;
  readonly why: 'unparsed' | 'template' | 'budget' | 'data' | 'ignored' | 'installed' | 'outside';
}

/** A page may be in both lists: its scripts were parsed, and the rest of it may hold code too. */
export interface Files {
  readonly sources: readonly SourceFile[];
  readonly unread: readonly Unread[];
}

/** No question parses more files than this. Those whose trees are at hand count too, so that a warm process and a fresh one agree. */
export const MOST_FILES = 300;
export const MOST_EDITED_FILES = 5000;

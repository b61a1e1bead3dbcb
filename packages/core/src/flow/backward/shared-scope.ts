// The classic scripts that share the global scope of the file under analysis.
import type { Files, Project } from '../../project/project.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { memo } from '../../syntax/memo.ts';
import type { Values } from './values.ts';

/** What a script must define, and the words that it must have, to matter. It only chooses which ones to parse. */
export interface Gate {
  readonly name: string;
  readonly words: readonly string[];
}

/** A module shares nothing, so a project of modules is never searched. */
export function sharesGlobals({ reach, entry }: Values): boolean {
  return reach !== 'file' && isClassicScript(entry);
}

function scriptsAmong(project: Project, gate: Gate, isWanted: (path: string) => boolean): Files {
  // A minified copy would be a second definition of all that its source defines.
  const { sources, unread } = project.filesDefining(
    gate.name,
    gate.words,
    (path) => !/[.-]min\.js$/i.test(path) && isWanted(path),
  );
  return { sources: sources.filter(isClassicScript), unread };
}

function isOnPage(path: string, { project, entry }: Values): boolean {
  return project.pagesOf(entry).some(({ paths }) => paths.has(path));
}

/** Those that a page lists beside the file under analysis. */
export function scriptsOnPage(gate: Gate, values: Values): Files {
  return scriptsAmong(values.project, gate, (path) => isOnPage(path, values));
}

const isOnWholePages = memo(({ project, entry }: Values): boolean => {
  const pages = project.pagesOf(entry);
  return pages.length > 0 && pages.every(({ isWhole }) => isWhole);
});

/** All but those that are known to run on other pages only. A loader or a server may add any of them. */
export function scriptsThatMayShare(gate: Gate, values: Values): Files {
  const { project } = values;
  return scriptsAmong(
    project,
    gate,
    (path) =>
      isOnPage(path, values) || !isOnWholePages(values) || project.pagesOf({ path }).length === 0,
  );
}

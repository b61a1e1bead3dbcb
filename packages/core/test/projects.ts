import { join } from 'node:path';
import { parse } from '../src/project/parse.ts';
import { Project } from '../src/project/project.ts';
import { readText } from '../src/project/read.ts';

/** The project as an analysis of one of its files sees it. */
export function projectAt(folder: string, name: string, overlay?) {
  const path = join(folder, name);
  const { source } = parse(path, readText(path));
  return { source, project: new Project(source, overlay) };
}

import { ASSUMPTIONS } from '../packages/core/src/proof/assumptions.ts';
import { libraryTable } from './library-table.ts';

/** A part of the manual that is made from the source. It stands between two marks that bear its name. */
interface Section {
  readonly page: string;
  readonly name: string;
  readonly render: () => string;
}

function assumptionList(): string {
  return Object.values(ASSUMPTIONS)
    .map(({ text }) => `- ${text}`)
    .join('\n');
}

export const SECTIONS: readonly Section[] = [
  { page: 'docs/rules/no-lost-this.md', name: 'libraries', render: libraryTable },
  { page: 'docs/repairs.md', name: 'assumptions', render: assumptionList },
];

/** The text of a page, with the section as it is today. */
export function withSection(text: string, { page, name, render }: Section): string {
  const opening = `<!-- begin generated ${name} -->`;
  const [start, end] = [text.indexOf(opening), text.indexOf(`<!-- end generated ${name} -->`)];
  if (start < 0 || end < start) throw new Error(`${page} lacks the marks around its ${name}`);
  return `${text.slice(0, start)}${opening}\n\n${render()}\n\n${text.slice(end)}`;
}

// Writes the parts of the manual that are made from the source.
import { readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS, withSection } from './sections.ts';

for (const section of SECTIONS) {
  const page = new URL(`../${section.page}`, import.meta.url);
  writeFileSync(page, withSection(readFileSync(page, 'utf8'), section));
}

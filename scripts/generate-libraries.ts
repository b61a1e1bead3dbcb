// Writes the table of libraries on the page of no-lost-this from the models.
import { readFileSync, writeFileSync } from 'node:fs';
import { LIBRARY_PAGE, withLibraries } from './library-table.ts';

writeFileSync(LIBRARY_PAGE, withLibraries(readFileSync(LIBRARY_PAGE, 'utf8')));

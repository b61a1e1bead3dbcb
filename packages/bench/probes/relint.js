// Lints one file over and over, as an editor does while someone types, and prints the median milliseconds of a lint.
import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import config from './eslint.config.js';

const [WARM_UPS, LINTS] = [1, 40];
const [, , filename] = process.argv;
const text = readFileSync(filename, 'utf8');
const linter = new Linter();

const times = Array.from({ length: WARM_UPS + LINTS }, (_, index) => {
  const start = performance.now();
  const fatal = linter
    .verify(`${text}\n// ${index}\n`, config, { filename })
    .find((message) => message.fatal);
  if (fatal) throw new Error(`${filename} does not parse: ${fatal.message}`);
  return performance.now() - start;
});
console.log(times.slice(WARM_UPS).sort((a, b) => a - b)[LINTS / 2]);

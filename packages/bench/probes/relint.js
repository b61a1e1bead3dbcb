// Lints one file over and over, as an editor does while someone types. It prints the median milliseconds of CPU of a later lint,
// the files that one reads on average, and the reports of the last. With PAUSES set, the clock jumps a minute between lints.
import fs from 'node:fs';
import { Linter } from 'eslint';
import config from './eslint.config.js';

const LINTS = 40;
const [, , filename] = process.argv;
const text = fs.readFileSync(filename, 'utf8');
const linter = new Linter();

let [reads, pauses] = [0, 0];
const [{ readFileSync }, { now }] = [fs, Date];
fs.readFileSync = (...args) => {
  reads += 1;
  return readFileSync(...args);
};
Date.now = () => now() + 60_000 * pauses;

function lint(index) {
  if (process.env.PAUSES) pauses += 1;
  const start = process.cpuUsage();
  const messages = linter.verify(`${text}\n// ${index}\n`, config, { filename });
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${filename} does not parse: ${fatal.message}`);
  const { user, system } = process.cpuUsage(start);
  return { time: (user + system) / 1000, reports: messages.length };
}

lint(-1);
reads = 0;
const lints = Array.from({ length: LINTS }, (_, index) => lint(index));
const median = lints.map(({ time }) => time).sort((a, b) => a - b)[LINTS / 2];
const { reports } = lints.at(-1);
console.log(JSON.stringify({ median, reads: reads / LINTS, reports }));

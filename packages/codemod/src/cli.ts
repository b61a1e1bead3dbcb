#!/usr/bin/env node
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';
import { FAMILIES, PATTERNS, settle, SOURCE_EXTENSIONS, type Family } from '@pattern-hygiene/core';
import { Command, Option } from 'commander';
import { createTwoFilesPatch } from 'diff';
import writeFileAtomic from 'write-file-atomic';

const command = new Command('pattern-hygiene-codemod')
  .argument('[paths...]')
  .option('--write', 'write the repairs')
  .option('--unsafe', 'also apply the repairs that rest on an assumption')
  .option('--check', 'exit with 1 when a file would change')
  .addOption(new Option('--transform <family>', 'run one family').choices(Object.keys(FAMILIES)))
  .parse();
const flags = command.opts<{ write?: boolean; unsafe?: boolean; check?: boolean; transform?: Family }>();

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return SOURCE_EXTENSIONS.includes(extname(path)) && !path.endsWith('.d.ts') ? [path] : [];
  return readdirSync(path).flatMap((name) => (name === 'node_modules' ? [] : filesIn(join(path, name))));
}

const patterns = flags.transform ? FAMILIES[flags.transform] : PATTERNS;
const overlay = new Map<string, string>();
for (const path of (command.args.length > 0 ? command.args : ['.']).flatMap((each) => filesIn(resolve(each)))) {
  const result = settle(path, overlay.get(path) ?? readFileSync(path, 'utf8'), { patterns, overlay, allowsUnsafe: flags.unsafe ?? false });
  if (result.kind === 'refused') {
    console.error(`${relative('.', path)}:${String(result.line ?? 1)} ${result.reason}`);
    process.exitCode = 2;
    continue;
  }
  for (const { line, rule, message, repair } of result.outcomes) {
    const note = repair.kind === 'safe' ? '' : repair.kind === 'unsafe' ? `: ${repair.assumption}` : `: ${repair.reason}`;
    console.error(`${relative('.', path)}:${String(line)} ${rule} ${message} [${repair.kind}${note}]`);
  }
  for (const [changed, text] of result.changed) overlay.set(changed, text);
}
for (const [path, text] of overlay) {
  const name = relative('.', path);
  if (flags.write) writeFileAtomic.sync(path, text);
  else process.stdout.write(createTwoFilesPatch(`a/${name}`, `b/${name}`, readFileSync(path, 'utf8'), text));
}
if (flags.check && overlay.size > 0) process.exitCode ??= 1;

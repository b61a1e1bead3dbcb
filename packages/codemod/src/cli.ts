#!/usr/bin/env node
import { constants } from 'node:os';
import { printable } from '@pattern-hygiene/core';
import { CommanderError } from 'commander';
import { UsageError } from './choices.ts';
import { runCommand } from './command.ts';
import { describe } from './failure.ts';
import { readFlags } from './flags.ts';
import { EXIT } from './gate/verdict.ts';
import { tuneEngine } from './run/engine-flags.ts';

function complain(message: string): void {
  process.stderr.write(`error: ${printable(message)}\n`);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `| head` closes the pipe when it has seen enough.
  if (error.code === 'EPIPE') return;
  complain(`cannot write the output: ${describe(error)}`);
  process.exit(EXIT.trouble);
});
process.stderr.on('error', () => undefined);

tuneEngine();
try {
  const end = await runCommand(readFlags(process.argv.slice(2)));
  process.exitCode = typeof end === 'number' ? end : 128 + constants.signals[end];
} catch (error) {
  if (error instanceof UsageError) complain(error.message);
  else if (!(error instanceof CommanderError)) complain(describe(error));
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ran : EXIT.trouble;
}

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

// A script runner hands its own settings and module paths down. A user's shell has none of them.
const RUNNER_VARIABLE =
  /^(?:npm_(?!config_)|npm_config_(?:local_prefix|user_agent|verify.deps.before.run)$|NODE_PATH$|INIT_CWD$|FORCE_COLOR$)/;
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !RUNNER_VARIABLE.test(name)),
);
const ENVIRONMENT = {
  ...inherited,
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_loglevel: 'error',
};

/** A folder in which commands are run as a user would run them. */
export class Project {
  constructor(readonly folder: string) {}

  write(files: Readonly<Record<string, string>>): void {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), contents);
    }
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** Fails, with all that the command printed, unless it exits with `status`. */
  async run(command: string, args: readonly string[], status = 0): Promise<Outcome> {
    const child = spawn(command, args, {
      cwd: this.folder,
      env: ENVIRONMENT,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const closed = new Promise<number | null>((resolve, reject) =>
      child.on('close', resolve).on('error', reject),
    );
    const [stdout, stderr, actual] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      closed,
    ]);
    assert.ok(
      actual === status,
      `${[command, ...args].join(' ')} exited with ${String(actual)}, not ${String(status)}\n${stdout}${stderr}`,
    );
    return { status: actual, stdout, stderr };
  }

  /** Runs a command of a package that is installed here. */
  bin(name: string, args: readonly string[], status = 0): Promise<Outcome> {
    return this.run(join(this.folder, 'node_modules/.bin', name), args, status);
  }

  /** A plain `npm install`: a conflict of peers fails it. */
  async install(...packages: readonly string[]): Promise<void> {
    this.write({ 'package.json': '{ "private": true }' });
    await this.run('npm', ['install', '--save-dev', ...packages]);
  }
}

export interface Tarballs {
  readonly plugin: string;
  readonly codemod: string;
}

export interface Check {
  readonly name: string;
  /** CI runs it too. */
  readonly isQuick?: true;
  /** `project` is an empty folder outside the checkout. */
  readonly run: (project: Project, tarballs: Tarballs) => Promise<void>;
}

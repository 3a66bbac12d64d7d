import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../support/errors.ts';

/** The Git repository around a folder. Nothing in it is changed, and none of its hooks runs. */
export class Repository {
  /** The top of the working tree. */
  readonly top: string;

  constructor(folder: string) {
    this.top = resolve(folder, git(folder, ['rev-parse', '--show-cdup']));
  }

  tags(): string[] {
    return git(this.top, ['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']).split('\n').filter(Boolean);
  }

  isShallow(): boolean {
    return git(this.top, ['rev-parse', '--is-shallow-repository']) === 'true';
  }

  /** Whether a tag has the file that is at `path` in the working tree. */
  has(tag: string, path: string): boolean {
    const name = relative(this.top, path).replaceAll(sep, '/');
    return spawnSync('git', ['cat-file', '-e', `refs/tags/${tag}:${name}`], { cwd: this.top }).status === 0;
  }

  /** Gives `use` the files of a tag in a temporary folder, which has the name of the working tree's. */
  async withCheckout<Result>(tag: string, use: (top: string) => Promise<Result>): Promise<Result> {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tparam-')));
    try {
      const top = join(scratch, basename(this.top) || 'project');
      // The folder marks the top of the project, as in any checkout.
      mkdirSync(join(top, '.git'), { recursive: true });
      const env = { GIT_INDEX_FILE: join(top, '.git/index') };
      git(this.top, ['read-tree', `refs/tags/${tag}`], env);
      git(this.top, ['checkout-index', '--all', `--prefix=${top}/`], env);
      return await use(top);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
}

function git(cwd: string, args: string[], env: Record<string, string> = {}): string {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync('git', args, options);
  if (status === 0) return stdout.trim();
  throw new InputError(`cannot read the releases with git: ${error?.message ?? stderr.trim().split('\n', 1)[0]}`);
}

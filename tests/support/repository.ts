import { execFileSync } from 'node:child_process';
import { temporaryFolder, writeFiles } from './command.ts';

/** A Git repository with one tagged commit for each entry. The working tree is that of the last. */
export function repositoryWith(commits: [tag: string, files: Record<string, string>][]): string {
  const cwd = temporaryFolder();
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], { cwd });
  git('init', '--quiet', '--initial-branch=main');
  for (const [tag, files] of commits) {
    writeFiles(cwd, files);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', tag);
    git('tag', '--annotate', '--message', tag, tag);
  }
  return cwd;
}

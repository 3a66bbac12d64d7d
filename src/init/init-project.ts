import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, lstatSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_NAME } from '../config/load-options.ts';
import { onDisk } from '../support/disk-errors.ts';
import { jobStages } from './gitlab-stages.ts';
import { adviceOnOwnSettings, firstSettings } from './first-settings.ts';
import { installedFrom, ownTarball, TARBALL_NAME } from './package-source.ts';
import { githubWorkflow, gitlabWorkflow, TOOL_FOLDER } from './workflows.ts';

export const CI_SERVICES = ['github', 'gitlab', 'none'] as const;

const GITHUB_FILE = '.github/workflows/tparam.yml';
const GITLAB_FILE = '.gitlab-ci.yml';
const GITLAB_INCLUDED_FILE = '.gitlab/tparam.yml';

export interface InitRequest {
  ci?: (typeof CI_SERVICES)[number];
  package?: string;
  versions?: boolean;
}

export interface InitResult {
  /** What was chosen for the configuration, and why. */
  choices: string[];
  written: string[];
  /** These were there already, and are as they were. */
  kept: string[];
  /** What the user has still to do. */
  advice: string[];
}

/** Sets a project up. Every file is made before the first is written, and none is overwritten. */
export async function initProject(folder: string, paths: string[], request: InitRequest): Promise<InitResult> {
  const result: InitResult = { choices: [], written: [], kept: [], advice: [] };
  const files = new Map<string, string | Buffer>();
  const add = (name: string, make: () => string | Buffer): boolean => {
    const isTaken = lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;
    if (isTaken) result.kept.push(name);
    else files.set(name, make());
    return !isTaken;
  };

  if (lstatSync(join(folder, CONFIG_NAME), { throwIfNoEntry: false })) {
    result.kept.push(CONFIG_NAME);
    result.advice.push(...(await adviceOnOwnSettings(folder)));
  } else {
    const settings = await firstSettings(folder, paths);
    for (const [name, text] of settings.files) add(name, () => text);
    result.choices = settings.choices;
    result.advice.push(...settings.advice);
  }

  const service = request.ci ?? serviceOf(folder);
  if (git(folder, 'rev-parse', '--show-prefix') && service !== 'none') {
    result.advice.push('A workflow belongs at the top of the repository; run `tparam init` there to get one.');
  } else if (service !== 'none') {
    const known = request.package ?? installedFrom();
    const tarball = `${TOOL_FOLDER}/${TARBALL_NAME}`;
    const workflow = { source: known ?? `./${tarball}`, versions: request.versions ?? false };
    const name = service === 'github' ? GITHUB_FILE : gitlabFile(folder);
    const text = () =>
      service === 'github' ? githubWorkflow(workflow) : gitlabWorkflow(workflow, jobStages(join(folder, GITLAB_FILE)));
    if (add(name, text)) {
      if (known === undefined) add(tarball, ownTarball);
      add(`${TOOL_FOLDER}/.gitignore`, () => `node_modules/\n!*.tgz\n`);
      result.advice.push(`Commit these files. The workflow installs tparam from ${workflow.source}.`);
      if (name === GITHUB_FILE)
        result.advice.push('On GitHub, under Settings > Pages, choose "GitHub Actions" as the source.');
      if (name === GITLAB_INCLUDED_FILE)
        result.advice.push(`Add \`- local: ${name}\` to the \`include\` list of ${GITLAB_FILE}.`);
    }
  }

  onDisk(folder, () => writeAllOrNone(folder, files));
  return { ...result, written: [...files.keys()] };
}

/** The next `init` would keep a half-written file. */
function writeAllOrNone(folder: string, files: Map<string, string | Buffer>): void {
  const made: string[] = [];
  try {
    for (const [name, content] of files) {
      const path = join(folder, name);
      const parent = mkdirSync(dirname(path), { recursive: true });
      if (parent) made.push(parent);
      closeSync(openSync(path, 'wx'));
      made.push(path);
      writeFileSync(path, content);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

function git(folder: string, ...args: string[]): string {
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

function serviceOf(folder: string): 'github' | 'gitlab' {
  const host =
    /^(?:\w+:\/\/)?(?:[^@/]*@)?([^:/]+)/.exec(git(folder, 'config', '--get', 'remote.origin.url'))?.[1] ?? '';
  if (host.includes('github')) return 'github';
  return host.includes('gitlab') || existsSync(join(folder, GITLAB_FILE)) ? 'gitlab' : 'github';
}

/** A project has one pipeline file. When that is the user's own, the jobs go into one that it can include. */
function gitlabFile(folder: string): string {
  const path = join(folder, GITLAB_FILE);
  return existsSync(path) && !readFileSync(path, 'utf8').includes('TPARAM_PACKAGE')
    ? GITLAB_INCLUDED_FILE
    : GITLAB_FILE;
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { initProject } from '../../src/init/init-project.ts';
import { runProgram, temporaryFolder } from '../support/command.ts';

const HEADER = { 'include/geo/point.hpp': 'struct point {};' };
const SOURCE = 'git+https://example.org/tparam.git';

describe('the configuration', () => {
  test('is not written, nor anything else, when there are no headers', async () => {
    const folder = temporaryFolder({ 'README.md': '' });
    await expect(initProject(folder, [], { package: SOURCE })).rejects.toThrow('found no C++ headers');
    expect(readdirSync(folder)).toEqual(['README.md']);
  });
});

describe('the workflow', () => {
  const yamlIn = (folder, name) => parse(readFileSync(join(folder, name), 'utf8'));

  test('publishes to GitHub Pages with the least rights, and only after the check', async () => {
    const folder = temporaryFolder(HEADER);
    await initProject(folder, [], { package: SOURCE });
    const { permissions, jobs } = yamlIn(folder, '.github/workflows/tparam.yml');
    expect(permissions).toEqual({ contents: 'read' });
    expect(jobs.publish).toMatchObject({
      needs: 'check',
      permissions: { pages: 'write', 'id-token': 'write' },
      environment: { name: 'github-pages' },
    });
    expect(jobs.publish.steps.slice(-2).map(({ uses }) => uses.split('@')[0])).toEqual([
      'actions/upload-pages-artifact',
      'actions/deploy-pages',
    ]);
  });

  test('is for GitLab when the origin is there', async () => {
    const folder = temporaryFolder(HEADER);
    await runProgram('sh', ['-c', 'git init -q && git remote add origin git@gitlab.example.org:github/geo.git'], {
      cwd: folder,
    });
    await initProject(folder, [], { package: SOURCE });
    expect(yamlIn(folder, '.gitlab-ci.yml')['publish-documentation']).toMatchObject({
      pages: true,
      artifacts: { paths: ['public'] },
    });
  });

  test.each(['github', 'gitlab'])("keeps the user's text a value on %s", async (ci) => {
    const source = './a "b" `c`; d: #e.tgz';
    const folder = temporaryFolder(HEADER);
    const [, , name] = (await initProject(folder, [], { ci, package: source, versions: true })).written;
    const workflow = yamlIn(folder, name);
    expect((workflow.env ?? workflow['.tparam'].variables).TPARAM_PACKAGE).toBe(source);
    expect(JSON.stringify(workflow).split('`c`')).toHaveLength(2);
    await expect(initProject(temporaryFolder(HEADER), [], { ci, package: '${{ secrets.KEY }}' })).rejects.toThrow(
      '--package cannot',
    );
  });

  test('overwrites nothing, and goes beside a pipeline that is there', async () => {
    const own = { 'tparam.config.json': 'mine', '.gitlab-ci.yml': 'mine too' };
    const folder = temporaryFolder({ ...HEADER, ...own });
    expect(await initProject(folder, [], { package: SOURCE })).toMatchObject({
      written: ['.gitlab/tparam.yml', '.tparam/.gitignore'],
      kept: ['tparam.config.json'],
      advice: expect.arrayContaining([expect.stringContaining('- local: .gitlab/tparam.yml')]),
    });
    for (const [name, text] of Object.entries(own)) expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
    expect((await initProject(folder, [], { package: SOURCE })).written).toEqual([]);
  });
});

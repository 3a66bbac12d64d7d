import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { jobStages } from '../../src/init/gitlab-stages.ts';
import { githubWorkflow, gitlabWorkflow } from '../../src/init/workflows.ts';
import { runProgram, temporaryFolder, TPARAM } from '../support/command.ts';
import { repositoryWith } from '../support/repository.ts';

describe("GitLab's jobs", () => {
  test.each([
    ['compile: { script: make }', 'test deploy'],
    ['stages: [build, verify, release]', 'verify release'],
    ['stages: [.pre, make, deploy, clean, .post]\na: { script: !reference [.b, script] }', 'make deploy'],
    ['stages: [deploy, test]', 'test test'],
    ['spec: { inputs: { a: {} } }\n---\n.s: &s [one, two]\nstages: *s', 'one two'],
    ['include: [{ local: /ci/base.yml }]', 'lint ship'],
    ['include: ci/loop.yml', 'test deploy'],
    ['include: [ci/base.yml, { project: group/ci, file: all.yml }]', '.pre .post'],
    ['include: https://example.org/all.yml', '.pre .post'],
    ['stages: ["$[[ inputs.stage ]]"]', '.pre .post'],
    ['stages: [', '.pre .post'],
  ])('beside %j take the stages %s', (pipeline, stages) => {
    const folder = temporaryFolder({
      '.gitlab-ci.yml': pipeline,
      'ci/base.yml': 'stages: [lint, ship]',
      'ci/loop.yml': 'include: ci/loop.yml',
    });
    expect(Object.values(jobStages(join(folder, '.gitlab-ci.yml'))).join(' ')).toBe(stages);
  });

  test('publish after the check also within one stage, whose name stays a value', () => {
    const stage = 'all: #1\n- x';
    const jobs = parse(gitlabWorkflow({ source: 'a.tgz', versions: false }, { check: stage, publish: stage }));
    expect(jobs['publish-documentation']).toMatchObject({ stage, needs: ['check-documentation'] });
  });
});

describe('on a repository with tags', () => {
  const release = (name, settings = {}) => ({
    'tparam.config.json': JSON.stringify({ doxyfile: 'doc/Doxyfile', ...settings }),
    'doc/Doxyfile': 'INPUT = include\nEXCLUDE_PATTERNS = */release/* */tmp/*',
    'include/geo.hpp': `/// Does it. ${settings.strict ? '\\ref nothing' : ''}\nvoid ${name}();`,
  });

  /** Installing is stood in for by a link to this build; tests/package runs that step too. */
  async function run(cwd, scripts) {
    const install = 'mkdir -p .tparam/node_modules/.bin && ln -sf "$TPARAM" .tparam/node_modules/.bin/tparam';
    const script = [install, ...scripts.filter((one) => !one.startsWith('npm install'))].join('\n');
    const env = { TPARAM, SITE_URL: 'https://example.org/geo' };
    const { status, stderr } = await runProgram('bash', ['-e', '-c', script], { cwd, env });
    expect(status, stderr).toBe(0);
    const read = (name) => JSON.parse(readFileSync(join(cwd, '_site', name), 'utf8'));
    const { latest, versions } = read('versions.json');
    const published = versions.map((name) => `${name} ${read(`${name}/model.json`).symbols.map(({ name }) => name)}`);
    return { stderr, latest, published };
  }

  test("the workflow's steps publish each tag that can be built, from its own headers", async () => {
    const cwd = repositoryWith([
      ['v0.9', { 'include/geo.hpp': 'void before_tparam();' }],
      ['v1.0', release('faulty', { strict: true })],
      ['v1.1', release('unusable', { std: 'c++7' })],
      ['2.0', release('released')],
      ['2.1-rc1', release('today')],
    ]);
    const { jobs } = parse(githubWorkflow({ source: 'a.tgz', versions: true }));
    const scripts = [...jobs.check.steps, ...jobs.publish.steps].flatMap((step) => step.run ?? []);
    const { stderr, latest, published } = await run(cwd, scripts);
    expect(published).toEqual(['dev today', '2.0 released', 'v1.0 faulty']);
    expect(latest).toBe('2.0');
    expect(stderr).toMatch(/warning: v1\.1 is left out, as it cannot be built: tparam\.config\.json:1:\d+: /);
    expect(stderr).toContain('passed over 1 release with no configuration, the newest v0.9');
  });

  test('the shell loop of an earlier workflow does so too', async () => {
    const cwd = repositoryWith([
      ['v1.0', release('released')],
      ['next', release('today')],
    ]);
    const loop = `for tag in $(git tag --sort=version:refname | grep -E '^v?[0-9]+(\\.[0-9]+)+$' | tail -n 10); do
  git cat-file -e "refs/tags/$tag:tparam.config.json" 2>/dev/null || continue
  git worktree add --quiet --detach .tparam/release "refs/tags/$tag"
  .tparam/node_modules/.bin/tparam build --out _site \${SITE_URL:+--site-url "$SITE_URL"} \\
    --config .tparam/release/tparam.config.json --as-version "$tag"
  git worktree remove --force .tparam/release
done
.tparam/node_modules/.bin/tparam build --out _site \${SITE_URL:+--site-url "$SITE_URL"} --as-version dev`;
    expect((await run(cwd, [loop])).published).toEqual(['dev today', 'v1.0 released']);
  });
});

test('both workflows keep the record of proofs, prove within a budget, and go on when that fails', async () => {
  const request = { source: 'a.tgz', versions: false };
  const { steps } = parse(githubWorkflow(request)).jobs.publish;
  const job = parse(gitlabWorkflow(request, { check: 'test', publish: 'deploy' }))['publish-documentation'];
  const cached = steps.find(({ uses }) => uses?.startsWith('actions/cache')).with.path;
  expect([cached, ...job.cache.paths]).toEqual(['tparam.proofs.json', 'tparam.proofs.json']);
  for (const scripts of [steps.flatMap((step) => step.run ?? []), job.script]) {
    const prove = scripts.find((script) => /--prove-for \d+/.test(script));
    // tparam is not installed in this folder, so the command fails.
    const { status, stdout } = await runProgram('bash', ['-e', '-c', prove], { cwd: temporaryFolder() });
    expect([status, stdout]).toEqual([0, expect.stringContaining('without new proofs')]);
  }
});

import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { version } from '../../package.json';
import { launchBrowser, openPage, serveFolder } from '../support/browser.ts';
import { PROJECT_ROOT, runProgram, temporaryFolder, writeFiles } from '../support/command.ts';

const NOBODY = 65534;
const NOT_SOURCE = new Set(['.git', '.cache', 'node_modules', 'dist', 'site-out', 'tests']);
/** A user's shell knows nothing of the npm that runs these tests, nor of its packages. */
const USER = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_)|^npm_config_local_prefix$|^NODE_ENV$/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  npm_config_prefer_offline: 'true',
  ...Object.fromEntries(
    ['AUTHOR', 'COMMITTER'].flatMap((role) => [
      [`GIT_${role}_NAME`, 'Test'],
      [`GIT_${role}_EMAIL`, 'test@example.org'],
    ]),
  ),
};

async function shell(cwd, script, env = {}, uid = undefined) {
  const { status, stdout, stderr } = await runProgram('bash', ['-e', '-c', script], {
    cwd,
    env: { ...USER, ...env },
    uid,
  });
  expect(status, `${script}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

const geo = (body) => ({
  'include/geo/fill.hpp': `namespace geo {\n/// Fills a container.\ntemplate <class C> void fill_up(C& x) { ${body} }\n}\n`,
  'README.md': '# Geo\n\nShapes in a plane.\n',
});

/** Packing builds, so it happens in a copy: other tests are running the checkout's own build. */
const checkout = temporaryFolder();
const packages = realpathSync(join(PROJECT_ROOT, 'node_modules'));
const tarball = join(temporaryFolder(), `tparam-${version}.tgz`);

beforeAll(async () => {
  for (const name of readdirSync(PROJECT_ROOT)) {
    if (!NOT_SOURCE.has(name)) cpSync(join(PROJECT_ROOT, name), join(checkout, name), { recursive: true });
  }
  await shell(checkout, 'git init -q && git add -A && git commit -qm Copy');
  symlinkSync(packages, join(checkout, 'node_modules'));
  await shell(checkout, 'npm pack --pack-destination "$TO"', { TO: join(tarball, '..') });
});

describe.each([
  ['the tarball', () => `--ignore-scripts ${tarball}`],
  ['a git URL', () => `git+file://${checkout}`],
])('an install from %s', (_, source) => {
  const cwd = temporaryFolder(geo(''));
  beforeAll(() => shell(cwd, `npm install ${source()}`), 900_000);

  test('is under 120 MB, and holds no path of the machine that built it', async () => {
    expect(parseInt(await shell(cwd, 'du -sm node_modules'))).toBeLessThan(120);
    expect(
      await shell(cwd, 'grep -rlF -e "$A" -e "$B" -e "$C" node_modules/tparam || true', {
        A: checkout,
        B: packages,
        C: relative(checkout, packages),
      }),
    ).toBe('');
  });

  test('builds a searchable site while it is read-only', async () => {
    const home = temporaryFolder();
    chmodSync(cwd, 0o755);
    chmodSync(home, 0o777);
    await shell(cwd, 'chmod -R a+rX,a-w node_modules');
    onTestFinished(() => shell(cwd, 'chmod -R u+w node_modules'));
    // No mode keeps root from writing.
    const uid = process.getuid() === 0 ? NOBODY : undefined;
    const env = { HOME: home, npm_config_cache: join(home, 'cache'), npm_config_userconfig: join(home, '.npmrc') };
    await shell(cwd, 'npx --no tparam build include --out "$HOME/site" --strict', env, uid);
    expect(readFileSync(join(home, 'site/api/geo/fill_up.html'), 'utf8')).toContain('Fills a container.');
    expect(existsSync(join(home, 'site/pagefind/pagefind.js'))).toBe(true);
  });

  test('gives a TypeScript program the API with its types', async () => {
    writeFiles(cwd, {
      'use.mts': `import { extract, type ApiSymbol, type Config } from 'tparam';
const config: Config = { inputs: ['include'] };
// @ts-expect-error: there is no such standard.
export const wrong: Config = { std: 'c++7' };
const symbols: ApiSymbol[] = (await extract(config)).model.symbols;
console.log(symbols.map((symbol) => symbol.qualifiedName).join());`,
    });
    const TSC = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
    expect(
      await shell(cwd, 'node "$TSC" --strict --module nodenext --target es2022 use.mts && node use.mjs', { TSC }),
    ).toBe('geo,geo::fill_up\n');
  });
});

/** Installs the tarball, runs `init` in a repository, releases twice, and gives a fresh clone as a CI runner has. */
async function releasedProject(ci) {
  const [tools, project, runner] = [temporaryFolder(), temporaryFolder(geo('x.push_back(1);')), temporaryFolder()];
  await shell(tools, `npm install ${tarball}`);
  await shell(project, `git init -qb main && ${tools}/node_modules/.bin/tparam init --versions --ci ${ci}`);
  await shell(project, 'git add -A && git commit -qm First && git tag v1.0');
  writeFiles(project, geo('x.reserve(); x.push_back(1);'));
  await shell(project, 'git commit -qam Second && git tag v1.1');
  await shell(runner, `git clone -q ${project} .`);
  return runner;
}

test("a new user publishes two versions with GitHub's workflow, then searches and switches between them", async () => {
  const runner = await releasedProject('github');
  const { env, jobs } = parse(readFileSync(join(runner, '.github/workflows/tparam.yml'), 'utf8'));
  const steps = [...jobs.check.steps, ...jobs.publish.steps];
  for (const { run } of steps.filter(({ run }) => run))
    await shell(runner, run, { ...env, SITE_URL: 'https://example.org/geo' });
  expect(await shell(runner, 'git status --short')).toBe('?? _site/\n?? tparam.proofs.json\n');

  const site = await serveFolder(join(runner, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path));
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const { page, faults } = await openPage(browser, site.url);
  await page.getByText('Shapes in a plane.').first().waitFor();
  await page.getByLabel('Version').waitFor();
  expect(page.url()).toBe(`${site.url}latest/index.html`);

  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search' }).fill('fill up');
  await page
    .getByRole('option', { name: /fill_up/ })
    .first()
    .click();
  await page.waitForURL('**/latest/api/geo/fill_up.html*');
  expect(await page.locator('main').textContent()).toContain('x.reserve()');

  await page.getByLabel('Version').selectOption('v1.0');
  await page.waitForURL('**/v1.0/api/geo/fill_up.html*');
  expect(await page.locator('main').textContent()).toContain('x.push_back(');
  expect(await page.locator('main').textContent()).not.toContain('x.reserve()');

  await page.goto(`${site.url}v1.1/changes.html`);
  expect(await page.locator('main').textContent()).toContain('C must now provide x.reserve()');
  expect(faults).toEqual([]);
});

test("GitLab's pipeline publishes the same versions, also when an old tag starts it", async () => {
  const runner = await releasedProject('gitlab');
  await shell(runner, 'git checkout -q v1.0');
  const pipeline = parse(readFileSync(join(runner, '.gitlab-ci.yml'), 'utf8'));
  const { variables, before_script } = pipeline['.tparam'];
  const script = [
    ...before_script,
    ...pipeline['check-documentation'].script,
    ...pipeline['publish-documentation'].script,
  ];
  await shell(runner, script.join('\n'), {
    ...variables,
    CI_DEFAULT_BRANCH: 'main',
    CI_PAGES_URL: 'https://example.org/geo',
  });
  const read = (name) => readFileSync(join(runner, 'public', name), 'utf8');
  expect(JSON.parse(read('versions.json'))).toMatchObject({ latest: 'v1.1', versions: ['dev', 'v1.1', 'v1.0'] });
  expect(read('dev/model.json')).toContain('x.reserve()');
  expect(read('sitemap.xml')).toContain('https://example.org/geo/v1.1/api/geo/fill_up.html');
});

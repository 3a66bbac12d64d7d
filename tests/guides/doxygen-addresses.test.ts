import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultOptions, type Options } from '../../src/config/options.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const FILES = {
  'include/My_lib.hpp': `/** \\file */
namespace my_ns {
inline namespace v1 { struct in_line { int a; }; }
template <class T, int N = 1> class Big_box { public: struct inner {}; void f(); };
template <class T> class Big_box<T*, 2> {};
template <> class Big_box<std::vector<const int&>> {};
template <class R, class... A> class Big_box<R(A...), 3> {};
struct ${'Long_name'.repeat(14)} {};
union U {};
template <class T> concept Fits_in = true;
/** \\defgroup my_Group G */
/** \\page my_Page-x.y P
 * \\section part Part */
/** \\example ex_one.cpp */
}`,
  'include/a/x.h': '/** \\file */',
  'include/b/x.h': '/** \\file */',
  'doc/sub/my_Guide-1.md': '# T',
  'doc/labelled.md': '# L {#lab_el}',
  'ex/ex_one.cpp': 'int main() {}',
};

function read(root: string, site: Partial<Options['site']>) {
  const defaults = defaultOptions(root);
  const comments = { ...defaults.comments, examplePaths: [join(root, 'ex')] };
  return libraryAt([join(root, 'include'), join(root, 'doc')], { root, comments, site: { ...defaults.site, ...site } });
}

test.each([
  ['CASE_SENSE_NAMES = YES', 'flat'],
  ['CASE_SENSE_NAMES = NO', 'flat'],
  ['CREATE_SUBDIRS = YES', 'subdirectories'],
] as const)('each page that Doxygen writes with %s has a redirect', (setting, doxygenRedirects) => {
  const root = temporaryFolder(FILES);
  const common =
    'INPUT = include doc\nRECURSIVE = YES\nEXTRACT_ALL = YES\nEXAMPLE_PATH = ex\nHAVE_DOT = NO\nGENERATE_LATEX = NO\nSEARCHENGINE = NO';
  execFileSync('doxygen', ['-'], { cwd: root, input: `${common}\n${setting}\n`, stdio: 'pipe' });
  // Folders, the empty pages of Markdown files, and inline namespaces have no page here.
  const written = (readdirSync(join(root, 'html'), { recursive: true }) as string[]).filter(
    (file) => file.endsWith('.html') && !/^index|dir_|_8md\.html|_1v1\.html/.test(file),
  );
  const redirects = new Map(read(root, { doxygenRedirects }).model.redirects?.map(({ from, to }) => [from, to]));
  expect(written.length).toBeGreaterThan(30);
  expect(written.filter((file) => !redirects.has(file))).toEqual([]);
  const targetOf = (pattern: RegExp) => redirects.get(written.find((file) => pattern.test(file)) ?? '');
  expect([/inner\.html/, /b_2x_8h_source/, /-example/].map(targetOf)).toEqual([
    expect.stringMatching(/^api\/my_ns\/Big_box.*inner/),
    'source/b/x.h.html',
    'guides/examples/ex_one.cpp.html',
  ]);
});

test("links to Doxygen's pages and to extra files lead to ours, and no redirect is written unasked", () => {
  const links = [
    'annotated.html',
    'structmy__ns_1_1v1_1_1in__line.html#a0f',
    'my_Page-x_8y.html#part',
    'a b.txt',
    'classgone.html',
  ];
  const root = temporaryFolder({
    ...FILES,
    'doc/links.md': links.map((link) => `[x](<${link}>)`).join(''),
    'x/a b.txt': '',
    'x/model.json': '',
  });
  const { model, diagnostics } = read(root, {
    extraFiles: ['a b.txt', 'model.json'].map((name) => join(root, 'x', name)),
  });
  expect(shown(model.guides.find(({ id }) => id === 'links.md')?.body)).toMatch(
    /^<p>\[x\]\(api\/index.html\)\[x\]\(symbol \S*in_line\)\[x\]\(guide my_Page-x.y#part\)\[x\]\(a%20b.txt\)\[x\]\(\?classgone.html\)/,
  );
  expect(diagnostics.map(({ name }) => name)).toEqual(['configuration', 'broken-reference']);
  expect([model.assets, model.redirects]).toEqual([[{ url: 'a%20b.txt' }], undefined]);
});

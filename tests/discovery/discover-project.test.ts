import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { discoverProject } from '../../src/discovery/discover-project.ts';
import { temporaryFolder, writeFiles } from '../support/command.ts';

const OWN = 'namespace geo { struct point {}; }';
const FOREIGN = 'namespace other { struct thing {}; }';
const HEADER = { 'include/geo/point.hpp': OWN };

function discover(files: Record<string, string>, paths: string[] = []) {
  const folder = join(temporaryFolder(), 'geo');
  writeFiles(folder, files);
  return discoverProject(folder, paths);
}

describe('the headers', () => {
  test.each([
    [{ ...HEADER, 'src/private.hpp': '', 'single_include/geo.hpp': '' }, ['include']],
    [{ 'geo.hpp': '', 'geo/a.hpp': '', 'extra/b.hpp': '', 'tests/t.hpp': '' }, ['geo.hpp', 'geo']],
    [
      { 'src/a/include/a.h': '', 'src/b/include/b.h': '', 'test/include/t.h': '', 'vendor/x/include/x.h': '' },
      ['src/a/include', 'src/b/include'],
    ],
    [{ 'src/a.hpp': '', 'util/b.hpp': '' }, ['src']],
    [
      {
        'a.h': '',
        'core/b.h': '',
        '3rd-party/c.h': '',
        'unit_tests/d.h': '',
        'out2/CMakeCache.txt': '',
        'out2/e.h': '',
      },
      ['a.h', 'core'],
    ],
    [{ 'single_include/geo.hpp': '', 'test/t.hpp': '' }, ['single_include']],
    [{ 'src/a.hpp': '', Doxyfile: 'INPUT = @SOURCES@' }, ['src']],
    [{ 'src/a.hpp': '', 'doc/tour.hpp': '', 'doc/Doxyfile': 'INPUT = @SOURCES@ tour.hpp' }, ['src', 'doc/tour.hpp']],
  ])('of %j are %j', (files, inputs) => expect(discover(files).config.inputs).toEqual(inputs));

  test('leave out what is vendored among them, and keep adapters and what is installed', () => {
    const { config, choices } = discover({
      ...HEADER,
      'include/geo/bundled/format.h': FOREIGN,
      'include/geo/json/LICENSE': '',
      'include/geo/json/json.h': FOREIGN,
      'include/geo/external/adapter.h': 'namespace other { geo::point convert(); }',
      'include/geo/test/matchers.h': OWN,
    });
    expect(config.exclude).toEqual(['include/geo/bundled', 'include/geo/json']);
    expect(choices).toContain('left out: include/geo/bundled (vendored code)');
  });

  test('leave out the tests and examples that a Doxyfile sweeps up, but not the guides among examples', () => {
    const { config } = discover({
      Doxyfile: 'RECURSIVE = YES',
      'src/a.h': OWN,
      'src/a_test.h': OWN,
      'src/tests/t.h': OWN,
      'examples/e.h': '',
      'examples/walk.md': '',
      'third_party/x/README.md': '',
    });
    expect(config.exclude?.toSorted()).toEqual(['examples/**/*.h', 'src/a_test.h', 'src/tests', 'third_party']);
  });

  test('are those that the user names, whatever they are called', () => {
    const { config } = discover({ ...HEADER, 'tests/t.hpp': '', 'docs/a.md': '' }, ['include', 'tests']);
    expect(config).toMatchObject({ inputs: ['include', 'tests'], exclude: undefined, guides: undefined });
  });
});

describe('the Doxyfile', () => {
  const KEYS = 'PROJECT_NAME = Geo\nRECURSIVE = YES\nINPUT = @PROJECT_SOURCE_DIR@/include';
  test.each([
    [{ 'docs/api/settings.in': KEYS, Makefile: KEYS, 'docs/howto.md': KEYS }, 'docs/api/settings.in'],
    [{ 'vendor/x/Doxyfile': KEYS, 'other/Doxyfile': KEYS, 'other/LICENSE': '' }, undefined],
    [{ 'Doxyfile.base': KEYS, 'Doxyfile.dev': KEYS, 'Doxyfile.web': '@INCLUDE = Doxyfile.base' }, 'Doxyfile.web'],
    [{ 'settings.cfg': 'INPUT = a' }, undefined],
  ])('among %j is %s', (files, path) => expect(discover({ ...HEADER, ...files }).config.doxyfile).toBe(path));

  test("keeps its inputs where CMake's variables give them", () => {
    const { config, choices } = discover({
      'CMakeLists.txt': 'project(Geo)',
      'docs/CMakeLists.txt': 'set(CODE ${Geo_SOURCE_DIR}/code)\nset(PAGES "${CMAKE_CURRENT_SOURCE_DIR}")',
      'docs/doxy.in': 'INPUT = @CODE@ @PAGES@',
      'docs/a.md': '',
      'code/a.h': '',
    });
    expect(config).toMatchObject({ inputs: undefined, guides: undefined });
    expect(choices).toContain('headers: 1 in code (INPUT in docs/doxy.in)');
  });
});

describe('the guides and the home page', () => {
  test.each([
    [{ 'docs/a/b/tour.md': '', 'manual.md': '', 'CONTRIBUTING.md': '' }, ['docs', 'manual.md'], 'README.md'],
    [{ 'mkdocs.yml': 'docs_dir: pages/', 'pages/index.md': '' }, ['pages'], undefined],
    [{ 'doc/source/conf.py': '', 'doc/source/a.md': '', 'doc/README.md': '' }, ['doc/source'], 'README.md'],
    [{ 'doc/start.md': '# Start {#mainpage}' }, ['doc'], undefined],
    [
      { Doxyfile: 'INPUT = include doc/a.md doc/b.md', 'doc/a.md': '', 'doc/b.md': '', 'doc/old.md': '' },
      undefined,
      'README.md',
    ],
  ])('of %j are %j and %s', (files, guides, mainPage) => {
    const { config } = discover({ ...HEADER, 'README.md': '', ...files });
    expect([config.guides, config.comments?.mainPage]).toEqual([guides, mainPage]);
  });

  test('take their images from the folder beside them', () => {
    const { config } = discover({ ...HEADER, 'docs/pages/a.md': '', 'docs/images/a.png': '' });
    expect(config.comments?.imagePaths).toEqual(['docs/images']);
  });

  test("leave out a theme's own pages", () => {
    const files = { 'docs/a.md': '', 'docs/theme/LICENSE': '', 'docs/theme/README.md': '', 'docs/_build/a.md': '' };
    expect(discover({ ...HEADER, ...files }).config.exclude).toEqual(['docs/_build', 'docs/theme']);
  });
});

test.each([
  [{ 'CMakeLists.txt': 'project(GEO_KIT-dev)', 'README.md': '# `geo_kit` – Points [![a](b)](c)' }, 'geo_kit'],
  [{ 'README.md': '[![a](b)](c)\n\nGeo.Kit\n=======', 'CMakeLists.txt': 'project(geokit)' }, 'Geo.Kit'],
  [{ 'README.md': '<h1 align="center">Geo 🌍</h1>' }, 'Geo'],
  [{ 'README.md': '# Introduction\n\nGEO is small. Use GEO.\n```\ngeo geo geo\n```' }, 'GEO'],
  [{ 'README.md': '# A small library of points\ngeo++ has them.', 'CMakeLists.txt': 'project(geoplusplus)' }, 'geo++'],
  [{ Doxyfile: 'PROJECT_NAME = "1.0.0 API documentation"' }, 'geo'],
  [{ Doxyfile: 'PROJECT_NAME = "Geo 2.1 Reference Manual"' }, 'Geo'],
  [{ Doxyfile: 'PROJECT_NAME = @PROJECT_NAME@', 'CMakeLists.txt': 'project(GEO)', 'README.md': '# Geo' }, 'Geo'],
  [{ 'README.md': '# Welcome to the GEO' }, 'GEO'],
  [{ 'mkdocs.yml': 'site_name: "Geo Docs" # ours' }, 'Geo'],
  [{ 'docs/conf.py': "project = u'GeoLib'" }, 'GeoLib'],
])('the title of %j is %s', (files, title) => expect(discover({ ...HEADER, ...files }).config.site?.title).toBe(title));

test('says why it passes over a Doxyfile, or the folder that mkdocs.yml names', () => {
  const { choices, config } = discover({
    ...HEADER,
    Doxyfile: '@INCLUDE = gone',
    'mkdocs.yml': 'docs_dir: Pages',
    'doc/README.md': '',
  });
  expect(choices.filter((choice) => choice.startsWith('left out'))).toEqual([
    'left out: Doxyfile (@INCLUDE: gone is not found)',
    'left out: Pages (the pages of mkdocs.yml, but none is there)',
  ]);
  expect(config.guides).toBeUndefined();
});

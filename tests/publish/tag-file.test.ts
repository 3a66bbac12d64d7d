import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tagFileOf } from '../../src/publish/tag-file.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const BASE = 'https://example.org/geo';
const GEO = `/// \\file
/// \\page tour The tour
/// \\section stops The stops

/// \\defgroup shapes Shapes & more

/// A limit.
#define GEO_MAX 3
/// A free function.
int geo_version();
/// Geometry.
namespace geo {
/// A point.
template <class T> struct point {
  /// Its length.
  T length() const;
  /// Orders.
  bool operator<(const point& other) const;
};
/// A side.
enum class side { left /**< Left. */ };
/// An alias.
using spot = point<int>;
/// Moves.
void move(spot& what, int by);
}`;
const SYMBOLS = [
  'geo',
  'geo::point',
  'geo::point::length',
  'geo::side',
  'geo::spot',
  'geo::move',
  'GEO_MAX',
  'geo_version',
];
const REFERENCES = [...SYMBOLS, 'tour', 'stops', 'shapes', 'geo.hpp'];
const USER = `/// \\file\n\n/// Uses.\n///\n${REFERENCES.map((name) => `/// \\ref ${name}\n`).join('')}void use(geo::point<int> at);`;

function runDoxygen(files, settings) {
  const Doxyfile = `QUIET=YES\nGENERATE_LATEX=NO\nHAVE_DOT=NO\nSEARCHENGINE=NO\nWARN_LOGFILE=warnings\n${settings}`;
  const folder = temporaryFolder({ ...files, Doxyfile });
  execFileSync('doxygen', [], { cwd: folder, stdio: 'pipe' });
  return { folder, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

function usedWith(file, url = BASE) {
  const library = libraryOf(USER, { tagFiles: [{ file, url }] });
  const { comment, parts } = symbolNamed(library, 'use');
  const urls = comment.details[0].children.flatMap((node) => node.target?.url ?? []);
  return { library, comment, parts, urls };
}

describe('a written tag file', () => {
  const geo = libraryOf({ 'geo.hpp': GEO });
  const { guides, groups, headers } = geo.model;
  const urls = [
    ...SYMBOLS.map((name) => symbolNamed(geo, name).url),
    guides[0].url,
    `${guides[0].url}#stops`,
    groups[0].url,
    headers[0].url,
  ];

  test('lets Doxygen link to each page and anchor', () => {
    const { read } = runDoxygen(
      { 'user.hpp': USER, 'geo.tag': tagFileOf(geo.model) },
      `INPUT=user.hpp\nTAGFILES=geo.tag=${BASE}`,
    );
    expect(read('warnings')).toBe('');
    const links = [...read('html/user_8hpp.html').matchAll(/href="([^"]*?)#?"/g)].map(([, href]) => href);
    expect(links).toEqual(expect.arrayContaining(urls.map((url) => `${BASE}/${url}`)));
  });

  test('lets tparam do the same', () => {
    const folder = temporaryFolder({ 'geo.tag': tagFileOf(geo.model) });
    expect(usedWith(join(folder, 'geo.tag')).urls).toEqual(urls.map((url) => `${BASE}/${url}`));
  });
});

describe('a tag file that is read', () => {
  test("of Doxygen's gives links, in prose and in signatures, to pages and anchors that exist", () => {
    const { folder, read } = runDoxygen({ 'geo.hpp': GEO }, 'INPUT=geo.hpp\nGENERATE_TAGFILE=geo.tag');
    const { library, comment, parts, urls } = usedWith(join(folder, 'geo.tag'));
    expect(library.diagnostics).toEqual([]);
    expect(urls).toHaveLength(REFERENCES.length);
    for (const url of urls) {
      const [page, anchor] = url.slice(BASE.length).split('#');
      expect(read(`html${page}`)).toContain(anchor ? `id="${anchor}"` : '<html');
    }
    expect(shown(comment.details)).toContain('[The tour]');
    expect(parts.parameters[0].type).toContainEqual(expect.objectContaining({ external: 'geo::point', url: urls[1] }));
  });

  test('gives no link with a script scheme', () => {
    const tags =
      '<tagfile><compound kind="namespace"><name>geo</name><filename>javascript:x.y</filename></compound></tagfile>';
    expect(usedWith(join(temporaryFolder({ 'a.tag': tags }), 'a.tag'), '').urls).toEqual([]);
  });

  test('is reported when it is missing or is something else', () => {
    const folder = temporaryFolder({ 'a.tag': '<html>' });
    const faultsOf = (name) => usedWith(join(folder, name)).library.diagnostics.filter(({ file }) => file === name);
    expect(faultsOf('a.tag')).toMatchObject([{ message: 'this is not a Doxygen tag file' }]);
    expect(faultsOf('b.tag')).toMatchObject([{ message: 'cannot read this tag file: ENOENT' }]);
  });
});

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

describe('between two projects', () => {
  const FILES = {
    'geo/circle.hpp': `/// \\file
/// A mood.
enum class mood { sad /**< Sad. */ };
/// Geometry.
namespace geo {
/// A shape.
template <class T> struct shape {
  /// Its number. \\anchor numbering
  int id() const;
  /// Its number, to change.
  int& id();
  /// A kind.
  enum kind { flat /**< Flat. */ };
  /// A part.
  struct part { /** Its size. */ int size; };
};
/// No shape.
template <> struct shape<void> {};
/// A circle.
struct circle : shape<int> { /** Its radius. */ double radius() const;
  /** A fill. */ enum class fill { solid /**< Solid. */ }; };
/// A ring.
struct ring : circle {};
/// A colour.
enum class colour { red /**< Red. */ };
/// A signal.
enum class light { red /**< Stop. */ };
/// By a whole number.
void scale(int k);
/// By any number.
void scale(double k = 1);
/// By a shape.
void scale(const circle& like);
/// Round.
template <class T> concept round = true;
/// Details.
namespace fine { /** Polishes. */ void polish(); }
}`,
    'geo/other/circle.hpp': '/// \\file\n',
    'geo/line.hpp': '/// \\file\n',
    'start.md': '# Introduction {#intro}\n\n## Part {#first_part}\n\n## Notes\n',
    'more.md': '# More\n\n## Notes\n',
  };
  const geo = libraryOf(FILES);
  const urlOf = (name, nth = 0) => geo.model.symbols.filter((one) => one.qualifiedName === name)[nth].url;
  const guide = geo.model.guides.find(({ title }) => title === 'Introduction').url;
  const headerUrl = (name) => geo.model.headers.find(({ file }) => file === name).url;
  /** As written in a namespace `geo` that the reader opens again. */
  const TARGETS = {
    'mood::sad': urlOf('mood::sad'),
    'geo::light::red': urlOf('geo::light::red'),
    'colour::red': urlOf('geo::colour::red'),
    'shape::flat': urlOf('geo::shape::kind::flat'),
    'shape::part::size': urlOf('geo::shape::part::size'),
    'shape<void>': urlOf('geo::shape', 1),
    'geo::circle::id': urlOf('geo::shape::id'),
    'ring::radius': urlOf('geo::circle::radius'),
    circle: urlOf('geo::circle'),
    'scale(int)': urlOf('geo::scale'),
    'scale(double)': urlOf('geo::scale', 1),
    'geo::scale(const circle&)': urlOf('geo::scale', 2),
    'geo::round': urlOf('geo::round'),
    light: urlOf('geo::light'),
    'circle::fill': urlOf('geo::circle::fill'),
    'circle::fill::solid': urlOf('geo::circle::fill::solid'),
    'fine::polish': urlOf('geo::fine::polish'),
    'line.hpp': headerUrl('geo/line.hpp'),
    'other/circle.hpp': headerUrl('geo/other/circle.hpp'),
    intro: guide,
    first_part: `${guide}#first_part`,
    numbering: `${urlOf('geo::shape')}#numbering`,
  };
  const references = Object.keys(TARGETS).map((name, index) => `/// \\ref ${name} "link${index}"\n`);
  const reader = `namespace geo {\n/// Uses.\n///\n${references.join('')}struct use {};\n}`;
  const byName = (urls) => Object.fromEntries(Object.keys(TARGETS).map((name, index) => [name, urls[index]]));

  function linksByDoxygen(tags) {
    const { read } = runDoxygen({ 'user.hpp': reader, 'geo.tag': tags }, `INPUT=user.hpp\nTAGFILES=geo.tag=${BASE}`);
    const page = read('html/structgeo_1_1use.html');
    const hrefOf = (index) => new RegExp(`href="${BASE}/([^"]*?)#?"[^>]*>link${index}<`).exec(page)?.[1];
    return { links: byName(references.map((_, index) => hrefOf(index))), warnings: read('warnings') };
  }

  function linksByTparam(tags) {
    const file = join(temporaryFolder({ 'geo.tag': tags }), 'geo.tag');
    const { comment } = symbolNamed(libraryOf(reader, { tagFiles: [{ file, url: BASE }] }), 'geo::use');
    const links = comment.details[0].children.filter(({ type }) => type === 'link');
    return byName(links.map(({ target }) => target?.url.slice(BASE.length + 1)));
  }

  test("Doxygen resolves each kind of reference from tparam's tag file", () => {
    expect(linksByDoxygen(tagFileOf(geo.model))).toEqual({ links: TARGETS, warnings: '' });
  });

  test('tparam does so too', () => expect(linksByTparam(tagFileOf(geo.model))).toEqual(TARGETS));

  test("from Doxygen's tag file, tparam resolves them as Doxygen does", () => {
    const tags = runDoxygen(FILES, 'RECURSIVE=YES\nGENERATE_TAGFILE=geo.tag').read('geo.tag');
    const { links, warnings } = linksByDoxygen(tags);
    expect(warnings).toBe('');
    expect(linksByTparam(tags)).toEqual(links);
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

import { describe, expect, it } from 'vitest';
import { symbolNamed } from '../support/library.ts';
import { pagesOf, renderPages } from '../support/site.ts';

const PROVIDE = 'What your type must provide';
const CONCEPTS = `/// Has a size.
template <class T> concept sized = requires(T t) {
  { t.size() } noexcept -> std::same_as<int>; // Never \`-1\`.
};
template <class T> concept stack = sized<T> && std::movable<T> && (requires(T t) { t.pop(); } || requires(T t) { t.drop(); });
struct pile {};
static_assert(stack<pile>);
template <stack S> void drain(S& s);
void measure(const sized auto& thing);`;

describe("a concept's page", () => {
  it('lists each requirement with its result, note and line', async () => {
    const section = (await pagesOf(CONCEPTS)).page('sized').section(PROVIDE);
    expect(section.one('.tp-needs-head').text).toBe('Given T t');
    expect(section.rows).toEqual([['t.size()', 'std::same_as<int> noexcept', 'Never -1.', 'line 3']]);
    expect(section.links['line 3']).toBe('../source/lib.hpp.html#L3');
  });

  it('keeps alternatives apart, and says where an inherited requirement comes from', async () => {
    const section = (await pagesOf(CONCEPTS)).page('stack').section(PROVIDE);
    expect(section.one('.tp-choice').texts('li')).toEqual(['t.pop()', 't.drop()']);
    expect(section.one('.band').links).toEqual({ sized: 'sized.html' });
    expect(section.links['std::movable']).toBe('https://en.cppreference.com/w/cpp/concepts/movable');
  });

  it('names its refinements, its models and the templates that need it', async () => {
    const { page } = await pagesOf(CONCEPTS);
    expect(page('sized').section('Related concepts').one('.tp-fields').text).toBe('Refined bystack');
    expect(page('stack').section('Known models').rows).toEqual([['pile', 'asserted in the library', 'line 7']]);
    expect(page('stack').section('Templates that need it').links).toEqual({ drain: 'drain.html' });
    expect(Object.keys(page('concepts/index.html').section('Stated by the library').links)).toEqual(['sized', 'stack']);
  });

  it("shows the compiler's answers, and their matrix on the index", async () => {
    const { library, pages, page } = await pagesOf(CONCEPTS);
    library.model.concepts.find(({ name }) => name === 'sized')!.trials = [
      { type: 'pile', satisfied: true },
      { type: 'int', satisfied: false, missing: 't.size()' },
    ];
    for (const [url, html] of await renderPages(library)) pages.set(url, html);
    expect(page('sized').section('Tested by the compiler').rows).toEqual([
      ['pile', 'models it'],
      ['int', 'does not', 't.size()'],
    ]);
    expect(page('concepts/index.html').one('.matrix').rows).toEqual([
      ['pile', 'yes'],
      ['int', 'no'],
    ]);
  });

  it('sets what all templates need of a parameter apart from what some need', async () => {
    const { library, page } = await pagesOf(`template <class Sensor> void poll(Sensor& s) { s.read(); }
      template <class Sensor> void log(Sensor& s) { s.read(); }
      template <class Sensor> void reset(Sensor& s) { s.read(); s.clear(); }`);
    const sensor = page(library.model.concepts[0]!.url);
    expect(sensor.section('What all of them need').rows.map(([need]) => need)).toEqual(['s.read()']);
    expect(sensor.section('What some of them need').rows.map((row) => row.slice(0, 2))).toEqual([
      ['s.clear()for reset', '1 of 3'],
    ]);
    expect(page('poll').section(PROVIDE).links['across the library']).toBe(`../${library.model.concepts[0]!.url}`);
  });
});

describe('what a template needs', () => {
  it('shows each constraint under its parameter, with a glimpse of the concept', async () => {
    const { page } = await pagesOf(CONCEPTS);
    expect(page('drain').section(PROVIDE).texts('dt')).toEqual(['S']);
    expect(page('measure').section(PROVIDE).rows).toEqual([['sized auto', 'Has a size.needs t.size()', 'constraint']]);
  });

  it('marks inferred rows, and links each to its line', async () => {
    const { page } = await pagesOf(`template <class Sensor, bool Fast> int sample(Sensor& sensor) {
        double raw = sensor.read();
        if constexpr (Fast) sensor.skip();
        return raw; }`);
    expect(page('sample').texts('h2').slice(0, 2)).toEqual(['Template parameters', PROVIDE]);
    expect(page('sample').section(PROVIDE).rows).toEqual([
      ['sensor.read()', 'convertible to double', 'line 2 inferred'],
      ['sensor.skip()', 'only if Fast', 'line 3 inferred'],
    ]);
  });

  it('says which member alone needs a row', async () => {
    const { page } = await pagesOf('template <class T> struct box { void show(T& t) { t.print(); } void other(); };');
    expect(page('box').section(PROVIDE).rows).toEqual([['t.print()', 'only for show', 'line 1 inferred']]);
  });

  it('does not pass off a template that it lost track of as one that needs nothing', async () => {
    const { library, pages, page } = await pagesOf(
      'template <class T> void f(T&);\ntemplate <std::integral N, class T> void g(N, T&);',
    );
    const gaps = [{ file: 'lib.hpp', line: 1, parameter: 'T', reason: 'it is passed on' }];
    for (const name of ['f', 'g']) symbolNamed(library, name).requirements = { rows: [], gaps };
    for (const [url, html] of await renderPages(library)) pages.set(url, html);
    expect(page('f').one('.tp-folded').text).toMatch(/^What it needs of your type is not known.*it is passed on/);
    expect(page('g').one('.tp-needs-footer').text).toMatch(/^Not known for T.*it is passed on/);
  });

  it('says where the list is partial, and calls an archetype verified only when a compiler accepted it', async () => {
    const { library, pages, page } = await pagesOf('template <class T> void f(T& t) { t.go(); }');
    expect(page('f').one('.tp-needs-footer').one('summary').text).toBe('Start from this type not verified');
    expect(page('f').text).not.toContain('partial');
    const { requirements } = symbolNamed(library, 'f');
    requirements!.gaps.push({ file: 'lib.hpp', line: 1, parameter: 'T', reason: 'it is passed on' });
    requirements!.archetype!.verifiedBy = 'g++ 12';
    for (const [url, html] of await renderPages(library)) pages.set(url, html);
    expect(page('f').section(PROVIDE).text).toMatch(/partial list.*it is passed on · line 1.*verified by g\+\+ 12/);
  });
});

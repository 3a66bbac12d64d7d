import { describe, expect, it } from 'vitest';
import { answersOf } from '../../src/pages/concepts/answer.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';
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
    expect(page('stack').section('What can I pass?').rows).toEqual([['pile', 'asserted in the library, line 7']]);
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
    expect(page('measure').section(PROVIDE).texts('dd')).toEqual(['sized auto statedHas a size. It needs t.size()']);
  });

  it('answers in a line, and folds the rows beneath, each linked to its line', async () => {
    const { page } = await pagesOf(`template <class Sensor, bool Fast> int sample(Sensor& sensor) {
        double raw = sensor.read();
        if constexpr (Fast) sensor.skip();
        return raw; }`);
    expect(page('sample').texts('h2').slice(0, 2)).toEqual(['Template parameters', PROVIDE]);
    expect(page('sample').section(PROVIDE).one('dd').texts('.tp-prose')).toEqual([
      'sensor.read() → double; also sensor.skip() if Fast read',
    ]);
    expect(page('sample').section(PROVIDE).one('.tp-folded').rows).toEqual([
      ['sensor.read()', 'convertible to double', 'line 2'],
      ['sensor.skip()', 'only if Fast', 'line 3'],
    ]);
  });

  const BOX = `template <class T> struct box {
    box() : kept() {}
    void put(const T& t) { kept = t; }
    void put(T&& t) { kept = std::move(t); }
    bool has(const T& t) { return kept == t; }
    void other();
    T kept; };`;

  it("does not repeat a class's need under the name that a member gives the value", async () => {
    const { page } = await pagesOf(`template <class T> struct sum {
      using type = decltype(std::declval<T>() + std::declval<T>());
      void add(T& item) { item.touch(); } };`);
    expect(page('sum').section(PROVIDE).one('dd').texts('.tp-prose')).toEqual([
      't + other; also item.touch() for add read',
    ]);
  });

  it('folds away the needs of members for which the line has no room', async () => {
    const members = [...'abcdefg'].map((name) => `void ${name}() { kept.${name.repeat(20)}(); }`).join(' ');
    const { page } = await pagesOf(`template <class T> struct wide { ${members} T kept; };`);
    const answer = page('wide').section(PROVIDE).one('dd');
    const clauses = [...'abcdefg'].map((name) => `t.${name.repeat(20)}() for ${name}`);
    expect(answer.texts('.tp-prose')[0]).toBe(`${clauses.slice(0, 3).join('; ')} read`);
    expect(answer.texts('summary')[0]).toBe(`In some cases: t.${'d'.repeat(20)}(), t.${'e'.repeat(20)}() and more`);
    expect(answer.one('.tp-folded').texts('.tp-prose')).toEqual(clauses.slice(3).map((clause) => `${clause} read`));
  });

  it("gives the standard's names, linked, and each member its own extra needs", async () => {
    const { page } = await pagesOf(BOX);
    const answer = page('box').section(PROVIDE);
    expect(answer.one('dd').texts('.tp-prose')).toEqual([
      'DefaultConstructible; also CopyAssignable, MoveAssignable for some overloads of put; EqualityComparable for has read',
    ]);
    expect(answer.links.CopyAssignable).toBe('https://en.cppreference.com/w/cpp/named_req/CopyAssignable');
    expect(page('box').section('Member functions').texts('.tp-note')).toEqual([
      'Overload (1) needs of T: CopyAssignable read',
      'Overload (2) needs of T: MoveAssignable read',
      'Needs of T: EqualityComparable read',
    ]);
  });

  it('does not say that a parameter needs nothing when a member was proved only with a given argument', () => {
    const { model } = libraryOf('template <class T, class Option> struct heap { void push(); };');
    const [heap, push] = model.symbols;
    const needs = { list: [], verifiedBy: 'g++' };
    const members = [{ ...push, needs: { ...needs, fixed: [{ parameter: 'Option', argument: 'arity<2>' }] } }];
    expect(answersOf({ signature: heap.parts, needs, members }).map(({ parameter }) => parameter)).toEqual(['T']);
  });

  it('shows what a compiler proved in place of what was read', async () => {
    const { library, pages, page } = await pagesOf(
      'template <class T, class F, class U, class V> void f(T&, F, U, V);',
    );
    const call = { arguments: ['T'], result: 'T' };
    symbolNamed(library, 'f').needs = {
      verifiedBy: 'g++ 12',
      fixed: [{ parameter: 'V', argument: 'int' }],
      list: [
        { parameter: 'T', name: 'InputIterator', evidence: 'compiler' },
        { parameter: 'T', name: 'Hashable', of: 'element', evidence: 'compiler' },
        { parameter: 'F', name: 'F(T)', call, evidence: 'compiler' },
      ],
    };
    for (const [url, html] of await renderPages(library)) pages.set(url, html);
    expect(page('f').section(PROVIDE).texts('dd')).toEqual([
      'InputIterator; elements: Hashable proved',
      'callable as T(T) proved',
      'nothing proved',
    ]);
    expect(page('f').one('.tp-needs-footer').text).toBe('proved by g++ 12, with V = int.');
  });

  it('shows nothing where nothing is known', async () => {
    const { library, page } = await pagesOf('template <class T> void f(T& t) { far::away(t, 1); }');
    expect(symbolNamed(library, 'f').requirements?.gaps).toHaveLength(1);
    expect(page('f').texts('h2')).not.toContain(PROVIDE);
    expect(page('f').text).not.toMatch(/lost track|not known/);
  });

  it('says where the list is partial, and calls an archetype verified only when a compiler accepted it', async () => {
    const { library, pages, page } = await pagesOf('template <class T> void f(T& t) { t.go(); }');
    expect(page('f').one('.tp-needs-footer').one('summary').text).toBe('Start from this type not verified');
    expect(page('f').text).not.toContain('perhaps more');
    const { requirements } = symbolNamed(library, 'f');
    requirements!.gaps.push({ file: 'lib.hpp', line: 1, parameter: 'T', reason: 'it is passed on' });
    requirements!.archetype!.verifiedBy = 'g++ 12';
    for (const [url, html] of await renderPages(library)) pages.set(url, html);
    expect(page('f').section(PROVIDE).text).toMatch(/perhaps more.*Not followed further: line 1.*verified by g\+\+ 12/);
  });
});

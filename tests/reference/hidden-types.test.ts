import { describe, expect, it } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../support/library.ts';
import { pagesOf } from '../support/site.ts';

const signatureOf = (source: string, name = 'f', options = {}) =>
  symbolNamed(libraryOf(source, options), name).signature;

describe('a hidden alias', () => {
  const HIDDEN = `template <class> struct list; template <template <class> class> struct apply;
    namespace detail {
      struct node; using bits = unsigned; using word = bits; using link = node; using text = char*;
      template <class T> using pairs = list<std::pair<T, T>>;
      template <class... Ts> using all = list<Ts*...>;
      template <class T> using sum = decltype(T() + T());
      enum mode { fast };
    }`;
  it.each([
    ['void f(detail::word)', 'void f(unsigned)'],
    ['void f(detail::pairs<int>)', 'void f(list<std::pair<int, int>>)'],
    ['void f(detail::link)', 'void f(unspecified)'],
    ['void f(const detail::text)', 'void f(const unspecified)'],
    ['void f(detail::all<int, char>)', 'void f(unspecified)'],
    ['void f(detail::sum<int>)', 'void f(unspecified)'],
    ['void f(apply<detail::pairs>)', 'void f(apply<unspecified>)'],
    ['template <detail::mode M> void f()', 'template <detail::mode M> void f()'],
    ['using handle = detail::node; void f(detail::node*)', 'void f(handle*)'],
  ])('in %s', (written, shown) => {
    expect(signatureOf(`${HIDDEN.replace('struct node;', 'struct node {};')} ${written};`)).toBe(shown);
  });

  it('shows the type that a class passes on from a hidden one', () => {
    const source = `namespace detail {
        template <class V> struct core { using pointer = V*; }; template <class U> struct impl : core<U> {};
      }
      template <class T> class vec { using impl = detail::impl<T>; public: using pointer = typename impl::pointer; };`;
    expect(signatureOf(source, 'vec::pointer')).toBe('using pointer = T*');
  });

  it('shows the public class whose member it leads to', () => {
    const source = `template <class T> struct set { using size = int; };
      template <class T> class map { using base = set<T>; public: using size = typename base::size; };`;
    expect(signatureOf(source, 'map::size')).toBe('using size = typename set<T>::size');
  });
});

it('conceals what is excluded by name, and not the names of another library in an excluded namespace', () => {
  const source = 'namespace fmt { struct own; } struct core_impl {}; void f(fmt::context, core_impl);';
  expect(signatureOf(source, 'f', { excludeSymbols: ['fmt', '*_impl'] })).toBe('void f(fmt::context, unspecified)');
});

describe('a hidden base', () => {
  const library = libraryOf(`namespace n {
    struct a; struct b;
    namespace detail {
      template <class T> struct cursor;
      struct base {
        using iterator = cursor<int>;
        iterator begin(); void swap(base&); base& self();
        friend bool operator==(const base&, const base&) { return true; }
        friend void only_a(a&) {}
        template <class T> friend void any(T) {}
      };
    }
    struct a : detail::base { iterator end(); }; struct b : private detail::base {};
  }`);
  const friendsOf = (owner: string) =>
    library.model.symbols
      .filter(({ relatedTo }) => relatedTo?.includes(owner))
      .map(({ qualifiedName }) => qualifiedName);

  it('gives each class the friends that can take it, on its page', () => {
    expect(friendsOf('n::a')).toEqual(['n::operator==', 'n::only_a', 'n::any']);
    expect(friendsOf('n::b')).toEqual(['n::any']);
    expect(symbolsNamed(library, 'n::any').map(({ url }) => url.split('#')[0])).toEqual([
      'api/n/a.html',
      'api/n/b.html',
    ]);
  });

  it.each([
    ['n::operator==', 'friend bool operator==(const a&, const a&)'],
    ['n::a::swap', 'void swap(a&)'],
    ['n::a::self', 'unspecified& self()'],
    ['n::a::begin', 'iterator begin()'],
    ['n::a::end', 'iterator end()'],
  ])('leaves %s in words that users know', (name, signature) => {
    expect(symbolNamed(library, name).signature).toBe(signature);
  });
});

it('lists the members of the class behind an alias, listed or hidden', async () => {
  const { page } = await pagesOf(`
    struct root { protected: void sap(); public: void grow(); };
    template <class T> class basic_tree : public root { public: /** Cuts it. */ void prune(); protected: int rings; };
    using tree = basic_tree<int>; using pointer = tree*;
    namespace detail { template <class T> struct flags { flags(T); flags with(T) const; protected: int bits; }; }
    /// A mask.
    using mask = detail::flags<char>;`);
  expect(page('tree').section('Members').text).toMatch(/basic_tree.*prune ?Cuts it\.$/);
  expect(page('tree').section('Members').links.prune).toMatch(/^basic_tree\.html#prune-/);
  expect(page('tree').section('Inherited members').text).toMatch(/grow.*Protected: sap/);
  expect(page('pointer').text).not.toContain('prune');
  expect(page('mask').one('main').text).toMatch(/mask\(char\).*mask with\(char\) const/);
  expect(page('mask').text).not.toContain('bits');
});

it('gives a function object template its own parameters once, with both constraints', async () => {
  const { page } = await pagesOf(`
    template <int N> struct take_impl { template <class R> requires ranged<R> int operator()(R) const; };
    template <int N> requires (N > 0) constexpr take_impl<N> first{};
    template <class Tag> constexpr auto make = [](auto x) { return x; };
    constexpr auto head = first<1>;`);
  expect(page('first').text).toMatch(/template <int N, class R> requires \(+N > 0\)+ && \(ranged<R>\) int first\(R\)/);
  expect(page('make').text).toMatch(/template <class Tag> constexpr auto make\(auto x\)/);
  expect(page('head').text).not.toContain('int N');
});

it('leads to the members of a template that only a specialization defines', async () => {
  const { page } = await pagesOf(`template <class> class call;
    template <class R> class call<R()> { public: void a(); void b(); void c(); void d(); void e(); };
    template <> class call<int> {};
    template <class> class only; template <class R> class only<R()> { public: void a(); };
    template <class F> using callback = call<typename F::signature>;`);
  expect(page('callback').section('Members').text).toMatch(/first specialization.*abcde/);
  expect(page('only').section('Specializations').one('details').attribute('open')).toBeDefined();
});

it('keeps a macro that stands for a sign apart from the word before it', () => {
  expect(signatureOf('#define REF &\nstruct s { void f() const REF; };', 's::f')).toBe('void f() const REF');
});

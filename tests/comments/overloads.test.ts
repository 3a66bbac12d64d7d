import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentsIn } from '../../src/guides/dox-comments.ts';
import { walkProse } from '../../src/model/prose.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';

/** Each comment is the label by which the tests know its declaration. */
const DECLARED = `
  struct item {}; using count = unsigned; using hook = void (*)(long);
  /** char */ void put(char);
  /** unsigned */ void put(unsigned int);
  /** string */ void put(const std::string& text, int times = 1);
  /** item */ void put(item&);
  /** const item */ void put(const item&);
  /** hook */ void put(void (*call)(long int));
  /** array */ void put(short values[3]);
  /** any */ template <class T> void wrap(const T&);
  /** pointer */ template <class T> void wrap(T*);
  /** exact */ void wrap(const int&);
  /** none */ void wrap();
  /** first */ template <class A> requires (sizeof(A) > 1) void pick(A large);
  /** second */ template <class A> void pick(A small);
  struct base { /** base */ void f(int); };
  /** box */ template <class T> struct box : base {
    /** default */ box();
    /** sized */ explicit box(long size);
    /** own */ void f(item);
    /** mutable */ T& get() &;
    /** constant */ const T& get() const&;
    /** moved */ T&& get() &&;
    /** element */ void add(const T&);
    /** nested */ void add(box);
    /** subscript */ T& operator[](int);
    /** by key */ T& operator[](const char*);
    /** text */ operator const char*() const;
    /** wide */ operator unsigned long long() const;
  };
  /** of pointers */ template <class T> struct box<T*> { /** pointed */ T& get(); };
  /** of long */ template <> struct box<long> { /** number */ long get(); };`;

function meant(text: string) {
  const library = libraryOf(`${DECLARED}\n/// ${text}\nvoid user();`);
  const { comment, brief } = symbolNamed(library, 'user');
  const linked = [];
  walkProse(comment.brief, (node) => {
    if (node.type === 'link' && node.target) linked.push(library.entityById.get(node.target.id).symbol.brief);
  });
  return { brief, linked, warnings: library.diagnostics.map(({ message }) => message) };
}

test.each([
  ['put(unsigned)', 'unsigned'],
  ['put(const count n)', 'unsigned'],
  ['put(item const &)', 'const item'],
  ['put(item&)', 'item'],
  ['put(string const&, int)', 'string'],
  ['put(const std::string&)', 'string'],
  ['put(text, times)', 'string'],
  ['put(void (*)(long))', 'hook'],
  ['put(hook)', 'hook'],
  ['put(short*)', 'array'],
  ['wrap(const U&)', 'any'],
  ['wrap(U*)', 'pointer'],
  ['wrap(int const&)', 'exact'],
  ['wrap()', 'none'],
  ['pick(A small)', 'second'],
  ['box::get() const', 'constant'],
  ['box::get()&&', 'moved'],
  ['box::get() &', 'mutable'],
  ['box<int>::add(const int&)', 'element'],
  ['box::add(box<T>)', 'nested'],
  ['box::f(int)', 'base'],
  ['box(long)', 'sized'],
  ['box#operator[](const char*)', 'by key'],
  ['box::operator const char*() const', 'text'],
  ['box::operator unsigned long long', 'wide'],
  ['box<long int>', 'of long'],
  ['box<long>::get()', 'number'],
  ['box<item*>::get', 'pointed'],
])('%s names the declaration "%s"', (name, label) => {
  expect(meant(`\\copybrief ${name}`)).toMatchObject({ brief: label, warnings: [] });
  expect(meant(`See \\ref ${name} "it".`)).toMatchObject({ linked: [label], warnings: [] });
});

test.each([
  'put(double)',
  'put(char, char)',
  'put(void (*)(item))',
  'box::f(item) const',
  'box::add(const char&)',
  'box::operator[](T)',
  'box::operator[](item)',
])('nothing fits %s', (name) => {
  const warnings = [expect.stringContaining('no overload has those parameters')];
  expect(meant(`\\copydoc ${name}`)).toMatchObject({ brief: '', warnings });
  expect(meant(`See \\ref ${name}`)).toMatchObject({ linked: [], warnings });
});

test('a warning lists what there is, also of constructors', () =>
  expect(meant('\\copydoc box(item)').warnings).toEqual([
    '\\copydoc box(item): no overload has those parameters, only (), (long)',
  ]));

test.each([
  ['See box#operator[]() here', ['subscript']],
  ['See box::operator[](const char*) here', ['by key']],
  ['See [this](@ref put(void (*)(long))) here', ['hook']],
  ['See [this](@ref box::get() const) here', ['constant']],
  ['See `put("a", 2)` here', ['string']],
  ['See put(double) here', []],
])('in prose, %s', (text, linked) => expect(meant(text)).toMatchObject({ linked, warnings: [] }));

test('an override takes the comment of the very function that it overrides, under its own names', () => {
  const library = libraryOf(`
    template <class T> struct sink {
      /** Number. */ virtual void put(long);
      /** Puts \\p a before \\p b. \\param a left \\param b right */ virtual void put(T a, T b);
      /** Pair. */ virtual void put(char, long);
    };
    struct swapped : sink<int> { void put(int b, int a) override; };
    struct hiding : sink<int> { void put(const char*); };`);
  const { brief, comment } = symbolNamed(library, 'swapped::put');
  expect([brief, comment.parameters.map(({ name }) => name)]).toEqual(['Puts b before a.', ['b', 'a']]);
  expect(symbolNamed(library, 'hiding::put').comment).toBeUndefined();
});

test('any parameter list is either resolved or reported', () => {
  const word = fc.constantFrom(...'int T item const & && * ( ) < > , ... :: [ ] = 1 " # box decltype'.split(' '));
  const list = fc.array(word, { maxLength: 8 }).map((words) => words.join(' '));
  fc.assert(
    fc.property(fc.constantFrom('put(%)', 'box<%>::get()', 'box<%>'), list, (form, written) => {
      const { linked, warnings } = meant(`See \\ref ${form.replace('%', () => written)}`);
      expect(linked.length + warnings.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['/** \\code a(); /* b */ \\endcode c */ d', '/** \\code a(); /* b */ \\endcode c */'],
  ['/**\n * ```\n * /* b */\n * ```\n */ d', '/**\n * ```\n * /* b */\n * ```\n */'],
  ['/** \\code ls src/*.c \\endcode c */ d', '/** \\code ls src/*.c \\endcode c */'],
  ['/** \\code unclosed */ d', '/** \\code unclosed */'],
  ['/** a /* b */ c */', '/** a /* b */'],
])('the comment of the .dox file %j ends where its code allows', (text, comment) =>
  expect([...commentsIn(text)]).toEqual([{ comment, index: 0 }]),
);

test('the comments of any .dox file are parts of it, in order', () => {
  const piece = fc.constantFrom('/*', '/**', '*/', '///', '//', '\n', '\\code', '\\endcode', '```', ' a ');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const text = pieces.join('');
      let end = 0;
      for (const { comment, index } of commentsIn(text)) {
        expect(index).toBeGreaterThanOrEqual(end);
        expect(text.slice(index, (end = index + comment.length))).toBe(comment);
      }
    }),
    { seed: 1 },
  );
});

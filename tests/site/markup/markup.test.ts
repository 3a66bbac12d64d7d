import { describe, expect, it } from 'vitest';
import { colourCpp } from '../../../src/site/markup/colour.ts';
import { cppreferenceUrl } from '../../../src/site/markup/cppreference.ts';
import { pagesOf } from '../../support/site.ts';

describe('colouring C++', () => {
  it.each([
    ["return 1'000 < x;", "<i class=k>return</i> <i class=n>1'000</i> &lt; x;"],
    ['"// no" // "yes"', '<i class=s>&quot;// no&quot;</i> <i class=c>// &quot;yes&quot;</i>'],
    ['R"x(a)" if)x"', '<i class=s>R&quot;x(a)&quot; if)x&quot;</i>'],
    ['/* a\nb', '<i class=c>/* a</i>\n<i class=c>b</i>'],
    ['#include <a/b>', '<i class=d>#include </i><i class=s>&lt;a/b&gt;</i>'],
    ['constructor integer', 'constructor integer'],
  ])('%j', (code, html) => expect(colourCpp(code).source).toBe(html));
});

describe('links to cppreference', () => {
  it.each([
    ['std::string', 'string/basic_string'],
    ['std::size_t', 'types/size_t'],
    ['std::remove_const_t', 'types/remove_cv'],
    ['std::is_nothrow_move_constructible_v', 'types/is_move_constructible'],
    ['std::vector::iterator', 'container/vector'],
    ['std::forward_iterator_tag', 'iterator/iterator_tags'],
    ['std::ranges::forward_range', 'ranges/forward_range'],
    ['std::ranges::sort', 'algorithm/ranges/sort'],
    ['std::chrono::seconds', 'chrono/duration'],
  ])('%s', (name, page) => expect(cppreferenceUrl(name)).toBe(`https://en.cppreference.com/w/cpp/${page}`));

  it.each(['std::no_such_name', 'boost::vector', 'std::ranges::vector', 'std::'])('guesses none for %s', (name) => {
    expect(cppreferenceUrl(name)).toBeUndefined();
  });
});

describe('prose', () => {
  const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

  it('colours the fences of a guide with Shiki, and links the names in them', async () => {
    const { page } = await pagesOf({
      'lib.hpp': 'namespace n { void deep_copy(); struct list {}; }',
      'use.md': `# Use\n${fence('cpp', 'template <class T> void go() { n::deep_copy(); x.deep_copy(); int list; std::swap(a, b); } // n::list')}${fence('yaml', 'key: "text"')}${fence('unknown', '<b>')}`,
    });
    const [cpp, yaml, unknown] = page('guides/use.html').all('pre');
    expect([cpp!.texts('.p'), cpp!.texts('.f')[0]]).toEqual([['T'], 'go']);
    expect(cpp!.links).toEqual({
      'n::deep_copy': '../api/n/deep_copy.html',
      'std::swap': 'https://en.cppreference.com/w/cpp/utility/swap',
    });
    expect(yaml!.texts('.s')).toEqual(['"text"']);
    expect([unknown!.text, unknown!.all('b')]).toEqual(['<b>', []]);
  });

  it("links a plain word in a comment's example only where it is used as a name in scope", async () => {
    const { page } = await pagesOf(
      'namespace n { void map(); void fold();\n/// Does.\n/// \\code\n/// map(fold);\n/// \\endcode\nvoid f(); }',
    );
    expect(page('n::f').one('.tp-code').links).toEqual({ map: 'map.html' });
  });

  it('does not link a name that the example defines itself', async () => {
    const { page } = await pagesOf(
      'void to_text(); void to_size();\n/// Does.\n/// \\code\n/// auto to_text = to_size;\n/// \\endcode\nvoid f();',
    );
    expect(page('f').one('.tp-code').links).toEqual({ to_size: 'to_size.html' });
  });

  it('writes a formula as MathML, and one that cannot be read as its text', async () => {
    const page = (await pagesOf('/// Gives \\f$x^2\\f$ or \\f$\\nosuch{<}\\f$.\nvoid f();')).page('f');
    expect(page.one('msup').text).toBe('x2');
    expect(page.one('.tp-tex').text).toBe('\\nosuch{<}');
  });

  it("keeps a heading from taking a member's anchor", async () => {
    const { page } = await pagesOf(
      '/// A box.\n///\n/// \\section value The value\n/// Text.\nstruct box { int value; };',
    );
    expect(page('box').texts('#value')).toEqual([expect.stringContaining('int value;')]);
    expect(page('box').one('#value-2').text).toBe('The value');
  });

  it('keeps a brief that reads as a web address inside its attribute', async () => {
    const { page } = await pagesOf('/// https://example.org/?a&b="c"\nvoid f();');
    const description = page('f')
      .all('meta')
      .find((meta) => meta.attribute('name') === 'description');
    expect(description!.attribute('content')).toBe('https://example.org/?a&b="c"');
  });

  it("keeps the library's text from becoming markup", async () => {
    const markup = '<img src=x onerror=go()>';
    const { pages } = await pagesOf(
      `/// https://example.org/?a&\`"${markup}\` shows \`${markup}\`.\n[[deprecated("${markup}")]] void f(const char* s = "${markup}");\n#define M ${markup}`,
    );
    for (const html of pages.values()) expect(html).not.toContain('<img');
  });
});

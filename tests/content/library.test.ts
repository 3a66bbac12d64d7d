import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findCompiler } from '../../src/compiler/find-compiler.ts';
import { buildAndRun } from '../../src/compiler/run-compiler.ts';
import { PROJECT_ROOT } from '../support/command.ts';
import { COMPILERS } from '../support/examples.ts';

/** What the chapters do not reach. */
const source = `#include <typelist/typelist.hpp>
using namespace typelist;
static_assert(std::is_same_v<append_t<make_list_t<int>, char>, make_list_t<int, char>>);
static_assert(length_v<make_list_t<>> == 0 && length_v<make_list_t<empty, void>> == 2);
static_assert(std::is_same_v<front_t<list<void, int>>, void>);
static_assert(std::is_same_v<filter_t<list<>, std::is_integral>, list<>>);
static_assert(product_t<list<int>, list<>>::size == 0);
static_assert(get<1>(record<>{} << 7 << 'c') == 7);
static_assert(type_name<const int>() == "const int");

struct pool {
  static std::size_t round_up(std::size_t bytes) { return (bytes + 7) / 8 * 8; }
  std::size_t capacity() const { return 8; }
};

int main() {
  counting_sink sink;
  for_each(make_list_t<int, void>{}, [&](auto) { write_line(sink, "ab"); });
  budget<pool> used{pool{}};
  used.add(1);
  const bool oneFits = used.fits();
  used.add(1);
  return sink.count == 6 && oneFits && !used.fits() ? 0 : 1;
}`;

test.each(COMPILERS)('the bundled library works, with no warning from %s', async (command) => {
  const compiler = await findCompiler({ compiler: { command, flags: [], timeoutSeconds: 200 } });
  const flags = ['-std=c++20', '-Wall', '-Wextra', '-pedantic', `-I${join(PROJECT_ROOT, 'content/include')}`];
  const { build, runs } = await buildAndRun(compiler, { source, flags, timeoutSeconds: 200 }, [[]]);
  expect([build.stderr, runs[0]?.status]).toEqual(['', 0]);
});

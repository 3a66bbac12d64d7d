import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { merged, readAt } from '../cpp/support.ts';

const LIBSTDCXX = `/usr/include/c++/${readdirSync('/usr/include/c++').sort().at(-1)}`;

it.each([
  [LIBSTDCXX, 'std::vector::push_back', 'std::ranges::filter_view'],
  ['/usr/include/boost/container', 'boost::container::flat_map::emplace', 'boost::container::small_vector'],
  ['/usr/include/boost/graph', 'boost::adjacency_list', 'boost::dijkstra_shortest_paths'],
  ['/usr/include/boost/histogram', 'boost::histogram::axis::regular::index', 'boost::histogram::make_histogram'],
  ['/usr/include/boost/hof', 'boost::hof::compose', 'boost::hof::pipable_adaptor'],
  ['/usr/include/boost/mpl', 'boost::mpl::vector', 'boost::mpl::fold::type'],
  ['/usr/include/boost/multiprecision', 'boost::multiprecision::number::swap', 'boost::multiprecision::cpp_int'],
  ['/usr/include/boost/optional', 'boost::optional::value_or', 'boost::make_optional'],
  ['/usr/include/boost/units', 'boost::units::quantity::value', 'boost::units::si::meter'],
  ['/usr/include/boost/variant2', 'boost::variant2::variant::emplace', 'boost::variant2::visit'],
  ['/usr/include/boost/yap', 'boost::yap::expression', 'boost::yap::transform'],
])('parses all of %s', (folder, ...known) => {
  const { entities, diagnostics } = merged(readAt([folder]));
  const names = new Set(entities.map(({ symbol }) => symbol.qualifiedName));
  expect(known.filter((name) => !names.has(name))).toEqual([]);
  expect(diagnostics.filter(({ name }) => name === 'unparsed-declaration')).toEqual([]);
});

it('parses Boost.JSON, whose documentation macro hides its namespace macros and one opening of the namespace', () => {
  const { entities, diagnostics } = merged(readAt(['/usr/include/boost/json']));
  expect(entities.map(({ symbol }) => symbol.qualifiedName)).toContain('boost::json::value::as_object');
  expect(diagnostics.filter(({ name }) => name === 'unparsed-declaration')).toMatchObject([
    { file: 'boost/json/basic_parser_impl.hpp', message: "this '}' closes nothing" },
  ]);
});

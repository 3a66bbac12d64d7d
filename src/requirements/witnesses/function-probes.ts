// Probes for what a template calls: callables, comparators, hashers, generators and allocators.
import type { Probe } from './probe.ts';
import { addCopyAndMove } from './value-probes.ts';

/** It takes any arguments, and the compiler tells which it was given. */
export function addCallAbilities(probe: Probe, result: string, shownResult: string): void {
  addCopyAndMove(probe);
  const line = (type: string): string => `template <class... Any> ${type} operator()(Any&&...) const;`;
  const call = probe.add('Callable', [], { basic: true });
  call.need.call = { arguments: [] };
  const gives =
    result === 'void' ? undefined : probe.add('Callable with a result', [], { implies: [call], basic: true });
  probe.line(line('void'), { ability: call, unless: gives });
  if (gives) {
    gives.need = { ...call.need, call: { arguments: [], result: shownResult } };
    probe.line(line(result), { ability: gives });
  }
  const nested = (name: string, type: string): void => {
    const test = `using nested = typename $::${name};`;
    probe.add(`typename ${probe.role.parameter}::${name}`, [`using ${name} = ${type};`], { test });
  };
  nested('is_transparent', 'void');
  nested('result_type', result);
}

export function addGeneratorAbilities(probe: Probe): void {
  addCopyAndMove(probe);
  const lines = [
    'using result_type = unsigned;',
    'static constexpr unsigned min() { return 0; }',
    'static constexpr unsigned max() { return ~0u; }',
    'unsigned operator()();',
  ];
  const test = '(void)typename $::result_type(make<$&>()() + $::min() + $::max());';
  probe.add('UniformRandomBitGenerator', lines, { basic: true, unseen: true, test });
}

/** The probe is a template of the type to allocate, so that it can be rebound. */
export function addAllocatorAbilities(probe: Probe): void {
  probe.type.head = 'template <class Value> ';
  const compares = (sign: string): string => `template <class Any> bool operator${sign}(const $<Any>&) const;`;
  const lines = [
    'using value_type = Value;',
    '$(const $&) noexcept;',
    '$& operator=(const $&) noexcept;',
    'template <class Any> $(const $<Any>&) noexcept;',
    'Value* allocate(std::size_t);',
    'void deallocate(Value*, std::size_t);',
    ...['==', '!='].map(compares),
  ];
  const test = 'make<$&>().deallocate(make<$&>().allocate(1), 1);';
  probe.add('Allocator', lines, { basic: true, unseen: true, test });
  probe.add('DefaultConstructible', ['$();'], { basic: true, test: '(void)$();' });
}

/** What code from before `std::allocator_traits` asks of an allocator itself. */
export function addOldAllocatorAbilities(probe: Probe): void {
  const { parameter } = probe.role;
  const types = {
    pointer: 'Value*',
    const_pointer: 'const Value*',
    reference: 'Value&',
    const_reference: 'const Value&',
    size_type: 'std::size_t',
    difference_type: 'std::ptrdiff_t',
  };
  for (const [name, type] of Object.entries(types)) {
    const test = `using nested = typename $::${name};`;
    probe.add(`typename ${parameter}::${name}`, [`using ${name} = ${type};`], { unseen: true, test });
  }
  probe.add(`${parameter}::rebind<U>::other`, ['template <class Any> struct rebind { using other = $<Any>; };'], {
    unseen: true,
    test: 'using nested = typename $::template rebind<int>::other;',
  });
  probe.add('a.max_size()', ['std::size_t max_size() const;'], { test: '(void)make<$&>().max_size();' });
  // A declaration would hide what constructing an element needs of it.
  const construct = 'template <class Any, class... From> void construct(Any* place, From&&... from)';
  probe.add('a.construct(p, args...)', [`${construct} { (void)Any(static_cast<From&&>(from)...); }`], { unseen: true });
  probe.add('a.destroy(p)', ['template <class Any> void destroy(Any*);']);
}

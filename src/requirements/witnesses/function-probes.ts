// Probes for what a template calls: callables, comparators, hashers and allocators.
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

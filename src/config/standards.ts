import type { Standard } from './options.ts';

export const STANDARDS = ['c++98', 'c++11', 'c++14', 'c++17', 'c++20', 'c++23'] as const satisfies Standard[];

const OTHER_NAMES: Record<string, string> = { '03': '98', '0x': '11', '1y': '14', '1z': '17', '2a': '20', '2b': '23' };

/** Takes a standard as compilers and CMake spell it: `c++17`, `gnu++2a`, `20`. */
export function standardNamed(name: string): Standard | undefined {
  const year = name.toLowerCase().replace(/^(c|gnu)\+\+/, '');
  return STANDARDS.find((standard) => standard === `c++${OTHER_NAMES[year] ?? year}`);
}

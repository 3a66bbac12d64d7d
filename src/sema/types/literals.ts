import type { Context } from './context.ts';
import type { Term } from './terms.ts';

const NUMBER = /^(0[xX][\da-fA-F']+|0[bB][01']+|[\d.][\d.']*(?:[eE][-+]?\d+)?)([uUlLfF]*)$/;

/** A literal with a suffix of the user's, or of wide characters, has a type that is not known. */
export function literalType({ terms }: Context, text: string): Term {
  if (/^\d+$/.test(text)) return terms.int;
  if (text === 'true' || text === 'false') return terms.bool;
  if (text === 'nullptr') return terms.outside('std::nullptr_t');
  if (text === 'throw') return terms.void;
  if (text.startsWith("'")) return terms.outside('char');
  if (/^R?".*"$/s.test(text)) return terms.wrap('pointer', terms.wrap('const', terms.outside('char')));
  const [, digits, suffix = ''] = NUMBER.exec(text) ?? [];
  if (!digits) return terms.unknown();
  if (/^[^x]*[.e][^x]*$/i.test(digits))
    return terms.outside(/f/i.test(suffix) ? 'float' : /l/i.test(suffix) ? 'long double' : 'double');
  const longs = suffix.match(/l/gi)?.map(() => 'long') ?? [];
  return terms.outside([...(/u/i.test(suffix) ? ['unsigned'] : []), ...longs].join(' ') || 'int');
}

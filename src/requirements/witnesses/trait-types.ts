// The types for which a library specializes one of its traits, as arguments for a parameter that the trait is asked about.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { Written } from './choice.ts';
import { Speller } from './speller.ts';
import { requiredInStd } from './standard-templates.ts';
import { headersOf, subjectOf, wordsOf } from './subject.ts';

const MOST_TYPES = 4;
/** These tell most of their elements, or are what a reader knows best. */
const FAMILIAR = [/^std::vector</, /^std::array</, /^@ ?\*$/, /^std::basic_string</];

/** A class that users are meant to specialize. Those of the standard's roles have probes. */
export const isOpenTrait = ({ kind, name, hidden, specializations, declaration }: Entity): boolean =>
  kind === 'class' &&
  !hidden &&
  !!specializations?.length &&
  (/trait/i.test(name) ? !/^(iterator|allocator|pointer|char)_traits$/.test(name) : !declaration.members);

/** `std::vector<@>` for `traits<std::vector<T, Allocator>>`. The plainest come first. */
export function typesKnownTo(library: Library, trait: Entity): Written[] {
  const all = (trait.specializations ?? []).flatMap((one): Written[] => {
    const text = one.declaration.members && patternOf(library, one);
    const headers = headersOf(library, [one]);
    return text ? [{ kind: 'written', text, headers, trait: trait.symbol.qualifiedName }] : [];
  });
  const rankOf = ({ text }: Written): number => FAMILIAR.findIndex((form) => form.test(text)) >>> 0;
  all.sort((one, other) => rankOf(one) - rankOf(other) || one.text.length - other.text.length);
  return [...new Map(all.map((one) => [one.text, one])).values()].slice(0, MOST_TYPES);
}

/** Undefined where the first argument is any type, or needs a template. */
function patternOf(library: Library, specialization: Entity): string | undefined {
  const subject = subjectOf(library, specialization);
  const [pattern] = specialization.declaration.templateArguments ?? [];
  if (!pattern || subject.parameters.some(({ kind }) => kind === 'template')) return undefined;
  const text = withoutStandardDefaults(library, pattern, (span) => new Speller(subject).spell(span, specialization));
  const given = new Map(subject.parameters.map(({ name, kind }) => [name, kind === 'type' ? '@' : '2']));
  const filled = text.replace(/(?<![\w:])\w+/g, (word) => given.get(word) ?? word).trim();
  return /^(const |volatile )*@( ?(const|volatile|&))*$/.test(filled) ? undefined : filled;
}

/** No element will do for the allocator of a container. */
function withoutStandardDefaults(library: Library, pattern: Span, spell: (span: Span) => string): string {
  const [scope, , name = '', opener] = wordsOf(library, pattern);
  const brackets = bracketsOf(library.unit);
  const open = pattern.start + 3;
  if (scope !== 'std' || opener !== '<' || brackets.closer(open) !== pattern.end - 1) return spell(pattern);
  const given = brackets.split(brackets.inside(open)).slice(0, requiredInStd(name));
  return `std::${name}<${given.map(spell).join(', ')}>`;
}

import type { Span } from '../../cpp/unit.ts';
import { Spacing } from '../text.ts';
import type { Context } from './context.ts';
import { inner, SLOT, type Term } from './terms.ts';

const LONGEST_PHRASE = 60;

/** Code as written, with what its type names are bound to in their place, so that it reads right in any caller. */
export function phraseOf(context: Context, span: Span): Term {
  const { text } = context.unit.tokens;
  const end = Math.min(span.end, span.start + LONGEST_PHRASE);
  const spacing = new Spacing(context.unit, span);
  const parts: Term[] = [];
  let words = '';
  for (let at = span.start; at < end; at++) {
    const word = text[at] ?? '';
    const binding = text[at - 1] === '::' || text[at - 1] === '.' ? undefined : context.names.get(word);
    const type = binding?.is === 'type' && !(binding.type.kind === 'unknown') ? binding.type : undefined;
    if (type) parts.push(type.kind === 'pack' && type.parts.length === 1 ? inner(type) : type);
    words += spacing.before(at) + (type ? SLOT : word);
  }
  if (words === SLOT && parts[0]) return parts[0];
  return context.terms.phrase(end < span.end ? `${words}…` : words, parts);
}

/** A condition that can stand beside `&&`. */
export function conjunct(context: Context, condition: Term): Term {
  return /\|\||\?| or /.test(condition.name) ? context.terms.phrase(`(${SLOT})`, [condition]) : condition;
}

export function negated(context: Context, condition: Term): Term {
  const { kind, name, parts } = condition;
  let outside = name;
  for (let last = ''; last !== outside;) [last, outside] = [outside, outside.replace(/<[^<>]*>|\([^()]*\)/g, '')];
  if (kind !== 'phrase') return context.terms.phrase(`!${SLOT}`, [condition]);
  if (/[ =<>]/.test(outside)) return context.terms.phrase(`!(${name})`, parts);
  return context.terms.phrase(name.startsWith('!') ? name.slice(1) : `!${name}`, parts);
}

import type { Comment, NamedProse, Prose } from '../../model/comment.ts';
import { takeFirstSentence } from '../brief.ts';
import { definitionList } from '../constructs.ts';
import type { Description, RstDocument } from './document.ts';

export interface SymbolDescription extends Omit<Description, 'blocks'> {
  comment: Comment;
}

const NAMED: [RegExp, 'parameters' | 'templateParameters' | 'throws' | 'returnValues', string][] = [
  [/^(?:param|parameter|arg|argument) /, 'parameters', 'Parameter'],
  [/^(?:tparam|template parameter) /, 'templateParameters', 'Template parameter'],
  [/^(?:throws?|exception|raises?) /, 'throws', 'Throws'],
  [/^retvals? /, 'returnValues', 'Return value'],
];
const RETURNS = /^returns?$/i;

/** The name in `:param int size:` is its last word. */
function namedField(written: string) {
  const [pattern, field, title] = NAMED.find(([pattern]) => pattern.test(written)) ?? [];
  const name = written.replace(pattern ?? '', '').replace(/^.*[ *&](?=\w)/, '');
  return field && { field, title, name };
}

/** How a field's name reads in a guide, when it is one of those that describe a symbol. */
export function fieldTitle(written: string): Prose[] | undefined {
  const named = namedField(written);
  if (named) return [`${named.title} `, { type: 'element', tag: 'code', children: [named.name] }];
  return RETURNS.test(written) ? ['Returns'] : undefined;
}

/** A description as the comment that the symbol could have had. */
export function withComment({ blocks, ...description }: Description, document: RstDocument): SymbolDescription {
  const comment: Comment = { place: description.place, brief: [], details: [] };
  const takeField = ({ name, text }: NamedProse): boolean => {
    const named = namedField(name);
    if (named) (comment[named.field] ??= []).push({ name: named.name, text: document.resolve(text) });
    else if (RETURNS.test(name)) comment.returns = document.resolve(text);
    return named !== undefined || RETURNS.test(name);
  };
  const text = blocks.flatMap((block) => {
    const others = document.fields.get(block)?.filter((field) => !takeField(field));
    if (!others) return [block];
    return others.length > 0 ? [definitionList(others.map(({ name, text }) => ({ term: [name], blocks: text })))] : [];
  });
  const { sentence, rest } = takeFirstSentence(document.resolve(text));
  return { ...description, comment: { ...comment, brief: sentence, details: rest } };
}

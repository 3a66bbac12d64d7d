import { plainText, type Code } from '../../model/code.ts';
import type { ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import { plainProse } from '../../model/prose.ts';
import type { Text } from '../../pages/blocks.ts';
import { answersOf, assumptionsOf, type Question } from '../../pages/concepts/answer.ts';
import type { Clause } from '../../pages/concepts/clause.ts';
import { EVIDENCE } from '../../pages/concepts/models.ts';
import type { Links } from './links.ts';
import { markdownOf } from './prose.ts';
import { blocks, code, escaped, labelled, link, list, table } from './syntax.ts';

const codeOf = (parts: Code) => code(plainText(parts));

/** A line for each parameter, and then the rows that were read. */
export function markdownOfNeeds(question: Question, links: Links): string {
  const clause = ({ words, mark }: Clause): string =>
    `${words.map((one) => markdownOfWord(one, links)).join('')} (${mark})`;
  const lines = answersOf(question).map(({ parameter, line, more }) =>
    [`${parameter ? code(parameter) : 'Also'}: ${line.map(clause).join('; ')}`, list(more.map(clause))]
      .join('\n')
      .trim(),
  );
  const rows = (question.requirements?.rows ?? []).map(({ parameter, expression, result, condition, onlyFor }) => [
    code(parameter),
    code(expression),
    escaped(result ?? ''),
    [condition && `if ${code(condition)}`, onlyFor && `for ${onlyFor.map(code).join(', ')}`].filter(Boolean).join('; '),
  ]);
  const assumed = assumptionsOf(question.needs)
    .map((word) => markdownOfWord(word, links))
    .join('');
  const evidence = table([['Parameter', 'Must provide', 'Result', 'Only'], ...rows]);
  return blocks([
    labelled('What your type must provide', list(lines)),
    lines.length > 0 && assumed !== '' && `Proved${assumed}.`,
    rows.length > 0 && blocks(['<details><summary>Its uses in the code</summary>', evidence, '</details>']),
  ]);
}

function markdownOfWord(word: Text[number], links: Links): string {
  if (typeof word === 'string') return escaped(word);
  if (word.type === 'link' && word.target)
    return link(escaped(plainProse(word.children)), links.toTarget(word.target) ?? '');
  return word.type === 'cpp' ? codeOf(word.code) : '';
}

export function markdownOfConcept(concept: ConceptPage, links: Links): string {
  const named = ({ code: name, concept: id }: ConceptReference) => {
    const url = id && links.toTarget({ kind: 'concept', id });
    return url ? link(codeOf(name), url) : codeOf(name);
  };
  const required = (requirement: ConceptRequirement): string => {
    const { code: expression, result, noexcept, from, inferred, note, alternatives, neededBy } = requirement;
    if (alternatives) return `One of:\n${list(alternatives.map((all) => all.map(required).join(', and ')))}`;
    const remarks = [
      noexcept && 'noexcept',
      from && `from ${named(from)}`,
      inferred && 'inferred',
      neededBy && `for ${neededBy.length} of ${concept.constrains.length}`,
    ]
      .filter(Boolean)
      .join(', ');
    return [
      codeOf(expression),
      result && ` → ${codeOf(result)}`,
      remarks && ` (${remarks})`,
      note && `: ${escaped(note)}`,
    ].join('');
  };
  const given = concept.variables.length > 0 && `Given ${concept.variables.map(codeOf).join(', ')}:`;
  return blocks([
    markdownOf(concept.description, links),
    labelled(
      'What can I pass?',
      list(concept.models.map(({ type, evidence }) => `${codeOf(type)}: ${EVIDENCE[evidence]}`)),
    ),
    labelled('Refines', list(concept.refines.map(named))),
    concept.requirements.length > 0 &&
      labelled('Your type must provide', blocks([given, list(concept.requirements.map(required))])),
  ]);
}

import { plainText, type Code } from '../../model/code.ts';
import type { ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import type { InferredRequirements } from '../../model/requirements.ts';
import type { Links } from './links.ts';
import { markdownOf } from './prose.ts';
import { blocks, code, escaped, labelled, link, list, table } from './syntax.ts';

const codeOf = (parts: Code) => code(plainText(parts));

export function markdownOfInferred({ rows, gaps }: InferredRequirements): string {
  const body = rows.map(({ parameter, expression, result, condition, onlyFor }) => [
    code(parameter),
    code(expression),
    escaped(result ?? ''),
    [condition && `if ${code(condition)}`, onlyFor && `for ${onlyFor.map(code).join(', ')}`].filter(Boolean).join('; '),
  ]);
  return blocks([
    rows.length > 0 &&
      labelled(
        'Requirements, inferred from the code',
        table([['Parameter', 'Must provide', 'Result', 'Only'], ...body]),
      ),
    labelled('May need more', list(gaps.map(({ parameter, reason }) => `${code(parameter)}: ${escaped(reason)}`))),
  ]);
}

export function markdownOfConcept(concept: ConceptPage, links: Links): string {
  const named = ({ code: name, concept: id }: ConceptReference) => {
    const url = id && links.toTarget({ kind: 'concept', id });
    return url ? link(codeOf(name), url) : codeOf(name);
  };
  const required = (requirement: ConceptRequirement): string => {
    const { code: expression, result, noexcept, from, inferred, note, alternatives } = requirement;
    if (alternatives) return `One of:\n${list(alternatives.map((all) => all.map(required).join(', and ')))}`;
    const remarks = [noexcept && 'noexcept', from && `from ${named(from)}`, inferred && 'inferred']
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
    labelled('Refines', list(concept.refines.map(named))),
    concept.requirements.length > 0 &&
      labelled('Your type must provide', blocks([given, list(concept.requirements.map(required))])),
    labelled('Models', list(concept.models.map(({ type }) => codeOf(type)))),
  ]);
}

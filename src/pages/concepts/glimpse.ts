import { argumentsOf } from '../../model/code-layout.ts';
import { plainText, type Code } from '../../model/code.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Text } from '../blocks.ts';
import { cpp, joined } from '../compose.ts';
import type { SiteIndex } from '../site-index.ts';

const MOST_GLIMPSED = 3;
const LONGEST_GLIMPSED = 28;

/** What the concept or trait in a constraint asks, in a few words. */
export function glimpseOf(index: SiteIndex, condition: Code): Text {
  const named = namedBy(index, condition);
  const concept = named && index.conceptDefinedBy(named.id);
  const brief = named?.brief || concept?.brief || '';
  // "The sortable concept" says nothing that the name does not.
  const isEmpty = named && /^(?:the\s+)?(?:concept)?\W*$/i.test(brief.replace(named.name, '').trim());
  const parts = [brief && !isEmpty ? [brief] : [], named && concept ? glimpse(named, concept, condition) : []];
  return joined(
    parts.filter(({ length }) => length),
    ' ',
  );
}

/** What the condition starts with, unless it is negated or only one of several choices. */
function namedBy(index: SiteIndex, condition: Code): ApiSymbol | undefined {
  const written = plainText(condition);
  if (written.includes(' || ')) return undefined;
  const head = /^[\w:]+/.exec(written)?.[0].split('::').at(-1);
  const part = condition.find(
    (candidate) => typeof candidate !== 'string' && candidate.text.split('::').at(-1) === head,
  );
  return typeof part === 'object' ? index.symbol(part.id) : undefined;
}

/** The concept's first operations, with the template's arguments in place of the concept's parameters. */
function glimpse(symbol: ApiSymbol, concept: ConceptPage, condition: Code): Text {
  const given = argumentsOf(condition);
  const parameters = symbol.parts.templateParameters ?? [];
  const byName = new Map(parameters.map(({ name, pack }, position) => [name, pack ? undefined : given[position]]));
  const substituted = (code: Code) =>
    code.flatMap(
      (part) => (typeof part !== 'string' && part.role === 'template-parameter' && byName.get(part.text)) || [part],
    );
  const operations = concept.requirements
    .filter(({ kind }) => kind === 'expression' || kind === 'type' || kind === 'function')
    .map(({ code }) => substituted(code))
    .filter((code) => plainText(code).length <= LONGEST_GLIMPSED)
    .slice(0, MOST_GLIMPSED);
  const rest = concept.requirements.length - operations.length;
  if (!operations.length) return rest ? [counted(rest, 'requirement')] : [];
  return ['It needs ', ...joined(operations.map((code) => [cpp(code)])), rest ? ` and ${rest} more` : ''];
}

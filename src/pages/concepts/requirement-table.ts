import { wrapCode } from '../../model/code-layout.ts';
import { plainText, type Code } from '../../model/code.ts';
import type { ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import { element } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { Block, Row, Section, Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { aside, badge, cpp, folded, joined, link, section, someOf, table } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { briefOf, isListed, linkTo } from '../symbols/names.ts';
import { lineLink } from './evidence.ts';
import { withParameters } from './need-words.ts';
import { archetypeBlocks } from './needs.ts';

const COLUMNS = ['Requirement', 'Result', 'Note', 'Needed by', 'Source'];
/** The columns of code that a requirement has, alone in its row and beside other cells. */
const WIDE = 76;
const NARROW = 44;
const MOST_OPEN_ROWS = 3;

export function requirementSections(context: PageContext, concept: ConceptPage): Section[] {
  const given = concept.variables.length ? ['Given ', ...joined(concept.variables.map((code) => [cpp(code)]))] : [];
  const panel = (rows: Row[], footer: Block[]): Block[] =>
    rows.length || footer.length
      ? [
          {
            type: 'needs',
            head: rows.length ? given : [],
            needs: [],
            body: table('requirements', COLUMNS, rows),
            footer,
          },
        ]
      : [];
  const rowsOf = (requirements: ConceptRequirement[]) =>
    requirements.map((requirement) => rowOf(context, concept, requirement));

  if (concept.form === 'synthesized') {
    const { requirements } = concept;
    const [ofAll, core] = [requirements.filter(({ neededBy }) => !neededBy), requirements.filter(({ core }) => core)];
    const rest = requirements.filter(({ neededBy, core }) => neededBy && !core);
    const others = table('requirements', COLUMNS, rowsOf(rest));
    return [
      ...section('What all of them need', panel(rowsOf(ofAll), [])),
      ...section('What they need most often', panel(rowsOf(core), [])),
      ...section(
        'What some of them need',
        folded([counted(rest.length, 'need')], others, rest.length <= MOST_OPEN_ROWS),
      ),
    ];
  }

  const byOrigin = groupBy(concept.requirements, ({ from }) => plainText(from?.code));
  const stated = new Set(concept.requirements.map(({ code }) => plainText(code)));
  // A refined concept without rows of its own, such as a standard one, is itself the requirement.
  const unlisted = concept.refines.filter(({ code }) => !byOrigin.has(plainText(code)) && !stated.has(plainText(code)));
  const rows: Row[] = [
    ...unlisted.map((refined) => ({ cells: [referenceText(context, refined), [], [], [], []] })),
    ...rowsOf(byOrigin.get('') ?? []),
  ];
  for (const inherited of byOrigin.values()) {
    const { from } = inherited[0];
    if (!from) continue;
    rowsOf(inherited).forEach((row, position) =>
      rows.push(position ? row : { ...row, heading: ['From ', ...referenceText(context, from)] }),
    );
  }
  const symbol = context.index.symbol(concept.symbol);
  return section('What your type must provide', panel(rows, archetypeBlocks(symbol?.requirements)));
}

export function referenceText({ index }: PageContext, { code, concept }: ConceptReference): Text {
  const page = index.concept(concept);
  const isLinked = code.some((part) => typeof part !== 'string' && (part.id ?? part.external) !== undefined);
  return [page && !isLinked ? link({ text: plainText(code), url: page.url, isCode: true }) : cpp(code)];
}

function rowOf(context: PageContext, concept: ConceptPage, requirement: ConceptRequirement): Row {
  const { inferred, result, note: comment, neededBy } = requirement;
  const code = inferred
    ? requirement.code.flatMap((part) =>
        typeof part === 'string' ? withParameters(part, new Set(concept.parameterNames)) : [part],
      )
    : requirement.code;
  return {
    cells: [
      [
        ...requirementText(context, { ...requirement, code }, result || comment || neededBy ? NARROW : WIDE),
        ...aside(usersText(context, neededBy)),
      ],
      resultText(requirement),
      noteOf(context, requirement),
      neededBy ? [`${neededBy.length}\u00a0of\u00a0${concept.constrains.length}`] : [],
      [
        ...lineLink(context, requirement),
        ...(inferred && concept.form !== 'synthesized' ? [' ', badge('inferred')] : []),
      ],
    ],
  };
}

/** Names that have pages come first; a member is named with its class. */
function usersText({ index }: PageContext, ids: string[] = []): Text {
  const users = ids.flatMap((id) => index.symbol(id) ?? []);
  const nameOf = (user: ApiSymbol) =>
    isListed(index, user) || user.primary ? user.name : `${index.symbol(user.parent)?.name}::${user.name}`;
  const named = [...groupBy(users, nameOf)].sort(
    ([left], [right]) => Number(left.includes('::')) - Number(right.includes('::')),
  );
  return named.length ? ['for ', ...someOf(named.map(([name, [user]]) => [link(linkTo(user, name))]))] : [];
}

function resultText({ result, noexcept, inferred }: ConceptRequirement): Text {
  // An inferred result is in words: `convertible to double`.
  const shown = (code: Code) => (inferred ? plainText(code) : cpp(code));
  return [...(result ? [shown(result)] : []), ...(noexcept ? [' ', badge('noexcept', 'ok')] : [])];
}

/** The comment beside it, which is plain text but for its backticks; for a function, else, that function's brief. */
function noteOf({ index }: PageContext, { kind, code, note: text }: ConceptRequirement): Text {
  const named = kind === 'function' && !text ? code.findLast((part) => typeof part !== 'string') : undefined;
  const symbol = index.symbol(named?.id);
  if (symbol) return briefOf(index, symbol);
  return text?.split(/`([^`]+)`/).map((piece, position) => (position % 2 ? element('code', [piece]) : piece)) ?? [];
}

function requirementText(context: PageContext, { code, alternatives }: ConceptRequirement, width: number): Text {
  if (!alternatives) return [{ type: 'cpp', code: wrapCode(code, width), block: true }];
  const choices = alternatives.map((choice) =>
    choice.flatMap((requirement): Text => [
      ...requirementText(context, requirement, width),
      ...aside([...(requirement.result ? ['gives '] : []), ...resultText(requirement)]),
      ...aside(noteOf(context, requirement)),
    ]),
  );
  return [{ type: 'choice', choices }];
}

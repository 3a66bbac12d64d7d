// Where the declarations and comments of a page's own symbols go.
import { FIXED_PAGES } from '../../model/address.ts';
import type { Comment, Prose } from '../../model/comment.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, IncludeLine, Section } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { fields, section, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { contractFields, deprecation, seeAlso, templateParameterTable } from './comment-blocks.ts';
import { commentKey, declarationOf, numbersOf, type Overload } from './declarations.ts';
import { describeOverloads, overloadEntries } from './entries.ts';

/** With more overloads than this, each comment stands by its declarations and not under a list of all. */
const MOST_IN_SYNOPSIS = 8;
const MOST_INCLUDES = 4;
const MOST_LEADING_BLOCKS = 4;

interface Description {
  synopsis: Block[];
  lead: Block[];
  parameters: Section[];
  details: Section[];
  seeAlso: Section[];
}

export function includesOf({ index }: PageContext, symbols: ApiSymbol[]): IncludeLine[] {
  const byText = groupBy(symbols, ({ module, include, file }) => module ?? include ?? file);
  return [...byText].slice(0, MOST_INCLUDES).map(([text, [{ module, include, file }]]) => ({
    text,
    url: index.header(include ?? file)?.url ?? FIXED_PAGES.headers,
    isModule: module !== undefined,
  }));
}

export function describe(context: PageContext, overloads: Overload[], brief: Prose[] | undefined): Description {
  const includes = includesOf(
    context,
    overloads.map(({ symbol }) => symbol),
  );
  const byComment = [
    ...groupBy(
      overloads.filter((overload) => overload.comment),
      commentKey,
    ).values(),
  ];
  const nothing = { lead: [], parameters: [], details: [], seeAlso: [] };
  if (byComment.length > 1 && overloads.length > MOST_IN_SYNOPSIS)
    return {
      ...nothing,
      synopsis: [{ type: 'synopsis', includes, declarations: [] }, ...overloadEntries(context, overloads, false)],
    };

  const declarations = overloads.map((overload) => declarationOf(context, overload));
  const synopsis: Block[] = declarations.length ? [{ type: 'synopsis', includes, declarations }] : [];
  // A function object may have a comment of its own beside those of its calls.
  const object = overloads.find(
    ({ symbol, comment }) =>
      symbol.comment !== comment && symbol.comment && commentKey(symbol) !== commentKey({ comment }),
  )?.symbol;
  if (byComment.length > 1 || object) {
    const entries = byComment.flatMap((shared): Block[] => {
      const blocks = describeOverloads(shared, byComment.length > 1 || shared[0].comment?.brief !== brief);
      return blocks.length ? [{ type: 'entry', title: [numbersOf(shared)], declarations: [], blocks }] : [];
    });
    const lead = object
      ? describeOverloads([{ symbol: object, signature: object.parts, comment: object.comment }], false)
      : [];
    return { ...nothing, synopsis, lead, details: section('Description', entries) };
  }

  const shared = byComment[0] ?? overloads;
  const { comment } = shared[0] ?? {};
  const [leading, rest] = splitDetails(comment?.details ?? []);
  const signatures = shared.slice(0, MOST_IN_SYNOPSIS).map((overload) => overload.signature);
  return {
    synopsis,
    lead: [
      ...(shared[0] && overloads.length === shared.length ? deprecation(shared[0].symbol, comment) : []),
      ...text(leading),
    ],
    parameters: [
      ...section('Template parameters', templateParameterTable(signatures, comment, overloads.length > 1)),
      ...contractSections(comment),
    ],
    details: detailSection(rest),
    seeAlso: section('See also', seeAlso(comment)),
  };
}

/** The author's own headings are sections of the page; what comes before the first is its description. */
export function detailSection(details: Prose[]): Section[] {
  const heading = firstHeading(details);
  return [...section('Description', text(details.slice(0, heading))), ...section('', text(details.slice(heading)))];
}

function firstHeading(details: Prose[]): number {
  const position = details.findIndex((block) => typeof block === 'object' && block.type === 'heading');
  return position < 0 ? details.length : position;
}

function contractSections(comment: Comment | undefined): Section[] {
  // The top of the page says since when it exists.
  const [parameters, ...others] = contractFields(comment && { ...comment, since: undefined });
  const [first, ...rest] = others.filter((field) => field.blocks.length);
  return [
    ...section('Parameters', parameters?.blocks ?? []),
    ...(first && !rest.length ? section(first.label, first.blocks) : section('Contract', fields(others))),
  ];
}

/** A short opening stands under the declaration; a long one gets a heading. */
function splitDetails(details: Prose[]): [Prose[], Prose[]] {
  const opening = details.slice(0, firstHeading(details));
  const isLongCode = (block: Prose) =>
    typeof block === 'object' && block.type === 'code' && block.text.split('\n').length > 8;
  const isShort = opening.length <= MOST_LEADING_BLOCKS && !opening.some(isLongCode);
  return isShort ? [opening, details.slice(opening.length)] : [[], details];
}

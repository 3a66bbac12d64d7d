// "What can I pass?": the types that fit a concept, and how one gets them.
import { principalNames } from '../../graphs/signature-types.ts';
import { plainText } from '../../model/code.ts';
import type { ConceptModel, ConceptPage } from '../../model/concept.ts';
import { isOperator } from '../../model/symbol-names.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { addTo } from '../../support/grouped.ts';
import type { Row, Section, Text } from '../blocks.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { aside, cpp, folded, joined, link, note, section, someOf, table } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { perSite, type SiteIndex } from '../site-index.ts';
import { briefOf, linkTo, scopeOf } from '../symbols/names.ts';
import { typeUses } from '../symbols/type-uses.ts';
import { lineLink } from './evidence.ts';
import { standardName } from './need-words.ts';

const MOST_OPEN = 8;
const MOST_LISTED = 100;
const MOST_SOURCES = 4;
const COLUMNS = ['Type', 'Get one from', 'Evidence'];

/** The surest comes first. */
export const EVIDENCE: Record<ConceptModel['evidence'], string> = {
  documentation: 'named in its documentation',
  static_assert: 'asserted in the library',
  compiler: 'accepted by the compiler',
  specialization: 'specializes it',
  members: 'its members, untested',
};

/** For each class, the metafunctions that give it and the aliases that name it. */
const namersOf = perSite((index) => {
  const namers = new Map<string | undefined, ApiSymbol[]>();
  for (const symbol of index.model.symbols) {
    if (symbol.aliasOf) addTo(namers, symbol.aliasOf, symbol);
    if (symbol.result?.member !== 'type') continue;
    const [given] = principalNames(symbol.result.code);
    if (typeof given === 'object') addTo(namers, given.id, index.symbol(symbol.primary) ?? symbol);
  }
  return namers;
});

function symbolOf(index: SiteIndex, { type }: ConceptModel): ApiSymbol | undefined {
  const [named] = principalNames(type);
  return typeof named === 'object' ? index.symbol(named.id) : undefined;
}

/** Functions come first, since they are what one writes, and of each kind the described and the short. */
function sourcesOf(index: SiteIndex, type: ApiSymbol): Text {
  const makers = (typeUses(index).returns.get(type) ?? []).filter((maker) => {
    const owner = index.symbol(maker.parent);
    return !isOperator(maker) && owner?.id !== type.id && owner?.primary !== type.id;
  });
  // What a deduced result is cannot be seen, but this name says it.
  makers.unshift(
    ...index.named(`make_${type.name}`).filter(({ qualifiedName }) => qualifiedName.startsWith(scopeOf(type))),
  );
  const isMember = ({ parent }: ApiSymbol): boolean => index.symbol(parent)?.kind === 'class';
  const rankOf = (source: ApiSymbol): string =>
    `${Number(!source.examples)}${Number(source.kind === 'class' || isMember(source))}${Number(!source.brief)}`;
  const nameOf = (source: ApiSymbol): string =>
    (isMember(source) ? `${index.symbol(source.parent)?.name}::` : '') +
    source.name +
    (source.kind === 'class' ? '<…>::type' : '');
  const sources = groupBy(sortedBy([...makers, ...(namersOf(index).get(type.id) ?? [])], rankOf), nameOf);
  const links = [...sources].map(([name, [source]]) => [link(linkTo(source, name))]);
  const constructor = index.membersOf(type.id).find(({ name, access }) => name === type.name && !access);
  return someOf(
    [...(constructor ? [[link({ text: 'its constructors', url: constructor.url })]] : []), ...links],
    MOST_SOURCES,
  );
}

export function modelSection(context: PageContext, concept: ConceptPage): Section[] {
  const { index } = context;
  const strength = Object.keys(EVIDENCE);
  const models = concept.models.map((model) => ({ model, symbol: symbolOf(index, model) }));
  const rankOf = ({ model, symbol }: (typeof models)[number]): string =>
    `${strength.indexOf(model.evidence)}${model.evidence === 'members' && symbol ? shownName(symbol).split('::').length : 0}`;
  const rows = sortedBy(models, rankOf)
    .slice(0, MOST_LISTED)
    .map(({ model: { type, evidence, place }, symbol }, position): Row => {
      const brief = symbol && position < MOST_OPEN + 2 ? describe(index, symbol) : [];
      const source = place && evidence !== 'members' && evidence !== 'documentation' ? lineLink(context, place) : [];
      const name =
        symbol && plainText(type) === shownName(symbol) ? [{ text: shortName(index, symbol), id: symbol.id }] : type;
      return {
        cells: [
          [cpp(name), ...aside(brief)],
          symbol ? sourcesOf(index, symbol) : [],
          joined([[EVIDENCE[evidence]], source].filter(({ length }) => length)),
        ],
      };
    });
  const rest = rows.length > MOST_OPEN + 2 ? rows.splice(MOST_OPEN) : [];
  const standard = concept.standard && standardName(concept.standard);
  return section(
    'What can I pass?',
    [
      ...(standard
        ? [
            note(
              'Most of these templates take what the standard calls ',
              ...standard,
              '. The page of each says if it needs more.',
            ),
          ]
        : []),
      ...table('requirements', COLUMNS, rows),
      ...folded(
        [models.length > MOST_LISTED ? `${rest.length} of the others` : `${rest.length} more`],
        table('requirements', COLUMNS, rest),
      ),
    ],
    models.length || undefined,
  );
}

/** A template that is only declared is described by its definitions. */
function describe(index: SiteIndex, symbol: ApiSymbol): Text {
  const definitions = symbol.incomplete ? index.variantsOf(symbol.id) : [];
  return [symbol, ...definitions].map((one) => briefOf(index, one)).find(({ length }) => length) ?? [];
}

/** A member class is named with its class. */
function shortName(index: SiteIndex, { name, parent }: ApiSymbol): string {
  const owner = index.symbol(parent);
  return owner?.kind === 'class' ? `${owner.name}::${name}` : name;
}

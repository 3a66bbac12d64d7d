import type { DraftMember, DraftSection, DraftType } from '../../archetypes/draft.ts';
import { typesInUse } from '../../archetypes/program.ts';

/** Lines that may be missing where the analysis lost track. Each comes with what shows that a type has it. */
type Offer = (type: DraftType) => [code: string, present: string | RegExp][];

const has = ({ members }: DraftType, present: string | RegExp): boolean =>
  members.some(({ code }) => (typeof present === 'string' ? code.includes(present) : present.test(code)));

const valueSemantics: Offer = ({ name }) => [
  [`${name}();`, new RegExp(`^${name}\\(\\)`)],
  [`${name}(const ${name}&);`, `${name}(const ${name}&)`],
  [`${name}& operator=(const ${name}&);`, `operator=(const ${name}&)`],
];

const iteration: Offer = (type) => {
  const { name, members } = type;
  const element = members.map(({ code }) => /^(?:const )?(.+?)&? operator\*\(\)/.exec(code)?.[1]).find(Boolean);
  if (!element) return [];
  return [
    [`using value_type = ${element};`, 'using value_type'],
    ['using difference_type = std::ptrdiff_t;', 'using difference_type'],
    [`using pointer = ${element}*;`, 'using pointer'],
    [`using reference = ${element}&;`, 'using reference'],
    ['using iterator_category = std::forward_iterator_tag;', 'using iterator_category'],
    [`${name}& operator++();`, 'operator++()'],
    [`${name} operator++(int);`, 'operator++(int)'],
    [`bool operator==(const ${name}&) const;`, `operator==(const ${name}&)`],
    [`bool operator!=(const ${name}&) const;`, `operator!=(const ${name}&)`],
  ];
};

const arithmetic: Offer = ({ name }) => [
  [`${name}(int);`, `${name}(int)`],
  ...['==', '!=', '<', '>', '<=', '>='].map((sign): [string, string] => [
    `bool operator${sign}(const ${name}&) const;`,
    `operator${sign}(`,
  ]),
  ...['+', '-', '*', '/'].flatMap((sign): [string, string][] => [
    [`${name} operator${sign}(const ${name}&) const;`, `operator${sign}(const`],
    [`${name}& operator${sign}=(const ${name}&);`, `operator${sign}=(`],
  ]),
];

/** Ever more generous versions of a section that did not compile. What they add needlessly is dropped again. */
export function repairsOf(section: DraftSection): { section: DraftSection; added: DraftMember[] }[] {
  const inUse = typesInUse(section).ordered;
  return [[valueSemantics], [valueSemantics, iteration], [valueSemantics, iteration, arithmetic]].map((offers) => {
    const added: DraftMember[] = [];
    const types = section.types.map((type) => {
      if (type.declaration || !inUse.includes(type)) return type;
      const missing = offers.flatMap((offer) => offer(type)).filter(([, present]) => !has(type, present));
      const members = missing.map(([code]) => ({ code, place: section.place, doubtful: true }));
      added.push(...members);
      return { ...type, members: [...type.members, ...members] };
    });
    return { section: { ...section, types }, added };
  });
}

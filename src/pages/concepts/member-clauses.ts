// What only some members of a class need: `CopyConstructible for resize`.
import { needKey } from '../../model/need-text.ts';
import type { Need } from '../../model/needs.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { cpp, joined, someOf } from '../compose.ts';
import { MARKS, type Clause, type Mark } from './clause.ts';
import { isNamed, needWords, type Vocabulary } from './need-words.ts';

const MOST_CLAUSES = 4;

interface Use {
  need: Need;
  member: ApiSymbol;
}

/** One need, and the members that have it. */
interface Shared {
  need: Need;
  users: ApiSymbol[];
  mark: Mark;
}

/** Each overload calls its arguments what it likes, so one of `Cell(size)` and `Cell(count)` is enough to show. */
const keyWithoutNames = ({ need }: Shared): string =>
  needKey(need).replace(/(?<=\(|, )(?!(?:bool|char|int|long|unsigned|float|double)\b)[a-z_]\w*(?=[,)])/g, '_');

/** A clause is only as sure as the least sure of its members. */
const markOf = (uses: Use[]): Mark =>
  MARKS[uses.find(({ need }) => need.evidence !== 'compiler')?.need.evidence ?? 'compiler'];

/** Needs of the same members share a clause, and named ones come first. A last clause names the members that are left. */
export function memberClauses(all: Use[], members: readonly ApiSymbol[], vocabulary: Vocabulary): Clause[] {
  if (!all.length) return [];
  const overloads = groupBy(members, ({ name }) => name);
  const namesOf = (users: ApiSymbol[]) =>
    [...groupBy(new Set(users), ({ name }) => name)].map(([text, some]) => ({
      text,
      code: [cpp([{ text, id: some[0].id }])],
      isWhole: some.length === overloads.get(text)?.length,
    }));
  const shared = [...groupBy(all, ({ need }) => needKey(need)).values()]
    .map((uses): Shared => ({ need: uses[0].need, users: uses.map(({ member }) => member), mark: markOf(uses) }))
    .sort(
      (one, other) => Number(isNamed(other.need)) - Number(isNamed(one.need)) || other.users.length - one.users.length,
    );
  const whereKey = ({ users, mark }: Shared): string =>
    mark +
    namesOf(users)
      .map(({ text, isWhole }) => `${text} ${isWhole}`)
      .join();
  const sets = [...groupBy(shared, whereKey).values()];
  const shown = sets.length > MOST_CLAUSES + 1 ? sets.slice(0, MOST_CLAUSES) : sets;
  const clauses = shown.map((alike): Clause => {
    const [{ users, mark }] = alike;
    const named = namesOf(users);
    const [whole, partly] = [true, false].map((wanted) =>
      someOf(named.filter(({ isWhole }) => isWhole === wanted).map(({ code }) => code)),
    ) as [Text, Text];
    const where = [whole, partly.length ? ['some overloads of ', ...partly] : []].filter(({ length }) => length);
    const needs = [...groupBy(alike, keyWithoutNames).values()].map(([{ need }]) => need);
    return { words: [...needWords(needs, vocabulary), ' for ', ...joined(where, ', and ')], mark };
  });
  const rest = sets.slice(shown.length).flat();
  if (!rest.length) return clauses;
  const others = someOf(namesOf(rest.flatMap(({ users }) => users)).map(({ code }) => code));
  const mark = rest.find((one) => one.mark !== 'proved')?.mark ?? 'proved';
  return [...clauses, { words: ['more, shown at ', ...others], mark }];
}

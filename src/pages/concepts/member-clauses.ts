// What only some members of a class need: `CopyConstructible for resize`.
import { needKey } from '../../model/need-text.ts';
import type { Need } from '../../model/needs.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { cpp, joined, someOf } from '../compose.ts';
import { MARKS, type Clause, type Mark } from './clause.ts';
import { isNamed, needWords, type Vocabulary } from './need-words.ts';

const MOST_MEMBERS = 2;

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

/** A long list does not tell apart the members of which only some overloads count. */
function whereWords(named: { code: Text; isWhole: boolean }[]): Text {
  const [whole, partly] = [true, false].map((wanted) =>
    named.filter(({ isWhole }) => isWhole === wanted).map(({ code }) => code),
  ) as [Text[], Text[]];
  if (whole.length >= MOST_MEMBERS && named.length > MOST_MEMBERS + 1)
    return someOf([...whole, ...partly], MOST_MEMBERS);
  const parts = [someOf(whole), partly.length ? ['some overloads of ', ...someOf(partly, MOST_MEMBERS)] : []];
  return joined(
    parts.filter(({ length }) => length),
    ', and ',
  );
}

/** Needs of the same members share a clause, and named ones come first. */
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
  return [...groupBy(shared, whereKey).values()].map((alike): Clause => {
    const [{ users, mark }] = alike;
    const needs = [...groupBy(alike, keyWithoutNames).values()].map(([{ need }]) => need);
    const what = needWords(needs, vocabulary);
    return { words: [...what, ' for ', ...whereWords(namesOf(users))], mark, what };
  });
}

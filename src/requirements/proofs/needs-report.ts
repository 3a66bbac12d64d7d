// What `tparam needs` prints.
import type { Need } from '../../model/needs.ts';
import { counted, printable } from '../../support/diagnostic-text.ts';
import { grouped } from '../../support/grouped.ts';
import type { FoundNeeds } from './find-needs.ts';
import { needText, whoseNeed } from '../../model/need-text.ts';

const FORMAT_VERSION = 1;
const MARKS = { compiler: '', stated: ' (stated)', inferred: ' (read)' };

/** `onlyFor` names the members that have it, when the class itself does not. */
type ClassNeed = Need & { onlyFor?: string[] };

const keyOf = ({ parameter, of, name, call }: Need): string => JSON.stringify([parameter, of, name, call]);

function withMembers({ needs, members, parameters }: FoundNeeds): ClassNeed[] {
  const own = new Set(needs.list.map(keyOf));
  const answered = needs.verifiedBy ? members.filter((member) => member.needs.verifiedBy) : members;
  const more = answered.flatMap(({ symbol, needs: { list } }) =>
    list
      .filter((need) => parameters.includes(need.parameter) && !own.has(keyOf(need)))
      .map((need) => ({ need, symbol })),
  );
  const byNeed = [...grouped(more, ({ need }) => keyOf(need)).values()].sort((one, other) => other.length - one.length);
  return [
    ...needs.list,
    ...byNeed.map((all) => ({ ...all[0]!.need, onlyFor: [...new Set(all.map(({ symbol }) => symbol.name))] })),
  ];
}

function linesOf(found: FoundNeeds): string[] {
  const { symbol, parameters, needs, members, rows } = found;
  const resultOf = ({ parameter, name }: Need): string => {
    const { result = '' } = rows.find((row) => row.parameter === parameter && row.expression === name) ?? {};
    const type = result === 'usable as a condition' ? 'bool' : /^convertible to ([^,]+)$/.exec(result)?.[1];
    return type ? ` -> ${type}` : '';
  };
  const all = withMembers(found);
  const shown = (need: Need): string =>
    needText(need) + resultOf(need) + (needs.verifiedBy || need.evidence !== 'inferred' ? MARKS[need.evidence] : '');
  const lines = parameters.flatMap((parameter) => {
    const own = all.filter((need) => need.parameter === parameter);
    const always = [
      ...grouped(
        own.filter(({ onlyFor }) => !onlyFor),
        whoseNeed,
      ),
    ];
    const fixed = needs.fixed?.find((one) => one.parameter === parameter)?.argument;
    const hasElements = /\belement\b/.test(fixed ?? '');
    return [
      ...(!own.length && needs.verifiedBy && (!fixed || hasElements)
        ? [`${hasElements ? 'elements of ' : ''}${parameter}: nothing`]
        : []),
      ...always.map(([whose, list]) => `${whose}: ${list.map(shown).join(', ')}`),
      ...own.flatMap((need) =>
        need.onlyFor ? `${whoseNeed(need)}: ${shown(need)}, for ${need.onlyFor.join(', ')}` : [],
      ),
    ];
  });
  const given = needs.fixed?.map(({ parameter, argument }) => `${parameter} = ${argument}`).join(', ');
  const unproved = members.filter((member) => !member.needs.verifiedBy).map((member) => member.symbol.name);
  if (!needs.verifiedBy) lines.push(`${lines.length ? 'read, not' : 'not'} proved: ${needs.whyUnproved}`);
  else {
    lines.push(`proved by ${needs.verifiedBy}${given ? `, with ${given}` : ''}`);
    if (unproved.length)
      lines.push(`${counted(unproved.length, 'member')} not proved: ${[...new Set(unproved)].join(', ')}`);
  }
  return [symbol.signature.replace(/\s+/g, ' '), ...lines.map((line) => `  ${line}`)];
}

function asJson(all: readonly FoundNeeds[]): object {
  // An overload without a proof must not blur what is proved of the others.
  const proved = all.filter(({ needs }) => needs.verifiedBy);
  const needs = (proved.length ? proved : all).flatMap(withMembers);
  const entry = ({ symbol, needs: { list, verifiedBy, ...rest }, members }: FoundNeeds): object => ({
    id: symbol.id,
    signature: symbol.signature,
    verified: !!verifiedBy,
    verifiedBy,
    needs: list,
    ...rest,
    ...(members.length && { members: members.map(entry) }),
  });
  return {
    formatVersion: FORMAT_VERSION,
    verified: proved.length > 0,
    needs: [...grouped(needs, keyOf).values()].map(([first]) => first),
    overloads: all.map(entry),
  };
}

export const NEEDS_REPORTS = {
  text: (all: readonly FoundNeeds[]) => printable(all.map((found) => `${linesOf(found).join('\n')}\n`).join('\n')),
  json: (all: readonly FoundNeeds[]) => `${JSON.stringify(asJson(all), null, 2)}\n`,
};

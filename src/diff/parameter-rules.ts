import type { ChangeReason } from '../model/change.ts';
import type { Parameter, TemplateParameter } from '../model/declaration.ts';
import { parameterCode } from '../model/signature-layout.ts';
import { areSameType, breaks, harmless, quoted, type Rule, type Side } from './comparison.ts';
import { placeholderOf } from './constraints.ts';

const label = (noun: string, { name }: Parameter, index: number): string =>
  `${noun} ${name ? quoted(name) : index + 1}`;

/** A parameter's type, without its own `const` and without a concept before `auto`. */
export function parameterType(side: Side, { type, suffix }: Parameter): string {
  const words = placeholderOf(side.words(type, suffix)).type;
  const isPlain = !words.some((word) => '*&&['.includes(word));
  return words.join(' ').replace(isPlain ? /^const / : / const$/, '');
}

export function parametersOf(side: Side): Parameter[] {
  const { parameters = [] } = side.parts;
  return parameters.length === 1 && side.key(parameters[0]?.type, parameters[0]?.suffix) === 'void' ? [] : parameters;
}

/** What one side calls *unspecified* may be what the other names. */
const isHiddenOnOneSide = (from: string, to: string): boolean =>
  from.includes('unspecified') !== to.includes('unspecified');

function* defaults(name: string, old: Side, before: Parameter, now: Side, after: Parameter): Generator<ChangeReason> {
  if (old.key(before.default) === now.key(after.default)) return;
  if (!before.default) yield harmless(`${name} now has the default ${quoted(after.default)}`);
  else if (!after.default) yield breaks(`${name} lost its default argument ${quoted(before.default)}`);
  else {
    const text = `the default argument of ${name} changed from ${quoted(before.default)} to ${quoted(after.default)}`;
    yield { text, breaking: !isHiddenOnOneSide(old.key(before.default), now.key(after.default)) };
  }
}

export const functionParameters: Rule = function* (old, now) {
  const [olds, news] = [parametersOf(old), parametersOf(now)];
  if (old.symbol.kind === 'macro') {
    const form = ({ parts }: Side) => parts.parameters?.map((one) => quoted(parameterCode(one)).includes('...')).join();
    if (form(old) !== form(now)) yield breaks('it takes other arguments');
    return;
  }
  for (const [index, before] of olds.entries()) {
    const after = news[index];
    const name = label('parameter', after ?? before, index);
    if (!after) {
      yield breaks(`${name} was removed`);
      continue;
    }
    const [from, to] = [parameterType(old, before), parameterType(now, after)];
    if (from !== to && !areSameType(old, [before.type, before.suffix], now, [after.type, after.suffix])) {
      const text = `${name} changed from ${quoted(before.type, before.suffix)} to ${quoted(after.type, after.suffix)}`;
      yield { text, breaking: !acceptsAll(to, from, old, now) && !`${from} ${to}`.includes('unspecified') };
    }
    yield* defaults(name, old, before, now, after);
  }
  for (const after of news.slice(olds.length)) {
    const isOptional = after.default !== undefined || now.words(after.type).at(-1) === '...';
    yield { text: `it has the new parameter ${quoted(parameterCode(after))}`, breaking: !isOptional };
  }
};

/** Whether a parameter of the new type takes every argument that the old one took. */
function acceptsAll(to: string, from: string, old: Side, now: Side): boolean {
  const bare = (type: string) => type.replace(/^const /, '').replace(/ &&?$/, '');
  const own = (side: Side) => (side.parts.templateParameters ?? []).map(({ name = '' }) => side.key([name]));
  const isDeduced = (side: Side, type: string) => type === 'auto' || own(side).includes(type);
  const isForwarding = (side: Side, type: string) => type.endsWith(' &&') && isDeduced(side, type.slice(0, -3));
  const takesAnyValue = isForwarding(now, to) || !/&$/.test(to) || /^const .* &$/.test(to);
  if (bare(to) === bare(from)) {
    // An argument that was changed in place must still be taken by reference.
    const wasChanged = /^(?!const ).* &$/.test(from) || isForwarding(old, from);
    if (wasChanged) return isForwarding(now, to) || (!isForwarding(old, from) && to === `const ${from}`);
    return to === `const ${from}` || (takesAnyValue && !to.endsWith('*'));
  }
  const isFree = isDeduced(now, bare(to)) && (isDeduced(old, bare(from)) || !own(old).includes(bare(to)));
  return isFree && takesAnyValue && (bare(to) === 'auto' || bare(from) === 'auto' || !isDeduced(old, bare(from)));
}

export const templateParameters: Rule = function* (old, now) {
  const [olds, news] = [old.parts.templateParameters ?? [], now.parts.templateParameters ?? []];
  const isFunction = now.symbol.kind === 'function' || now.symbol.kind === 'guide';
  const sort = (side: Side, { kind, type, pack }: TemplateParameter) =>
    kind === 'type'
      ? `${kind} ${pack}`
      : kind === 'value'
        ? side.key(type)
        : side
            .words(type)
            .filter((word) => !/^\w/.test(word))
            .join();
  const isDeduced = (side: Side, { name }: Parameter) =>
    isFunction &&
    !!name &&
    parametersOf(side).some(({ type, suffix }) => side.words(type, suffix).includes(side.key([name])));

  if (!isFunction && olds.length === 0 && news.length > 0) {
    yield breaks('it is now a template');
    return;
  }
  for (const [index, before] of olds.entries()) {
    const after = news[index];
    const name = label('template parameter', after ?? before, index);
    if (!after) {
      // Callers name neither a deduced parameter nor an unnamed one with a default.
      const isUnseen = isDeduced(old, before) || (isFunction && !before.name && !!before.default);
      yield { text: `${name} was removed`, breaking: !isUnseen };
      continue;
    }
    if (sort(old, before) !== sort(now, after)) {
      const isWider =
        sort(now, after) === 'auto'
          ? before.kind === 'value'
          : after.pack && after.kind === 'type' && before.kind === 'type';
      yield {
        text: `${name} changed from ${quoted(before.type)} to ${quoted(after.type)}`,
        breaking: !isWider && !isHiddenOnOneSide(sort(old, before), sort(now, after)),
      };
    }
    yield* defaults(name, old, before, now, after);
  }
  for (const after of news.slice(olds.length)) {
    const isOptional = after.default !== undefined || after.pack || isDeduced(now, after);
    yield { text: `it has the new template parameter ${quoted(parameterCode(after))}`, breaking: !isOptional };
  }
};

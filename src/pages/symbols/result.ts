import { joinCode, plainText, type Code } from '../../model/code.ts';
import type { MetafunctionOutput } from '../../model/folding.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, Section, Text } from '../blocks.ts';
import { cpp, paragraph, section, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import type { SiteIndex } from '../site-index.ts';
import { declarationCode } from './declarations.ts';

/** What a metafunction gives and how to write that; with one definition, also how it is worked out. */
export function resultSection(context: PageContext, symbol: ApiSymbol): Section[] {
  const uses = (symbol.gives ?? []).flatMap((output) => text(useOf(context.index, symbol, output)));
  const hasCases = context.index.variantsOf(symbol.id).some(({ kind }) => kind !== 'guide');
  return section('Result', [...uses, ...(hasCases ? [] : definitionOf(context, symbol))]);
}

function useOf(index: SiteIndex, symbol: ApiSymbol, { member, type }: MetafunctionOutput): Text {
  const written = joinCode([member === 'type' ? 'typename ' : '', symbol.name, argumentsOf(symbol), `::${member}`]);
  const meaning: Text =
    member === 'type'
      ? ['a type']
      : type
        ? [member === 'value' ? 'a constant of type ' : 'a value of type ', cpp(type)]
        : ['a constant'];
  const short = shorthandOf(index, symbol, member === 'type' ? '_t' : '_v');
  const also: Text = short
    ? [' For short: ', cpp(joinCode([[{ text: short.name, id: short.id }], argumentsOf(short)])), '.']
    : [];
  return [cpp(written), ' is ', ...meaning, '.', ...also];
}

/** Without the parameters at the end that only specializations use. */
function argumentsOf({ parts: { templateArguments, templateParameters = [] } }: ApiSymbol): Code {
  const last = templateParameters.findLastIndex(
    (one) => !one.default || (one.name && !/^void$|<true>$/.test(plainText(one.default))),
  );
  const own = templateParameters
    .slice(0, last + 1)
    .map(({ name = '…', pack }): Code => [{ text: name, role: 'template-parameter' }, pack ? '...' : '']);
  if (!templateArguments && templateParameters.length === 0) return [];
  return joinCode(['<', joinCode(templateArguments ?? own, ', '), '>']);
}

function shorthandOf(index: SiteIndex, symbol: ApiSymbol, ending: string): ApiSymbol | undefined {
  return index
    .named(symbol.name + ending)
    .find(
      ({ parent, primary, parts }) =>
        parent === symbol.parent &&
        !primary &&
        parts.value?.some((part) => typeof part === 'object' && part.id === symbol.id),
    );
}

function definitionOf(context: PageContext, symbol: ApiSymbol): Block[] {
  const { member = 'base', code = [] } = symbol.result ?? {};
  const results = context.index
    .membersOf(symbol.id)
    .filter(({ name, comment }) => name === member && !comment?.details.length);
  const brief = text(paragraph(results[0]?.comment?.brief));
  if (member === 'base' || plainText(code) === 'unspecified') return brief;
  const declaration = {
    anchors: context.claim(results),
    code: declarationCode(member, { keyword: member === 'type' ? 'using' : undefined, value: code }),
    notes: [],
    source: context.sourceLink(results[0] ?? symbol),
  };
  return [{ type: 'entry', declarations: [declaration], blocks: brief }];
}

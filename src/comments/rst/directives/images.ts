import type { Image, Prose } from '../../../model/comment.ts';
import { element } from '../../../model/prose.ts';
import { imageAt } from '../../addresses.ts';
import { paragraphText } from '../../brief.ts';
import { figure } from '../../constructs.ts';
import type { RstDocument } from '../document.ts';
import { linkToTarget, targetOf } from '../targets.ts';
import type { Directive, DirectiveReader } from './directive.ts';

function sizeOf({ options }: Directive): Pick<Image, 'width' | 'height'> {
  const scale = parseFloat(options.get('scale') ?? '100') / 100;
  const lengths = ['width', 'height'].flatMap((name) => {
    const [, count, unit] = /^(\d{1,5}(?:\.\d{1,5})?) ?(px|em|%|pt|cm|mm|in)?$/.exec(options.get(name) ?? '') ?? [];
    return count ? [[name, `${Number(count) * (scale > 0 && scale < 100 ? scale : 1)}${unit ?? 'px'}`] as const] : [];
  });
  return Object.fromEntries(lengths);
}

function imageOf(directive: Directive, document: RstDocument): Prose {
  const { argument, options, place } = directive;
  const found = imageAt(argument, options.get('alt') ?? '', place, document.host, document.start.file);
  const image = typeof found === 'object' && found.type === 'image' ? { ...found, ...sizeOf(directive) } : found;
  const target = options.get('target');
  if (!target) return image;
  const children = typeof image === 'object' && image.type === 'link' ? image.children : [image];
  return document.defer(options.get('alt') ?? '', () => [
    linkToTarget(targetOf(target), children, place, document) ?? image,
  ]);
}

export const IMAGE_DIRECTIVES: Record<string, DirectiveReader> = {
  image: (directive, document) => {
    const image = imageOf(directive, document);
    if (!image) return [];
    const paragraph = element('p', [image]);
    if (directive.options.has('target')) document.badges.add(paragraph);
    return [paragraph];
  },
  figure: (directive, document) => {
    const blocks = document.blocks(directive.content);
    const caption = paragraphText(blocks[0]);
    return [figure([imageOf(directive, document)], caption ?? []), ...blocks.slice(caption ? 1 : 0)];
  },
};

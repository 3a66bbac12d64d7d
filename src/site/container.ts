import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import PageRenderer from './components/PageRenderer.astro';
import type { Markup } from './markup/markup.ts';

export type RenderPage = (markup: Markup) => Promise<string>;

/** A request costs Astro more than a page does, so one request stays open and renders them all. */
export async function openContainer(): Promise<RenderPage> {
  const container = await AstroContainer.create();
  return new Promise((resolve, reject) => {
    const use = (render: RenderPage) => new Promise(() => resolve(render));
    container.renderToString(PageRenderer, { props: { use } }).catch(reject);
  });
}

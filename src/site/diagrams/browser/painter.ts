import type { Mermaid, MermaidConfig } from 'mermaid';

/**
 * `site` leaves all colours to the site's styles, and `narrow` does too, with its labels wrapped. The others are Mermaid's
 * own, for authors' diagrams.
 */
export type Look = 'site' | 'narrow' | 'light' | 'dark';

export type Painter = (source: string, look: Look) => Promise<SVGSVGElement>;

/** Four times Mermaid's defaults. Laying out more would stop the page for minutes. */
const LIMITS = { maxTextSize: 200_000, maxEdges: 2_000 };

/** An author's diagram may not run code, load from another host or lift these limits. */
const SAFE: MermaidConfig = {
  ...LIMITS,
  startOnLoad: false,
  securityLevel: 'strict',
  suppressErrorRendering: true,
  dompurifyConfig: { FORBID_TAGS: ['img', 'image', 'style', 'video', 'audio', 'source', 'form', 'input'] },
  secure: [
    'secure',
    'securityLevel',
    'startOnLoad',
    'suppressErrorRendering',
    'dompurifyConfig',
    'themeCSS',
    ...Object.keys(LIMITS),
  ],
};

/** Mermaid fetches these while it measures, before anything is sanitized. */
const LOADS_FROM_ELSEWHERE = /(\b(img|image)["']?\s*:|url\()\s*["']?\s*(https?:)?\/\//i;

const SPACING = {
  site: { rankSpacing: 52, padding: 7, diagramPadding: 8, wrappingWidth: 400 },
  narrow: { rankSpacing: 32, padding: 4, diagramPadding: 4, wrappingWidth: 116 },
};

export function createPainter(mermaidUrl: string): Painter {
  let loading: Promise<Mermaid> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let count = 0;
  return (source, look) => {
    // Mermaid's configuration is global, so one diagram is rendered at a time.
    const painted = queue.then(async () => {
      if (LOADS_FROM_ELSEWHERE.test(source)) throw new Error('It would load a picture from another host.');
      // Mermaid would render its own message in the diagram's place, as if that were the picture.
      if (source.length > LIMITS.maxTextSize) throw new Error(`It is longer than ${LIMITS.maxTextSize} characters.`);
      const mermaid = await (loading ??= load(mermaidUrl));
      mermaid.initialize({ ...SAFE, ...configOf(look) });
      const holder = document.createElement('template');
      holder.innerHTML = (
        await mermaid.render(`tp-mermaid-${count++}`, look === 'narrow' ? breakable(source) : source)
      ).svg;
      const svg = holder.content.querySelector('svg');
      if (!svg) throw new Error('Mermaid rendered nothing');
      if (look === 'site' || look === 'narrow') svg.querySelector('style')?.remove();
      return document.adoptNode(svg);
    });
    queue = painted.catch(() => undefined);
    return painted.catch((error: unknown) => {
      throw /Edge limit exceeded/.test(String(error)) ? new Error(`It has more than ${LIMITS.maxEdges} edges.`) : error;
    });
  };
}

/** A classic script, because a page opened from a file may not import modules. */
function load(url: string): Promise<Mermaid> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = url;
    script.onload = () => resolve((window as unknown as { mermaid: Mermaid }).mermaid);
    script.onerror = () => reject(new Error('Mermaid could not be loaded'));
    document.head.append(script);
  });
}

/** Lets each label wrap between the words of a name. */
function breakable(source: string): string {
  return source.replace(/"[^"]*"/g, (label) => label.replace(/(?<=\/|::|_|[a-z](?=[A-Z]))(?=\w)/g, '#8203;'));
}

function configOf(look: Look): MermaidConfig {
  const fontFamily = getComputedStyle(document.body).fontFamily;
  if (look === 'light' || look === 'dark') return { theme: look === 'dark' ? 'dark' : 'neutral', fontFamily };
  return {
    theme: 'base',
    fontFamily,
    // The stylesheet gives labels the same font as they are measured in here.
    themeVariables: { fontFamily, fontSize: '14px' },
    flowchart: { nodeSpacing: 12, ...SPACING[look] },
  };
}

function add<Element extends HTMLElement>(element: Element, url: string): Promise<Element> {
  return new Promise((resolve, reject) => {
    element.onload = () => resolve(element);
    element.onerror = () => {
      element.remove();
      reject(new Error(`${url} could not be loaded`));
    };
    document.head.append(element);
  });
}

/** Runs a classic script, and gives what it left in `document.currentScript.data`. Unlike `fetch`, it works from disk. */
export async function loadScript(url: string): Promise<unknown> {
  const script = await add(Object.assign(document.createElement('script'), { src: url, charset: 'utf-8' }), url);
  script.remove();
  return 'data' in script ? script.data : undefined;
}

export function loadStyles(url: string): Promise<unknown> {
  return add(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url }), url);
}

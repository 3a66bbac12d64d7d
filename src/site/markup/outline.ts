const HEADING = /<h([23]) id="([^"]*)">(.*?)<\/h\1>/gs;
const MOST_WITH_NESTED = 40;

/** The headings of a drawn page, whichever component or comment they came from. */
export function outlineHtml(main: string): string {
  const all = [...main.matchAll(HEADING)].map(([, level, id, title = '']) => {
    const text = title.replace(/<(small|annotation)\b.*?<\/\1>|<[^>]*>/gs, '');
    return {
      isNested: level === '3',
      html: `<li${level === '3' ? ' class="nested"' : ''}><a href="#${id}">${text}</a></li>`,
    };
  });
  const shown = all.length > MOST_WITH_NESTED ? all.filter((entry) => !entry.isNested) : all;
  return shown.length < 2 ? '' : shown.map((entry) => entry.html).join('');
}

const MARKUP = /[&<>"]/;

/** For an element's text, or an attribute in double quotes. Each page calls it thousands of times. */
export function escapeHtml(text: string): string {
  let at = text.search(MARKUP);
  if (at < 0) return text;
  let html = '';
  let copied = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 38 ? '&amp;' : code === 34 ? '&quot;' : '';
    if (!entity) continue;
    html += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return html + text.slice(copied);
}

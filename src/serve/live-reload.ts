import type { Diagnostic } from '../model/diagnostic.ts';
import { digestOf } from '../publish/output/file-list.ts';
import { counted, diagnosticText } from '../support/diagnostic-text.ts';
import { html } from '../support/html.ts';

export const EVENTS_PATH = '.tparam/events/';
const MOST_SHOWN = 100;

/** What a previewed page says about the last reading of the library. */
export interface PreviewState {
  /** Changes with each edit. */
  edition: string;
  /** Why the page is an older one. */
  failure?: string;
  /** The page is shown before the analysis of the library. */
  isPartial?: boolean;
  /** Those that the last edit brought. */
  fresh: Diagnostic[];
  others: Diagnostic[];
}

const STYLES = `
#tp-preview { position: fixed; inset: auto 1rem 1rem auto; z-index: 50; max-width: min(60rem, 100vw - 2rem);
  border: 1px solid var(--tp-warn); border-radius: var(--tp-radius); background: var(--tp-surface);
  color: var(--tp-text); box-shadow: var(--tp-shadow); font: 0.85rem var(--tp-font) }
#tp-preview.bad { border-color: var(--tp-bad) }
#tp-preview summary { padding: 0.4rem 0.8rem; cursor: pointer }
#tp-preview ul { max-height: 40vh; margin: 0; padding: 0 0.8rem; overflow: auto; list-style: none }
#tp-preview li { padding: 0.35rem 0; border-top: 1px solid var(--tp-border); font-family: var(--tp-mono);
  white-space: pre-wrap; overflow-wrap: anywhere }
#tp-preview .old { color: var(--tp-muted) }
@media print { #tp-preview { display: none } }`;

/** A browser keeps only six connections to a host, so a tab in the background lets go of its own. */
const script = (revision: string) => `{
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('/${EVENTS_PATH}' + location.pathname.slice(1));
    events.onmessage = ({ data }) => data === '${revision}' || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}`;

export function withLiveReload(html: string, state: PreviewState): { body: string; revision: string } {
  const panel = panelOf(state);
  const revision = digestOf(Buffer.from(state.edition + html + panel));
  const end = html.lastIndexOf('</body>') >>> 0;
  return { body: `${html.slice(0, end)}${panel}<script>${script(revision)}</script>${html.slice(end)}`, revision };
}

function panelOf({ failure, isPartial, fresh, others }: PreviewState): string {
  const all = [...fresh, ...others];
  if (failure === undefined && !isPartial && all.length === 0) return '';
  const errors = all.filter(({ severity }) => severity === 'error').length;
  const warnings = all.length - errors;
  const summary = [
    failure !== undefined && 'This page is out of date',
    isPartial && 'Requirements, dependencies and results of examples are still to come',
    errors > 0 && counted(errors, 'error'),
    warnings > 0 && counted(warnings, 'warning'),
    fresh.length > 0 && others.length > 0 && `${fresh.length} new`,
  ];
  const item = (text: string, isOld = false) => html`<li${isOld && html` class="old"`}>${text}</li>`.source;
  const items = [
    failure === undefined ? '' : item(failure),
    ...all.slice(0, MOST_SHOWN).map((diagnostic, at) => item(diagnosticText(diagnostic), at >= fresh.length)),
    all.length > MOST_SHOWN ? item(`${all.length - MOST_SHOWN} more; tparam check lists all`, true) : '',
  ];
  const attributes =
    (failure !== undefined || errors > 0 ? ' class="bad"' : '') +
    (failure !== undefined || fresh.length > 0 ? ' open' : '');
  return (
    `<style>${STYLES}</style><aside aria-label="Diagnostics"><details id="tp-preview"${attributes}>` +
    `<summary>${summary.filter(Boolean).join(', ')}</summary><ul tabindex="0">${items.join('')}</ul></details></aside>`
  );
}

import type { OpenSearch } from './dialog.ts';
import { loadScript, loadStyles } from './load.ts';
import { startVersionSwitcher } from './version-switcher.ts';

/** What every page runs. The dialog and the indexes load when they are first asked for. `root` is the site's address. */
export function startSearch(root: string | URL): void {
  const site = String(root);
  let loading: Promise<OpenSearch> | undefined;
  /** What the reader types while the dialog is on its way. */
  let early: { text: string; entered: boolean } | undefined;

  const open = async () => {
    const typed = (early = { text: '', entered: false });
    loading ??= Promise.all([loadScript(`${site}assets/search.js`), loadStyles(`${site}assets/search.css`)]).then(
      ([dialog]) => dialog as OpenSearch,
    );
    try {
      (await loading)(site, typed.text, typed.entered);
    } catch (error) {
      loading = undefined;
      throw error;
    } finally {
      early = undefined;
    }
  };

  for (const button of document.querySelectorAll<HTMLElement>('[data-search-open]')) {
    button.hidden = false;
    button.addEventListener('click', () => void open());
  }

  document.addEventListener('keydown', (event) => {
    const { key, target } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isInField = target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));
    if (early && !isCommand) {
      if (key === 'Enter') early.entered = true;
      else if (key === 'Backspace') early.text = early.text.slice(0, -1);
      else if (key.length === 1) early.text += key;
      else return;
    } else if (isCommand ? /^k$/i.test(key) && !event.shiftKey && !event.altKey : key === '/' && !isInField) {
      if (!early) void open();
    } else return;
    event.preventDefault();
  });

  void startVersionSwitcher(site);
}

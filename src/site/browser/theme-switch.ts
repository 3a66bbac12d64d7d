const STORAGE_KEY = 'tparam-theme';

/** A choice that equals the system's is forgotten, so that the page follows the system again. */
export function startThemeSwitch(): void {
  const button = document.querySelector<HTMLElement>('[data-theme-switch]');
  if (!button) return;
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const other = () => ((dataset.theme ? dataset.theme === 'dark' : system.matches) ? 'light' : 'dark');
  const relabel = () => (button.ariaLabel = button.title = `Switch to the ${other()} theme`);

  button.hidden = false;
  relabel();
  system.addEventListener('change', relabel);
  button.addEventListener('click', () => {
    const theme = other();
    if (system.matches === (theme === 'dark')) delete dataset.theme;
    else dataset.theme = theme;
    relabel();
    try {
      if (dataset.theme) localStorage.setItem(STORAGE_KEY, theme);
      else localStorage.removeItem(STORAGE_KEY);
    } catch {
      // Without storage the choice holds for this page alone.
    }
  });
}

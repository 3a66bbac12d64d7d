import { LATEST, PAGES_SCRIPT, VERSION_META, VERSIONS_SCRIPT, type VersionList } from '../../model/versions.ts';
import { loadScript } from './load.ts';
import { nearestPage } from './nearest-page.ts';

const MISSING = '?missing';

/** The list comes from the published folder, so a version that is never built again still offers the later ones. */
export async function startVersionSwitcher(root: string): Promise<void> {
  const current = document.querySelector<HTMLMetaElement>(`meta[name="${VERSION_META}"]`)?.content;
  const slot = document.querySelector('[data-version-switcher]');
  if (!current || !slot) return;
  const published = new URL('..', root).href;
  const list = (await loadScript(published + VERSIONS_SCRIPT).catch(() => undefined)) as VersionList | undefined;
  if (!list) return;

  const select = Object.assign(document.createElement('select'), { className: 'tp-versions' });
  select.setAttribute('aria-label', 'Version');
  for (const name of list.versions) select.add(new Option(name === list.latest ? `${name} (${LATEST})` : name, name));
  const showCurrent = () => (select.value = current);
  showCurrent();
  // Going back restores the page as it was left, with the other version chosen.
  addEventListener('pageshow', showCurrent);
  select.addEventListener('change', () => void switchTo(`${published}${select.value}/`, root));
  slot.append(select);
  if (location.search === MISSING) explainMissingPage(current);
}

async function switchTo(version: string, root: string): Promise<void> {
  const page = location.pathname.slice(new URL(root).pathname.length).replace(/(^|\/)$/, '$1index');
  // Some hosts drop the ending from an address.
  const wanted = page.endsWith('.html') ? page : `${page}.html`;
  const pages = (await loadScript(version + PAGES_SCRIPT).catch(() => [wanted])) as string[];
  const nearest = nearestPage(wanted, pages);
  location.href = version + nearest + (nearest === wanted ? location.hash : MISSING);
}

function explainMissingPage(version: string): void {
  const note = Object.assign(document.createElement('p'), {
    className: 'tp-badge warn',
    textContent: `The page that you were reading is not in version ${version}.`,
  });
  note.setAttribute('role', 'status');
  document.querySelector('main')?.prepend(note);
}

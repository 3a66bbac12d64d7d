// The entry of assets/site.js, which each page loads. Pages can be read without it.
import { startDiagrams } from '../diagrams/browser/start.ts';
import { startSearch } from '../search/start.ts';
import { startAnchors } from './anchors.ts';
import { startCopyButtons } from './copy-buttons.ts';
import { startHoverCards } from './hover-cards.ts';
import { startOutline } from './outline.ts';
import { startScrollers } from './scrollers.ts';
import { startSidebar } from './sidebar.ts';
import { startThemeSwitch } from './theme-switch.ts';

const script = (document.currentScript as HTMLScriptElement).src;
const root = new URL('..', script).href;

startThemeSwitch();
void startSidebar(root);
startSearch(root);
startAnchors();
startOutline();
startCopyButtons();
startScrollers();
startHoverCards(root);
startDiagrams(new URL('mermaid.min.js', script).href);

// The entry of assets/search.js, which start.ts loads on first use.
import './dialog.css';
import { SearchDialog } from './search-dialog.ts';

/** `text` was typed, and perhaps entered, before the dialog was there. */
export type OpenSearch = (root: string, text: string, entered: boolean) => void;

let dialog: SearchDialog | undefined;
const open: OpenSearch = (root, text, entered) => (dialog ??= new SearchDialog(root)).open(text, entered);
Object.assign(document.currentScript ?? {}, { data: open });

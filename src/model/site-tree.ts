/** The sidebar's tree, as a script that all pages of a site share. */
export const TREE_SCRIPT = 'assets/tree.js';

/** `url` is relative to the site's root, and empty for a node that only groups others. */
export type SiteTreeNode = [text: string, url: string, isCode: 0 | 1, children?: SiteTreeNode[]];

/** The file that stands for its folder. `_index.md` is Hugo's. */
export const INDEX_PAGE = /(?:^|[/\\])(?:readme|_?index)\.(?:md|markdown|rst)$/i;

export const isIndexPage = (path: string): boolean => INDEX_PAGE.test(path);

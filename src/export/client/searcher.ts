// The program's own search over a site's data. Nothing that this imports needs Node.
import { decodeOutline } from '../../docset/outline-rows.js';
import { buildIndex } from '../../search/indexing/build.js';
import { pageTerms } from '../../search/indexing/page-terms.js';
import { searcherOver } from '../../search/searcher.js';
import type { SearchData } from '../../search/site-data.js';
import type { Searcher } from '../../search/types.js';

export function searcherFrom(data: SearchData): Searcher {
  return searcherOver(
    data.map(({ prefix, pages }) => ({
      prefix,
      paths: pages.map(({ path }) => path),
      index: buildIndex(
        pages,
        pages.map(({ rows, text }) => pageTerms(rows, text)),
        pages.flatMap(({ weights }) => weights),
      ),
      outline: (page) => decodeOutline(prefix + pages[page]?.path, pages[page]?.outline ?? '[]'),
      text: (page) => pages[page]?.text ?? '',
    })),
  );
}

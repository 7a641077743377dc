// The ranking over plain data, for a web page. Nothing that this folder imports needs Node.
import { decodeOutline } from '../../docset/outline-rows.js';
import type { IndexEntry } from '../../raw/topic.js';
import { termLines } from '../indexing/terms.js';
import { searcherOver } from './searcher.js';
import type { SearchData, Searcher } from './types.js';

export function searcherFrom(data: SearchData): Searcher {
  return searcherOver(
    data.sets.map(({ prefix, paths, index, outlines, texts }) => {
      const decoded: IndexEntry[][] = [];
      const outline = (page: number): IndexEntry[] => {
        decoded[page] ??= decodeOutline(prefix + paths[page], outlines[page] ?? '[]');
        return decoded[page];
      };
      return {
        prefix,
        paths,
        index,
        outline,
        text: (page) => texts[page] ?? '',
        terms: () => texts.map((text, page) => termLines(outline(page), text)).join(''),
      };
    }),
  );
}

// The `html` format: one self-contained document, of one topic or of a whole site.
import type { Edition } from '../formatter.js';
import { addressBook, dataAddress, type Placed } from '../hypertext/addresses.js';
import { present } from '../hypertext/present.js';
import { articleHtml, htmlAnchors } from './article.js';
import { clientFile, frameHtml } from './frame.js';
import { FRAME_IDS } from './ids.js';
import { treeHtml } from './navigation.js';
import { searchPayload } from './search-payload.js';

export async function formatHtml(edition: Edition): Promise<string> {
  const { chapters } = edition;
  const resources = await edition.resources();
  const isSite = chapters.length > 1;
  const anchors = htmlAnchors();
  const pages = chapters.map(({ topic }): Placed => {
    const scope = isSite ? topic.entry.ref.replace(/[/:]/g, '-') || 'overview' : undefined;
    return { ...present(topic, anchors(scope)), file: '' };
  });
  const addressesOf = addressBook(pages, resources, dataAddress);
  const { ref = '', name = '', summary = '' } = chapters[0]?.topic.entry ?? {};
  const identity = resources.identity(ref);
  const logo = identity.logo ? resources.image(ref, identity.logo) : undefined;
  const hrefs = pages.map(({ id }) => `#${encodeURIComponent(id)}`);
  const search = isSite
    ? `<script>${clientFile('search.js')}</script>\n<script type="application/json" id="${FRAME_IDS.searchData}">${searchPayload(
        pages,
        await resources.searchIndex(pages.map(({ topic }) => topic.entry.ref)),
      )}</script>\n`
    : '';
  return frameHtml({
    identity,
    title: name,
    summary,
    assets: `<style>${clientFile('site.css')}</style>\n<script>${clientFile('site.js')}</script>\n`,
    home: `#${FRAME_IDS.main}`,
    logo: logo && dataAddress(logo),
    sidebar: isSite ? { html: treeHtml(chapters, hrefs, resources), href: `#${FRAME_IDS.pages}` } : undefined,
    searchable: isSite,
    main: pages.map((page) => articleHtml(page, addressesOf(page))).join('') + search,
  });
}

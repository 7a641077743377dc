// A website. Every address in it is relative, and what grows with the site is in shared files.
import { articleHtml, htmlAnchors } from '../../formatters/html/article.js';
import { clientFile, type Frame, frameHtml } from '../../formatters/html/frame.js';
import { anchor, attribute } from '../../formatters/html/inline.js';
import { breadcrumbsHtml, pagerHtml, treeHtml } from '../../formatters/html/navigation.js';
import { scriptJson, searchPayload } from '../../formatters/html/search-payload.js';
import { addressBook, type Placed, relativeAddress } from '../../formatters/hypertext/addresses.js';
import { present } from '../../formatters/hypertext/present.js';
import { chapterFiles } from '../file-names.js';
import type { FolderFormat } from '../output.js';

const HOME = 'index.html';
const ALL_PAGES = 'All pages';

export const site: FolderFormat = async function* ({ edition: { chapters }, resources, names, images }) {
  const asset = (name: string): string => names.claim(`assets/${name}`);
  const [style, script, tree, search] = [
    asset('site.css'),
    asset('site.js'),
    asset('pages.js'),
    asset('search.js'),
  ];
  const files = [names.claim(HOME), ...chapterFiles(chapters.slice(1), names, 'html')];
  const listing = chapters.length > 1 ? names.claim('all-pages.html') : undefined;
  const pages = chapters.map(
    ({ topic }, index): Placed => ({ ...present(topic, htmlAnchors()()), file: files[index] ?? '' }),
  );
  const addressesOf = addressBook(pages, resources, (image) => images.keep(image));
  const [first] = pages;
  if (!first) return;
  const identity = resources.identity(first.topic.entry.ref);

  const frame = (file: string, own: Pick<Frame, 'title' | 'summary' | 'main'>): string => {
    const to = (target: string): string => relativeAddress(file, target);
    const treeScript = listing ? `<script defer src="${to(tree)}"></script>\n` : '';
    return frameHtml({
      ...own,
      identity,
      assets: `<link rel="stylesheet" href="${to(style)}">\n<script src="${to(script)}"></script>\n${treeScript}`,
      data:
        attribute('data-root', '../'.repeat(file.split('/').length - 1) || './') +
        attribute('data-page', relativeAddress('', file)) +
        attribute('data-search', to(search)),
      home: to(HOME),
      logo: identity.logo && addressesOf({ ...first, file }).image(identity.logo),
      sidebar: listing
        ? { href: to(listing), html: `<p>${anchor(to(listing), ALL_PAGES)}</p>\n` }
        : undefined,
      searchable: true,
    });
  };

  const ancestors: Placed[] = [];
  for (const [index, page] of pages.entries()) {
    ancestors.length = chapters[index]?.depth ?? 0;
    const above = page === first ? '' : breadcrumbsHtml(page, [...new Set([first, ...ancestors])]);
    const main = articleHtml(
      page,
      addressesOf(page),
      above,
      pagerHtml(page, pages[index - 1], pages[index + 1]),
    );
    const { name, summary } = page.topic.entry;
    ancestors.push(page);
    yield { path: page.file, content: frame(page.file, { title: name, summary, main }), isPage: true };
  }

  yield { path: style, content: clientFile('site.css') };
  yield { path: script, content: clientFile('site.js') };
  const index = await resources.searchIndex(pages.map(({ topic }) => topic.entry.ref));
  // Megabytes of text take less time to join as bytes.
  const pieces = [clientFile('search.js'), 'window.rbxdocSearchData=', searchPayload(pages, index), ';\n'];
  yield { path: search, content: Buffer.concat(pieces.map((piece) => Buffer.from(piece))) };
  if (!listing) return;
  const hrefs = files.map((file) => relativeAddress('', file));
  yield { path: tree, content: `window.rbxdocPages=${scriptJson(treeHtml(chapters, hrefs, resources))};\n` };
  const main = `<div class="page"><article>\n<header><h1>${ALL_PAGES}</h1></header>\n${treeHtml(chapters, hrefs, resources, true)}</article></div>\n`;
  yield { path: listing, content: frame(listing, { title: ALL_PAGES, summary: '', main }) };
};

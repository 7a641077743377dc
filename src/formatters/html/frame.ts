// The document around the pages: head, top bar, sidebar and footer.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../package-path.js';
import type { Identity } from '../../raw/dump.js';
import { isWebAddress } from '../../raw/reference.js';
import { escapeText } from '../../raw/serialize.js';
import { FRAME_IDS } from './ids.js';
import { anchor, attribute } from './inline.js';

export interface Frame {
  readonly identity: Identity;
  readonly title: string;
  readonly summary: string;
  /** The tags that bring the styles and scripts. */
  readonly assets: string;
  /** Attributes of the body, for the script. */
  readonly data?: string;
  readonly home: string;
  readonly logo?: string;
  /** What the sidebar holds, and where its button leads without a script. */
  readonly sidebar?: { readonly html: string; readonly href: string };
  readonly searchable: boolean;
  readonly main: string;
}

/** What the build makes of the client's code and styles. */
export function clientFile(name: 'site.css' | 'site.js' | 'search.js'): string {
  return readFileSync(packagePath(`dist/site/${name}`), 'utf8');
}

const icon = (shapes: string): string => `<svg viewBox="0 0 20 20" aria-hidden="true">${shapes}</svg>`;
const MENU_ICON = icon('<path d="M3 5h14M3 10h14M3 15h14"/>');
const THEME_BUTTON = `<button class="theme" type="button" aria-label="Switch between light and dark">${icon(
  '<circle cx="10" cy="10" r="7"/><path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor"/>',
)}</button>\n`;
const SEARCH_BOX = `<div class="search" role="search">${icon('<circle cx="9" cy="9" r="5.5"/><path d="m13 13 4 4"/>')}
<input type="search" placeholder="Search" aria-label="Search" role="combobox" aria-expanded="false" aria-controls="${FRAME_IDS.results}" autocomplete="off" autocapitalize="off" spellcheck="false"><kbd>/</kbd>
<div class="results" hidden><p role="status"></p><div id="${FRAME_IDS.results}" role="listbox" aria-label="Results"></div></div>
</div>\n`;

export function frameHtml(frame: Frame): string {
  const { identity, title, summary, sidebar } = frame;
  const fullTitle = title === identity.title ? title : `${title} · ${identity.title}`;
  const pages = sidebar
    ? `<nav class="sidebar" id="${FRAME_IDS.pages}" aria-label="Pages">\n${sidebar.html}</nav>\n`
    : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="rbxdoc">
${summary && `<meta name="description"${attribute('content', summary)}>\n`}<title>${escapeText(fullTitle)}</title>
<link rel="icon"${attribute('href', frame.logo ?? 'data:,')}>
${frame.assets}</head>
<body${frame.data ?? ''}>
<a class="skip" href="#${FRAME_IDS.main}">Skip to the content</a>
${barHtml(frame)}<div class="frame">
${pages}<main id="${FRAME_IDS.main}">
${frame.main}${footerHtml(identity)}</main>
</div>
</body>
</html>
`;
}

function barHtml({ identity, home, logo, sidebar, searchable }: Frame): string {
  const menu = sidebar ? `${anchor(sidebar.href, MENU_ICON, ' class="menu" aria-label="Pages"')}\n` : '';
  const picture = logo ? `<img${attribute('src', logo)} alt="">` : '';
  const edition = identity.subtitle ?? identity.version;
  const name = `${picture}<b>${escapeText(identity.title)}</b>${edition ? ` <small>${escapeText(edition)}</small>` : ''}`;
  const brand = anchor(home, name, ' class="brand"');
  return `<header class="bar">\n${menu}${brand}\n${searchable ? SEARCH_BOX : ''}${THEME_BUTTON}</header>\n`;
}

function footerHtml({ copyright, credit = [] }: Identity): string {
  const credited = credit.map(({ text, url }) =>
    url && isWebAddress(url) ? anchor(url, escapeText(text)) : escapeText(text),
  );
  const lines = [escapeText(copyright ?? ''), credited.join('')].filter((line) => line !== '');
  return lines.length > 0 ? `<footer>\n${lines.map((line) => `<p>${line}</p>\n`).join('')}</footer>\n` : '';
}

// Turns a Raw dump into content for the Hugo site beside it. It reads the dump and nothing else.
//
//   node translate.mjs DUMP [SITE]
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { anchorOf, toHtml } from './raw-to-html.mjs';

const [dump, site = fileURLToPath(new URL('site', import.meta.url))] = process.argv.slice(2);
if (!dump) fail('usage: node translate.mjs DUMP [SITE]');
const manifest = readManifest();
const parents = new Set(manifest.pages.map(({ parent }) => parent));
const urls = chooseUrls();

for (const generated of ['content', 'static/images'])
  rmSync(join(site, generated), { recursive: true, force: true });
manifest.pages.forEach(writePage);
for (const file of Object.values(manifest.images)) {
  if (file.split(/[\\/]/).includes('..')) fail(`${file} is outside the dump`);
  copyFileSync(join(dump, file), prepare(join(site, 'static', file)));
}

function readManifest() {
  try {
    const read = JSON.parse(readFileSync(join(dump, 'manifest.json'), 'utf8'));
    return read.version === 1
      ? read
      : fail(`this translator reads version 1 of the dump, not ${read.version}`);
  } catch (error) {
    return fail(`${dump} is no dump (${error.message}). Make one with: rbxdoc -f raw -o ${dump}`);
  }
}

/** The first page is the home page. The others have a folder each, of a name that Hugo leaves as it is. */
function chooseUrls() {
  const chosen = new Map();
  const taken = new Set(['images/']);
  for (const { ref, parent } of manifest.pages) {
    const name =
      ref
        .split('/')
        .at(-1)
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'page';
    const stem = (chosen.get(parent) ?? '') + (name === 'index' ? 'index-page' : name);
    let url = chosen.size === 0 ? '' : `${stem}/`;
    for (let count = 1; taken.has(url); count += 1) url = `${stem}-${count}/`;
    taken.add(url);
    chosen.set(ref, url);
  }
  return chosen;
}

function writePage({ ref, title, file, entries }, index) {
  const url = urls.get(ref);
  const root = '../'.repeat(url.split('/').length - 1) || './';
  const set = ref.split('/')[0];
  const prefix = set.startsWith('@') && Object.hasOwn(manifest.sets, set) ? `${set}/` : '';
  const { html, code } = toHtml(readFileSync(join(dump, file), 'utf8'), {
    entries,
    link(target, id) {
      const [page, sections = ''] = target.split(/:(.*)/);
      if (!urls.has(page)) return manifest.outside[target];
      const anchor = anchorOf(sections, id);
      const address = page === ref && anchor ? '' : root + urls.get(page);
      return address + (anchor && `#${encodeURIComponent(anchor)}`);
    },
    image(src) {
      const copy = Object.hasOwn(manifest.images, prefix + src) && manifest.images[prefix + src];
      return copy && root + copy.split('/').map(encodeURIComponent).join('/');
    },
  });
  const frontMatter = { title, description: entries[0].summary, weight: index + 1, code };
  // What every page shows of the whole set is kept with the home page.
  if (url === '')
    Object.assign(frontMatter, { name: manifest.title, credit: Object.values(manifest.sets)[0].credit });
  writeFileSync(prepare(join(site, 'content', contentFile(ref))), `${JSON.stringify(frontMatter)}\n${html}`);
}

function contentFile(ref) {
  const url = urls.get(ref);
  return url === '' || parents.has(ref) ? `${url}_index.html` : `${url.slice(0, -1)}.html`;
}

function prepare(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

// What each format writes into a folder.
import { FORMATTERS } from '../../formatters/index.js';
import type { FormatName } from '../../formatters/names.js';
import { userText } from '../../formatters/user.js';
import { chapterFiles } from '../file-names.js';
import type { FolderFormat } from '../output.js';
import { dump } from './dump.js';
import { markdownPages } from './markdown.js';
import { site } from './site.js';

/** For a format that has no links: each page as it would be printed alone. */
function pageByPage(format: FormatName, extension: string): FolderFormat {
  return async function* ({ edition, names }) {
    const files = chapterFiles(edition.chapters, names, extension);
    for (const [index, { topic }] of edition.chapters.entries()) {
      const content = await FORMATTERS[format]({ ...edition, chapters: [{ topic, depth: 0 }] });
      yield { path: files[index] ?? '', content, isPage: true };
    }
  };
}

/** Each source keeps its own path, so that the links that its author wrote still hold. */
const sources: FolderFormat = async function* ({ catalog, edition, resources, names, images }) {
  for (const { topic } of edition.chapters) {
    const { ref } = topic.entry;
    const content = userText(topic, resources);
    const file = resources.source(ref)?.file;
    if (file === undefined && content === '') continue;
    const path = file === undefined ? `${ref.replace(':', '/')}.raw` : catalog.setOf(ref).prefix + file;
    images.keepAll(topic);
    yield { path: names.claim(path), content, isPage: true };
  }
};

export const FOLDER_FORMATS: Readonly<Record<FormatName, FolderFormat>> = {
  html: site,
  markdown: markdownPages,
  raw: dump,
  user: sources,
  text: pageByPage('text', 'txt'),
  terminal: pageByPage('terminal', 'txt'),
  json: pageByPage('json', 'json'),
};

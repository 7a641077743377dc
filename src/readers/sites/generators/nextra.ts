// Nextra, on Next.js: each folder's `_meta` file orders and labels what the folder holds.
import { posix } from 'node:path';
import { entriesAt, textAt } from '../../shared/data.js';
import type { Generator, NavigationItem } from '../generator.js';

const META = /(?:^|\/)_meta(?:\.en(?:-US)?)?\.(?:json|[jt]sx?)$/;

export const nextra: Generator = {
  name: 'Nextra',
  configuration: ['mjs', 'js', 'ts'].map((extension) => `next.config.${extension}`),
  marker: META,
  async read(project) {
    const metas = project.files.filter((file) => META.test(file));
    if (metas.length === 0) return undefined;
    const docs = project.folderAmong('content', 'src/content', 'pages', 'src/pages', 'app', 'src/app');
    const navigation: NavigationItem[] = [];
    // Outer folders first, since a folder takes the place of the first page that is listed in it.
    for (const file of metas.sort((one, other) => one.split('/').length - other.split('/').length)) {
      const folder = posix.relative(`/${docs}`, `/${posix.dirname(file)}`);
      for (const [name, entry] of entriesAt(await project.data(file))) {
        const label =
          name === 'index' && folder !== '' ? undefined : (textAt(entry) ?? textAt(entry, 'title'));
        navigation.push({ label, target: posix.join(folder, name) });
      }
    }
    return {
      docs,
      address: textAt(project.config, 'basePath'),
      navigation,
      statics: ['public'],
      ignored: ['out'],
    };
  },
};

// Starlight, the documentation theme of Astro.
import { at, entriesAt, listAt, textAt } from '../../shared/data.js';
import type { Generator, NavigationItem } from '../generator.js';

export const starlight: Generator = {
  name: 'Starlight',
  configuration: ['mjs', 'ts', 'js', 'mts'].map((extension) => `astro.config.${extension}`),
  read({ config }) {
    const options = listAt(config, 'integrations').find((each) => at(each, 'sidebar') ?? at(each, 'title'));
    const source = textAt(config, 'srcDir') ?? 'src';
    const origin = /^https?:\/\/[^/]+/.exec(textAt(config, 'site') ?? '')?.[0] ?? '';
    const base = textAt(config, 'base');
    return {
      title: textAt(options, 'title'),
      docs: `${source}/content/docs`,
      address:
        base === undefined && Object.hasOwn(Object(config), 'base') ? undefined : `${origin}/${base ?? ''}`,
      navigation: listAt(options, 'sidebar').map(itemOf),
      others: [{ folder: `${source}/pages`, route: '' }],
      statics: [textAt(config, 'publicDir') ?? 'public'],
      ignored: ['dist'],
      redirects: entriesAt(config, 'redirects'),
      directoryUrls: true,
    };
  },
};

function itemOf(item: unknown): NavigationItem {
  return {
    label: textAt(item, 'label'),
    target:
      textAt(item) ??
      textAt(item, 'slug') ??
      textAt(item, 'link') ??
      textAt(item, 'autogenerate', 'directory'),
    children: listAt(item, 'items').map(itemOf),
  };
}

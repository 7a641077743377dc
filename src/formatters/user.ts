// The `user` format: the source as its author wrote it.
import { parseReference } from '../raw/reference.js';
import { serialize } from '../raw/serialize.js';
import type { Topic } from '../raw/topic.js';
import type { Edition, Resources } from './formatter.js';
import { isTopicList } from './nest.js';

export async function formatUser({ chapters, resources }: Edition): Promise<string> {
  const known = await resources();
  return chapters.flatMap(({ topic }) => userText(topic, known) || []).join('\n');
}

/** What a template or a reader generated has no source, and gives its Raw. A bare folder gives nothing. */
export function userText({ entry, tree, whole }: Topic, resources: Resources): string {
  const source = resources.source(entry.ref);
  const key = parseReference(entry.ref).sections.join('/');
  const slice = source && Object.hasOwn(source.slices, key) ? source.slices[key] : undefined;
  if (!source || !(whole || slice)) return whole && tree.children.every(isTopicList) ? '' : serialize(tree);
  const text = whole
    ? source.text
    : source.text
        .slice(...(slice ?? []))
        .replace(/^\s*\n/, '')
        .trimEnd();
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

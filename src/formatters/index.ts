// The formatters by name. Text is always at hand, since it is the default.
import type { Formatter } from './formatter.js';
import type { FormatName } from './names.js';
import { nested } from './nest.js';
import { formatText } from './text/index.js';

export const FORMATTERS: Readonly<Record<FormatName, Formatter>> = {
  text: ({ chapters, look }) =>
    nested(chapters)
      .map((topic) => `${formatText(topic, look)}\n`)
      .join('\n'),
  async json({ chapters, look }) {
    const { jsonText, topicData } = await import('./json.js');
    return jsonText(chapters.map(({ topic }) => topicData(topic, look.width)));
  },
  async terminal({ chapters, look }) {
    const { formatTerminal } = await import('./terminal/index.js');
    return nested(chapters, 'own contents')
      .map((topic) => formatTerminal(topic, look))
      .join('\n');
  },
  html: async (edition) => (await import('./html/index.js')).formatHtml(edition),
  markdown: async (edition) => (await import('./markdown/index.js')).formatMarkdown(edition),
  raw: async (edition) => (await import('./raw.js')).formatRaw(edition),
  user: async (edition) => (await import('./user.js')).formatUser(edition),
};

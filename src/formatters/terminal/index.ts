// The `terminal` format: a laid-out page, painted for printing.
import type { Topic } from '../../raw/topic.js';
import { layOut } from './layout.js';
import { paintLine } from './paint.js';
import { THEMES, type ThemeName } from './theme.js';

export interface TerminalOptions {
  /** In cells; 0 is no wrapping. */
  readonly width: number;
  readonly proseWidth?: number;
  readonly color: boolean;
  readonly theme: ThemeName;
}

/** The characters are the same with and without color, so addresses are always written out. */
export function formatTerminal(topic: Topic, { width, proseWidth, color, theme }: TerminalOptions): string {
  const { lines, links } = layOut(topic, { width, proseWidth, addresses: true, highlighted: color });
  const options = { links };
  const painted = lines.map(({ spans }) => paintLine(spans, color ? THEMES[theme] : undefined, options));
  return `${painted.join('\n')}\n`;
}

/** The escapes in a painted line: styles and links. Splitting by this gives text and escapes by turns. */
export const ESCAPES = /(\x1b\[[\d;]*m|\x1b\]8;[^\x07]*\x07)/;
export const RESET = '\x1b[0m';
export const NO_LINK = '\x1b]8;;\x07';

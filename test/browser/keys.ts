// What a terminal sends for the keys that have no character.
export const ESC = '\x1b';
export const [UP, DOWN, RIGHT, LEFT] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[D'];
export const [HOME, END, DELETE] = ['\x1b[H', '\x1b[F', '\x1b[3~'];
export const [PAGE_UP, PAGE_DOWN, SHIFT_TAB, BACKSPACE] = ['\x1b[5~', '\x1b[6~', '\x1b[Z', '\x7f'];

export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;
export const wheelDown = (x) => `\x1b[<65;${x};6M`;

/** Everything that a reader can send but the keys that end the program or reach the desktop. */
export const ANY_KEY = [
  ...'jk bdugG][fHLU/nNpDsStm?a.部é\t\r',
  ...[ESC, UP, DOWN, RIGHT, LEFT, HOME, END, DELETE, PAGE_UP, PAGE_DOWN, SHIFT_TAB, BACKSPACE],
  ...[...'aeuwkpnlrfbd'].map(ctrl),
  ...[
    'part',
    '☀️',
    '\x1b[1;5I',
    '\x1b[1;5D',
    '\x1b[1;3D',
    '\x1b[1;3C',
    paste('a\nb\x1b[2J'),
    wheelDown(3),
    wheelDown(60),
  ],
  ...['\x1b[<0;3;4M', '\x1b[<0;9;5M', '\x1b[<0;50;1M'],
];

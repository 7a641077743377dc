export function loadWrapAnsi(): typeof import('wrap-ansi').default;

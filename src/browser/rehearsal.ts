// A first search reads the index and runs code that V8 has not yet compiled, which takes five times as long
// as a later one. So one is made, and drawn out of sight, while the reader is still looking at the screen.
import { setTimeout as delay, setImmediate } from 'node:timers/promises';
import type { OpenDocs } from './library/open-docs.js';
import type { Session, View } from './session.js';
import { EMPTY_FIELD } from './state/field.js';
import { isHome, startQuery } from './state/query.js';

const QUERIES = ['a', 'how to add a name', 'get value'];
/** Each step waits for a pause this long, so that it holds up no run of keys. */
const PAUSE_MS = 15;

/** It has a library and a view of its own, so that what the reader sees is left alone. */
export async function rehearseSearch(session: Session, docs: OpenDocs, newView: () => View): Promise<void> {
  let view: View | undefined;
  for (const before of QUERIES) {
    const library = (await nextPause(session)) && docs.reference();
    if (!library) break;
    view ??= newView();
    view.render(startQuery({ ...session.state, library }, { ...EMPTY_FIELD, before }), () => {});
  }
  view?.unmount();
}

/** False if it is too late: the reader has left, or is searching. */
async function nextPause(session: Session): Promise<boolean> {
  for (;;) {
    const { state } = session;
    await delay(PAUSE_MS, undefined, { ref: false });
    // Timers run before input is read, and a key may be waiting.
    await setImmediate();
    if (session.isClosed || !isHome(session.state.query)) return false;
    if (session.state === state) return true;
  }
}

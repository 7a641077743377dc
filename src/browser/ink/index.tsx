// Renders the components with Ink.
import { render } from 'ink';
import type { Theme } from '../../formatters/terminal/theme.js';
import { Browser } from '../components/browser.js';
import { ThemeContext } from '../components/styled.js';
import { CaretContext } from '../components/text-field.js';
import type { View } from '../session.js';
import type { Cell } from '../state/geometry.js';
import { FrameStream, KeyStream } from './streams.js';

export function inkView(theme: Theme, fail: (error: unknown) => void): View {
  const [stdin, stdout] = [new KeyStream(), new FrameStream()];
  let caret: Cell | undefined;
  const placeCaret = (cell: Cell | undefined): void => {
    caret = cell;
  };
  const ink = render(null, {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: stdout as unknown as NodeJS.WriteStream,
    // This mode writes each frame whole and at once, with no erasing, even with CI set.
    debug: true,
    patchConsole: false,
    exitOnCtrlC: false,
    isScreenReaderEnabled: false,
  });
  ink.waitUntilExit().catch(fail);
  return {
    render(state, dispatch) {
      stdout.columns = state.size.columns;
      ink.rerender(
        <ThemeContext value={theme}>
          <CaretContext value={placeCaret}>
            <Browser state={state} dispatch={dispatch} />
          </CaretContext>
        </ThemeContext>,
      );
      return { rows: stdout.frame.split('\n'), caret };
    },
    type: (text) => stdin.write(text),
    unmount: () => ink.unmount(),
  };
}

// Prints topics on stdout.
import { render } from '../../print/index.js';
import type { Action } from '../invocation.js';
import { reportFailures, requestOf } from '../request.js';

export const print: Action = async (invocation) => {
  const { options, io, openCatalog, setOptions } = invocation;
  if (options.watch) setOptions.warn('--watch needs the browser or --out, so this is printed once');
  const { text, failures } = await render(
    requestOf(
      invocation,
      await openCatalog(),
      options.format ?? (options.color === 'always' ? 'terminal' : 'text'),
    ),
  );
  io.stdout.write(text);
  return reportFailures(io, failures);
};

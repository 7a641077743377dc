// `--out`, once or with `--watch` on every change.
import { existsSync } from 'node:fs';
import { watchSource } from '../../docset/watch.js';
import { loadWriter, targetOf, writeExport } from '../../export/index.js';
import type { ExportResult } from '../../export/options.js';
import type { Target } from '../../export/target.js';
import { messageOf, RbxdocError } from '../../raw/diagnostics.js';
import { printable } from '../../raw/printable.js';
import { suspendInlining } from '../inlining.js';
import type { Action, Invocation } from '../invocation.js';
import { progressBar } from '../progress.js';
import { reportFailures, requestOf } from '../request.js';

export const exportAction: Action = (invocation) => {
  const { out = '', format, watch } = invocation.options;
  return (watch ? exportOnChange : exportOnce)(invocation, targetOf(out, format));
};

async function exportOnce(invocation: Invocation, target: Target): Promise<number> {
  const { options, io, openCatalog, setOptions } = invocation;
  const progress = progressBar(io.stderr);
  // Only an output folder needs skipping: an output file inside the source is known by its export mark.
  const catalog = await openCatalog({ skip: target.kind === 'directory' ? target.path : undefined });
  try {
    progress.update('Reading');
    const write = (): Promise<ExportResult> =>
      writeExport(requestOf(invocation, catalog, target.format), target, {
        force: options.force,
        onProgress: (done, total) => progress.update('Exporting', done, total),
      });
    const isOnePass = target.kind === 'directory' && !options.watch && !options.eval;
    const resumeInlining = isOnePass ? await loadWriter(target).then(suspendInlining) : undefined;
    const { pages, failures, warnings } = await write().finally(progress.finish).finally(resumeInlining);
    for (const warning of warnings) setOptions.warn(warning);
    if (io.stderr.isTerminal || options.watch)
      io.stderr.write(printable(`Exported ${pages} ${pages === 1 ? 'page' : 'pages'} to ${target.shown}\n`));
    return reportFailures(io, failures);
  } finally {
    catalog.close();
  }
}

/** Ends only with the process, or when the first export is refused, which no edit would mend. */
async function exportOnChange(invocation: Invocation, target: Target): Promise<number> {
  const { options, io } = invocation;
  const report = (error: unknown): void => io.stderr.write(`rbxdoc: ${printable(messageOf(error))}\n`);
  let isDue = false;
  let queue: Promise<unknown>;
  const again = (): Promise<unknown> => {
    isDue = false;
    return exportOnce(invocation, target).catch(report);
  };
  // Watching starts first, so that an edit made during the first export is not missed.
  const onChange = (): void => {
    if (!isDue) queue = queue.then(again, () => {});
    isDue = true;
  };
  const stop = watchSource(options.from ?? '', onChange, { skip: target.path });
  queue = exportOnce(invocation, target).catch((error: unknown) => {
    const isMendable =
      error instanceof RbxdocError && error.code !== 'usage' && existsSync(options.from ?? '');
    if (isMendable) return report(error);
    stop();
    throw error;
  });
  await queue;
  io.stderr.write(printable(`Watching ${options.from}. Ctrl+C stops.\n`));
  return new Promise(() => {});
}

import { join } from 'node:path';
import { FORMAT_NAMES } from '../../../src/formatters/names.js';
import { rbxdoc } from '../../support/cli.js';
import { filesIn } from '../../support/exports.js';
import { folder } from '../../support/folders.js';

const REPORTS = [['-l', '-r'], ['-r', '--json'], ['--check'], ['--check', '--json'], ['-s', 'door']];

/** All that the command line prints and writes of a source, by how it was asked for. */
export async function everyOutput(from: string): Promise<[label: string, text: string][]> {
  const env = { RBXDOC_HOME: folder() };
  const outputs = [];
  const run = async (...args) => {
    const { stdout, stderr } = await rbxdoc(args, { env });
    outputs.push([args.join(' '), stdout], [`${args.join(' ')}: stderr`, stderr]);
  };
  for (const args of REPORTS) await run('--from', from, ...args);
  await run('--from', from, '--completion', 'bash', 'topics');
  for (const format of FORMAT_NAMES) {
    const out = folder();
    await run('--from', from, '/', '-f', format);
    await run('--from', from, '-f', format, '-o', join(out, 'site/'));
    await run('--from', from, '-f', format, '-o', join(out, 'one-file'));
    for (const [path, text] of Object.entries(filesIn(out)))
      if (!/assets\/site\.(?:css|js)$/.test(path)) outputs.push([`${format}: ${path}`, `${path}\n${text}`]);
  }
  await run('--add', from, '--name', 'added');
  await run('--sets');
  await run('--sets', '--json');
  return outputs;
}

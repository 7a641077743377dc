// `--completion SHELL` prints a script, which then asks for `--completion SHELL topics WORD` as the user types.
import { printableLine } from '../../raw/printable.js';
import { usageError } from '../arguments.js';
import { bashScript } from '../completion/bash.js';
import { fishScript } from '../completion/fish.js';
import { powershellScript } from '../completion/powershell.js';
import { completeTopic } from '../completion/topics.js';
import { zshScript } from '../completion/zsh.js';
import type { Action } from '../invocation.js';

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript, powershell: powershellScript };

export const completion: Action = async ({ options, io, openCatalog }) => {
  const { query, from, completion: shell = 'bash' } = options;
  if (query === '') {
    io.stdout.write(SCRIPTS[shell]());
    return 0;
  }
  const word = /^topics(?: (.*))?$/s.exec(query);
  if (!word) throw usageError(`--completion takes no query, but got "${query}"`);
  // Standard input is the user's keyboard here.
  const topics = from === '-' ? [] : completeTopic(await openCatalog({ project: 'all' }), word[1] ?? '');
  // A page named `--eval` must not become that option.
  io.stdout.write(topics.map((topic) => `${printableLine(topic).replace(/^-/, 'doc:-')}\n`).join(''));
  return 0;
};

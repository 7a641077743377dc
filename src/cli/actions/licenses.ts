// `--licenses`. An executable is installed as one file, so its notices must be readable through it.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../package-path.js';
import type { Action } from '../invocation.js';

const FILES = ['LICENSE', 'NOTICE', 'dist/LICENSES.txt'];

export const licenses: Action = ({ io }) => {
  io.stdout.write(FILES.map((file) => readFileSync(packagePath(file), 'utf8')).join('\n'));
  return 0;
};

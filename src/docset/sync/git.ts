// Runs git without a shell or a prompt, and puts its failures into words.
import { spawn } from 'node:child_process';
import { RbxdocError, systemCode } from '../../raw/diagnostics.js';
import { printable } from '../../raw/printable.js';
import { withoutPassword } from './address.js';

export interface GitContext {
  /** The environment in which git is found and run. */
  readonly env: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
}

/** Set inside a git hook, these would turn our commands on someone's own repository. */
const ELSEWHERE =
  /^GIT_(?:DIR|WORK_TREE|(?:INDEX|SHALLOW|GRAFT)_FILE|(?:ALTERNATE_)?OBJECT_DIRECTOR\w+|COMMON_DIR|QUARANTINE_PATH|NAMESPACE|PREFIX)$/i;
/** Our clone has no files until the checkout fetches them, which this would forbid. */
const NO_LAZY_FETCH = /^GIT_NO_LAZY_FETCH$/i;

const QUIET = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  GCM_INTERACTIVE: 'never',
  GIT_LFS_SKIP_SMUDGE: '1',
  LC_ALL: 'C',
};

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /dubious ownership|unsafe repository/i,
    'If you trust its owner, run `git config --global --add safe.directory` with that path, and try again.',
  ],
  [/resolve host|connect|timed out|too slow|unreachable|early EOF/i, 'Check your network, and try again.'],
  [/No space left|quota/i, 'Free some disk space, and try again.'],
  [
    /Username|Authentication|denied|not found|not appear to be|\b40[134]\b/i,
    'Check the address and your access.',
  ],
  [/unknown option|usage: git/i, 'Install a newer git.'],
];

/** `onProgress` hears of the objects that git receives. */
export function runGit(
  args: readonly string[],
  folder: string,
  { env, signal }: GitContext,
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  const inherited = Object.fromEntries(
    Object.entries(env).filter(([name]) => !ELSEWHERE.test(name) && !NO_LAZY_FETCH.test(name)),
  );
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn('git', args, {
      cwd: folder,
      env: { ...inherited, ...QUIET },
      stdio: ['ignore', 'ignore', 'pipe'],
      windowsHide: true,
    });
    let report = '';
    const stop = (): void => {
      child.kill();
      // A helper that git started may outlive it and hold the pipe open.
      child.stderr.destroy();
    };
    signal?.addEventListener('abort', stop);
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
      report = (report + chunk).slice(-4000);
      const [, done, total] = [...chunk.matchAll(/Receiving objects: +\d+% \((\d+)\/(\d+)/g)].at(-1) ?? [];
      if (total) onProgress?.(Number(done), Number(total));
    });
    child.on('error', (error) => {
      const cause = systemCode(error) === 'ENOENT' ? 'was not found' : `cannot be run (${systemCode(error)})`;
      reject(new RbxdocError('source', `git ${cause}. Install it from https://git-scm.com, and try again.`));
    });
    child.on('close', (status) => {
      signal?.removeEventListener('abort', stop);
      if (status === 0) resolve();
      else reject(new RbxdocError('source', explain(report)));
    });
  });
}

/** The setting that keeps ssh from asking questions, unless the user has chosen how ssh is run. */
export async function sshSettings(folder: string, context: GitContext): Promise<string[]> {
  const isConfigured = await runGit(['--git-dir=.git', 'config', 'core.sshCommand'], folder, context).then(
    () => true,
    () => false,
  );
  // GIT_SSH_COMMAND outranks any setting by itself.
  return isConfigured || context.env.GIT_SSH ? [] : ['core.sshCommand=ssh -o BatchMode=yes'];
}

function explain(report: string): string {
  const cause = /^(?:fatal|error|ssh): (.+?)\.?$/m.exec(report)?.[1] ?? 'it was stopped';
  const advice = ADVICE.find(([symptom]) => symptom.test(report.replace(/'[^'\n]*'/g, '')))?.[1];
  return `git failed: ${printable(withoutPassword(cause))}. ${advice ?? 'Try again.'}`;
}

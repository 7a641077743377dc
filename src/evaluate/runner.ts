// Starts the process that runs a set's code, gives each request a time limit, and surely ends it.
import { type ChildProcess, fork } from 'node:child_process';
import { packagePath } from '../package-path.js';
import { endTrees } from './programs.js';
import { type Calls, LEADS_GROUP, type ProgramsNotice, type Reply } from './protocol.js';

const TIME_LIMIT_SECONDS = 10;
const HEAP_LIMIT_MEGABYTES = 1024;

export class Runner {
  readonly #child: ChildProcess;
  readonly #seconds: number;
  /** Says why the process ended, once it has. */
  readonly #ended: Promise<string>;
  /** The ids of the running programs that the code has started. */
  #programs: readonly number[] = [];
  #onReply: (reply: Reply) => void = () => {};

  constructor(folder: string, seconds = TIME_LIMIT_SECONDS) {
    this.#seconds = seconds;
    this.#child = fork(packagePath('dist/evaluate-child.cjs'), {
      cwd: folder,
      detached: LEADS_GROUP,
      // Not as a flag, which the single executable would not take.
      execArgv: [],
      env: {
        ...process.env,
        NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --max-old-space-size=${HEAP_LIMIT_MEGABYTES}`,
      },
      // What the code prints must reach neither the terminal nor a script that reads our output.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#child.on('message', (message: Reply | ProgramsNotice) => {
      if ('programs' in message) this.#programs = message.programs;
      else this.#onReply(message);
    });
    this.#ended = new Promise((resolve) => {
      this.#child.on('error', (error) => resolve(`could not be run (${error.message})`));
      this.#child.on('exit', (status, signal) =>
        resolve(`ended its process (${signal ?? `status ${status}`})`),
      );
    });
  }

  /** Rejects with the rest of a sentence: "this example …". The process is of no use after that. */
  ask<Name extends keyof Calls>(
    name: Name,
    input: Parameters<Calls[Name]>[0],
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    let timer: NodeJS.Timeout;
    return new Promise<Awaited<ReturnType<Calls[Name]>>>((resolve, reject) => {
      const fail = (reason: string): void => reject(new Error(reason));
      timer = setTimeout(fail, this.#seconds * 1000, `ran past the time limit of ${this.#seconds} seconds`);
      this.#ended.then(fail);
      this.#onReply = ({ value, error }) => {
        if (error === undefined) resolve(value as Awaited<ReturnType<Calls[Name]>>);
        else fail(`failed: ${error}`);
      };
      // A failure to send means that the process has gone, which `#ended` explains better.
      this.#child.send?.({ name, input }, () => {});
    }).finally(() => clearTimeout(timer));
  }

  async end(): Promise<void> {
    const { pid, exitCode } = this.#child;
    // A group outlives its leader, but Windows may have given the id of an ended process to another.
    const own = pid !== undefined && (LEADS_GROUP || exitCode === null) ? [pid] : [];
    endTrees([...own, ...this.#programs]);
    await this.#ended;
  }
}

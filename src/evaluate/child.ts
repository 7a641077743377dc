// The process that runs a set's code. It answers one request at a time, until rbxdoc ends it.
import { Worker } from 'node:worker_threads';
import {
  compile,
  type Environment,
  exampleFile,
  loadConfig,
  manualEnvironment,
  packageEnvironment,
} from './modules.js';
import { watchPrograms } from './programs.js';
import {
  type Calls,
  LEADS_GROUP,
  type Outcome,
  type ProgramsNotice,
  RECORDER,
  type Reply,
  type Request,
} from './protocol.js';
import { Recorder, thrownText } from './recorder.js';

const SETTINGS = ['title', 'subtitle', 'logo', 'copyright', 'prefix', 'externalLinks'];

// If rbxdoc is killed during a busy loop, only another thread can notice that it has gone.
const WATCHDOG = `setInterval(() => {
  try { process.kill(${process.ppid}, 0); } catch { process.kill(${LEADS_GROUP ? -process.pid : process.pid}, 'SIGKILL'); }
}, 500)`;

let environment: Environment | undefined;
/** Ends the running request with an error that no code awaits, such as one thrown in a timer. */
let abort: (error: unknown) => void = () => {};

function abortable<Value>(work: () => Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    abort = reject;
    work().then(resolve, reject);
  });
}

const calls: Calls = {
  async settings({ file, sources }) {
    const config = await loadConfig(file);
    const sourceUrls = sources.map(async ({ key, value }) => {
      try {
        const url = await config.getSourceUrl?.(key, value);
        return url ? { url: String(url) } : {};
      } catch (error) {
        return { error: thrownText(error) };
      }
    });
    const settings = Object.fromEntries(SETTINGS.map((name) => [name, config[name]]));
    return { settings, sourceUrls: await Promise.all(sourceUrls) };
  },
  async openManual({ root }) {
    environment = await manualEnvironment(root);
  },
  async openPackage({ root, file }) {
    environment = await packageEnvironment(root, file);
  },
  async run({ code }) {
    if (!environment) throw new Error('no manual or package is open');
    const globals = new Set(Object.keys(globalThis));
    const outcome = await runExample(code, environment);
    if (environment.shared) return outcome;
    for (const name of Object.keys(globalThis))
      if (!globals.has(name)) Reflect.deleteProperty(globalThis, name);
    return outcome;
  },
};

async function runExample(code: string, { base, shared, scope, load }: Environment): Promise<Outcome> {
  const recorder = new Recorder(load, (error) => lineOf(error, exampleFile(base)));
  const underscore = {
    get _() {
      return recorder.last;
    },
    set _(value) {
      recorder.keep(value);
    },
  };
  try {
    await abortable(async () => {
      // `with` gives the example its names without replacing globals that libraries rely on, such as Map.
      const wrapped = `(function (${RECORDER}) { with (arguments[1]) with (arguments[2]) return (async () => {${code}})() })`;
      await compile(wrapped, base).runInThisContext()(recorder, underscore, shared ? scope : { ...scope });
      await recorder.settle();
      // Node reports a rejection that nothing handles only after this turn.
      await new Promise(setImmediate);
    });
  } catch (error) {
    recorder.threw(error);
  }
  return recorder.outcome();
}

function lineOf(error: unknown, file: string): number | undefined {
  const [, after = ''] = String(Object(error).stack).split(`${file}:`, 2);
  const line = Number.parseInt(after, 10);
  return Number.isNaN(line) ? undefined : line - 1;
}

function serve(send: (message: Reply | ProgramsNotice) => void): void {
  watchPrograms((programs) => send({ programs }));
  process.on('uncaughtException', (error) => abort(error));
  process.on('unhandledRejection', (error) => abort(error));
  process.on('message', ({ name, input }: Request) => {
    const call = calls[name] as (request: typeof input) => Promise<unknown>;
    abortable(() => call(input))
      .then((value) => send({ value }))
      .catch((error) => send({ error: thrownText(error) }));
  });
}

if (process.send) {
  serve(process.send.bind(process));
  // An example must not mistake rbxdoc for a parent of its own.
  process.send = undefined;
  Error.stackTraceLimit = 100;
  new Worker(WATCHDOG, { eval: true }).unref();
}

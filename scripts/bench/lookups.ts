// Whole runs that print.
import {
  type Bench,
  EMPTY_NAME,
  EMPTY_SCRIPT,
  LAUNCHER,
  nodeMemory,
  nodeTime,
  pair,
  type Row,
} from './measure.js';
import { syncedHome } from './synced-home.js';

const ROUNDS = 61;

type Lookup = readonly [args: readonly string[], target: number];

const PLAIN: readonly Lookup[] = [
  [['types/cframe:Summary'], 1.25],
  [['Part'], 1.5],
  [['CFrame'], 1.5],
  [['Humanoid', '-f', 'terminal'], 1.8],
  [['--search', 'player join'], 2],
  [['--search', 'humaniod'], 3],
];
const SYNCED: readonly Lookup[] = [
  [['CFrame'], 1.5],
  [['Humanoid'], 1.8],
  [['--search', 'player join'], 2.5],
];

export async function* lookups(bench: Bench): AsyncGenerator<Row> {
  yield* rows(PLAIN, '', bench.env('plain'));
  const synced = syncedHome(bench);
  if (synced) yield* rows(SYNCED, ', synced', synced);
}

async function* rows(cases: readonly Lookup[], suffix: string, env: NodeJS.ProcessEnv): AsyncGenerator<Row> {
  for (const [args, target] of cases) {
    const command = `\`rbxdoc ${args.map((word) => (word.includes(' ') ? `"${word}"` : word)).join(' ')}\``;
    const work = () => nodeTime([LAUNCHER, ...args], env);
    yield pair({ work: command + suffix, unit: 'ms', target }, ROUNDS, work, EMPTY_NAME, () =>
      nodeTime([EMPTY_SCRIPT], env),
    );
  }
  const memory = { work: `\`rbxdoc CFrame\`${suffix}, peak memory`, unit: 'MB', target: 1.5 } as const;
  yield pair(
    memory,
    5,
    () => nodeMemory([LAUNCHER, 'CFrame'], env),
    EMPTY_NAME,
    () => nodeMemory([EMPTY_SCRIPT], env),
  );
}

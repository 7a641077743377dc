// Lookups inside a Wally project, and compiling its Luau.
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/fingerprint.mjs';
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

const MODULES = 1000;
const METHODS = 6;

/** About 4 kB, the mean of fourteen public libraries' files. Every other one has Moonwave's comments. */
function moduleSource(index: number): string {
  const name = `Thing${index}`;
  const comment = (text: string, ...tags: string[]): string =>
    index % 2 === 0 ? `--[=[\n\t${[text, '', ...tags].join('\n\t')}\n]=]` : `-- ${text}`;
  const methods = Array.from({ length: METHODS }, (_, at) => {
    const text = `Moves a part by step ${at} of \`${name}\`, and says whether it ${at === 0 ? '*arrived*' : 'arrived'}. See [${name}.new].`;
    return `${comment(text, '@param part -- What to move', '@return boolean -- Whether it arrived')}
function ${name}:Step${at}(part: BasePart, options: Options?): boolean
	local speed = if options then options.speed else self._speed * ${at + 1}
	for index, child in part:GetChildren() do
		if child:IsA("Attachment") and index % 2 == 0 then
			child.Position += Vector3.new(0, speed / index, 0)
		elseif #child.Name > ${at} then
			table.insert(self._moved, { name = \`{child.Name} {index}\`, at = os.clock() })
		end
	end
	return (part.Position - self._goal).Magnitude < speed
end
`;
  });
  return `--!strict
local Previous = require(script.Parent.Thing${index - (index % 50)})

export type Options = {
	speed: number, -- In studs a second
	eased: boolean?,
}

${comment(`Thing number ${index}, which moves parts.`, `@class ${name}`)}
local ${name} = {}
${name}.__index = ${name}

${comment('Makes one that moves parts toward a goal.')}
function ${name}.new(goal: Vector3)
	return setmetatable({ _goal = goal, _speed = 1, _moved = {}, _previous = Previous }, ${name})
end

${methods.join('\n')}
return ${name}
`;
}

function writeProject(root: string): string {
  cpSync(join(ROOT, 'examples/project'), root, { recursive: true });
  for (let index = 0; index < MODULES; index++) {
    const folder = join(root, 'src/shared', `Group${Math.floor(index / 50)}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Thing${index}.luau`), moduleSource(index));
  }
  return root;
}

export async function* projects(bench: Bench): AsyncGenerator<Row> {
  const root = writeProject(join(bench.scratch, 'project'));
  const env = bench.env('project-home');
  const inside = (query: string, own = env): number => nodeTime([LAUNCHER, query, '--text'], own, root);
  let homes = 0;
  const freshEnv = (): NodeJS.ProcessEnv => bench.env(`project-fresh-${homes++}`);
  const firstCompile = (): number => inside('Thing1:Step0', freshEnv());
  inside('Thing1:Step0');

  yield pair(
    { work: 'An engine lookup inside a project of 1,000 modules', unit: 'ms', target: 1.1 },
    61,
    () => inside('CFrame.lookAt'),
    'the same outside',
    () => nodeTime([LAUNCHER, 'CFrame.lookAt', '--text'], env),
  );
  yield pair(
    { work: "A package's member there, once cached", unit: 'ms', target: 2 },
    61,
    () => inside('Cooldown:Use'),
    EMPTY_NAME,
    () => nodeTime([EMPTY_SCRIPT], env),
  );
  yield pair(
    { work: 'A first compile of its 1,000 Luau files', unit: 'ms', target: 3 },
    3,
    firstCompile,
    'luau-web compiling them',
    () => nodeTime([join(ROOT, 'scripts/bench/compile-luau.mjs'), join(root, 'src')], env),
  );
  const value = nodeMemory([LAUNCHER, 'Thing1:Step0', '--text'], freshEnv(), root);
  yield { work: 'The same, peak memory', unit: 'MB', value, target: 400 };
  const afterEdit = (): number => {
    appendFileSync(join(root, 'src/shared/Group0/Thing1.luau'), '-- One more line.\n');
    return inside('Thing1:Step0');
  };
  yield pair(
    { work: 'A lookup after editing one of them', unit: 'ms' },
    3,
    afterEdit,
    'the first compile',
    firstCompile,
  );
}

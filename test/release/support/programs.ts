// The forms in which rbxdoc is released, each as a command and the environment that it needs.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { nodeBinary, PLATFORMS } from '../../../scripts/release/node.js';
import { folder, projectRoot } from '../../support/folders.js';
import { windowsPath, wineEnvironment } from './wine.js';

/** The oldest line of Node that rbxdoc supports, whose keys differ from those of the executable's. */
const WINDOWS_NODE = '20.20.2';

export type Program = ReturnType<typeof program>;

/** The one file of a platform's zip. */
function unzipped(platform) {
  const into = folder();
  const zip = join(projectRoot, `release/rbxdoc-${manifest.version}-${platform}.zip`);
  execFileSync('unzip', ['-q', zip, '-d', into]);
  const [name, ...others] = readdirSync(into);
  if (others.length > 0) throw new Error(`Rokit would drop ${others}`);
  return join(into, name);
}

export function linuxExecutable() {
  const onlyGit = folder();
  symlinkSync(execSync('command -v git', { encoding: 'utf8' }).trim(), join(onlyGit, 'git'));
  return program([unzipped('linux-x86_64')], { PATH: onlyGit }, (path) => path);
}

export const windowsExecutable = () =>
  program(['wine', unzipped('windows-x86_64')], wineEnvironment(), windowsPath);

export function windowsPackage() {
  const into = folder();
  execSync(`npm pack --ignore-scripts --pack-destination "${into}"`, { cwd: projectRoot, stdio: 'pipe' });
  execFileSync('tar', ['-xzf', `rbxdoc-${manifest.version}.tgz`], { cwd: into });
  const launcher = windowsPath(join(into, 'package', manifest.bin.rbxdoc));
  return program(
    ['wine', nodeBinary(PLATFORMS.windows, WINDOWS_NODE), launcher],
    wineEnvironment(),
    windowsPath,
  );
}

/** `path` spells a path of ours as the program's platform does. */
function program(command, platformEnv, path) {
  const [home, streams] = [folder(), folder()];
  const env = { ...platformEnv, RBXDOC_HOME: path(home) };
  // Wine cannot give a Windows program a pipe of ours, so all three streams are files.
  const run = (args, { cwd = streams, env: more = {}, command: [file, ...first] = command } = {}) => {
    const outputs = ['stdout', 'stderr'].map((name) => join(streams, name));
    const stdio = [openSync('/dev/null', 'r'), ...outputs.map((each) => openSync(each, 'w'))];
    const options = { cwd, stdio, env: { ...env, ...more }, timeout: 100_000 };
    const { status } = spawnSync(file, [...first, ...args], options);
    for (const descriptor of stdio) closeSync(descriptor);
    const [stdout, stderr] = outputs.map((each) => readFileSync(each, 'utf8'));
    return { status, stdout, stderr };
  };
  return { command, env, home, path, run };
}

#!/usr/bin/env node
// Runs the bundles from V8's compiled form of them. docs/benchmark.md says what that saves.
// The build leaves that form in dist/; another version of Node makes its own.
// CommonJS, because starting Node's module loader would take as long as the lookup.
const { readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const dist = join(__dirname, '../dist');
const loaded = new Map();

// Importing `node:process` reads its title, and that aborts Node 22 in a Windows console that has none.
if (process.platform === 'win32') Reflect.deleteProperty(process, 'title');

function load(name) {
  if (!name.startsWith('./')) return require(name);
  if (loaded.has(name)) return loaded.get(name).exports;
  const filename = join(dist, name);
  const cacheFile = `${filename}.${process.arch}-${process.version}.cache`;
  const cachedData = attempt(() => readFileSync(cacheFile));
  // Node 20 reads text in small pieces, and bytes at once.
  const code = readFileSync(filename).toString();
  const wrapped = `(function(module,exports,require,__filename,__dirname){${code}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  // V8 rejects what was compiled under other flags, so a run with flags of its own saves nothing.
  const isWanted = !cachedData || script.cachedDataRejected || process.env.RBXDOC_WARM_UP;
  if (isWanted && process.execArgv.length === 0 && !process.env.NODE_OPTIONS) {
    // At exit, when it also holds the functions that the run has called; but not across an upgrade.
    const isCurrent = () => readFileSync(filename, 'utf8') === code;
    process.on('exit', () => attempt(() => isCurrent() && save(cacheFile, script.createCachedData())));
  }
  const bundle = { exports: {} };
  loaded.set(name, bundle);
  script.runInThisContext()(bundle, bundle.exports, load, filename, dist);
  return bundle.exports;
}

function save(path, bytes) {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, bytes);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A missing or unwritable cache only makes the start slower. */
function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

try {
  load('./cli.cjs');
} catch (error) {
  const isOld = Number.parseInt(process.versions.node, 10) < 20;
  const advice = isOld ? 'It needs Node 20 or later.' : 'Install it again, or in a clone run `npm install`.';
  console.error(`rbxdoc: cannot start: ${error.message}. ${advice}`);
  process.exitCode = 2;
}

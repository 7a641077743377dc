import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launcher, rbxdoc, spawnRbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

const moduleOf = (name) =>
  `local ${name} = {}\n\n--- Rings the bell.\nfunction ${name}.ring(times: number) end\n\nreturn ${name}\n`;
const project = folder({
  'wally.toml': '[package]\nname = "me/game"\n\n[dependencies]\nBell = "them/bell@1.0.0"\n',
  'default.project.json': '{"name": "game", "tree": {"$path": "src"}}',
  'Packages/Bell.lua': 'return require(script.Parent._Index["them_bell@1.0.0"]["bell"])\n',
  'Packages/_Index/them_bell@1.0.0/bell/init.lua': moduleOf('Bell'),
});
const client = new Client({ name: 'test', version: '1' });

beforeAll(() =>
  client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [launcher, '--mcp'],
      cwd: project,
      env: { RBXDOC_HOME: process.env.RBXDOC_HOME },
    }),
  ),
);
afterAll(() => client.close());

async function call(name, query, more = {}) {
  const { content, isError = false } = await client.callTool({ name, arguments: { query, ...more } });
  return { text: content[0].text, isError };
}

test('it offers three read-only tools, each with a query', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['search', 'lookup', 'list']);
  for (const { annotations, inputSchema } of tools) {
    expect(annotations.readOnlyHint).toBe(true);
    expect(inputSchema.properties.query.type).toBe('string');
  }
});

test('a class gives its overview, with no links and without its members in full', async () => {
  const { text } = await call('lookup', 'Humanoid');
  expect(text).toMatch(/^# Humanoid\n/);
  expect(text).toContain('WalkSpeed: number');
  expect(text).toContain('FindFirstChild');
  expect(text).not.toMatch(/^### |\]\(/m);
  expect(text.split('\n').length).toBeLessThan(200);
});

test('a member gives its signature and parameters, and a deprecated one its replacement', async () => {
  const { text } = await call('lookup', 'workspace:Raycast');
  expect(text).toContain('```luau\nWorldRoot:Raycast(origin: Vector3');
  expect(text).toContain('- `direction`: ');
  expect((await call('lookup', 'Part.Velocity')).text).toMatch(/Deprecated.*AssemblyLinearVelocity/);
});

test('a miss and an ambiguous name give names to try', async () => {
  expect(await call('lookup', 'Humaniod')).toEqual({
    isError: true,
    text: expect.stringContaining('`classes/humanoid`'),
  });
  expect((await call('lookup', 'Enabled')).text).toMatch(/ambiguous[\s\S]*\.Enabled/);
});

test('search and list give references, and mark what is deprecated', async () => {
  const found = await call('search', 'BodyVelocity', { limit: 2 });
  expect(found.text.split('\n')).toHaveLength(2);
  expect(found.text).toContain('**BodyVelocity** (deprecated class, `classes/bodyvelocity`)');
  const { text } = await call('list', 'Part');
  expect(text).toContain('**Part.Shape** (property, `classes/part:Properties/Shape`)');
  expect(text).toContain('classes/basepart');
  expect((await call('list', '')).text).toContain('`libraries`');
  expect((await call('search', 'part', { limit: -1 })).isError).toBe(true);
});

test("the project's packages are served, and so is a module written since the start", async () => {
  expect((await call('lookup', 'Bell.ring')).text).toContain('ring(times: number)');
  mkdirSync(join(project, 'src'));
  writeFileSync(join(project, 'src/Gong.luau'), moduleOf('Gong'));
  expect((await call('search', 'Gong.ring')).text).toContain('**Gong.ring**');
});

test('it ends when its input does, having written nothing', () => {
  expect(spawnRbxdoc(['--mcp'], { input: '' })).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([['--eval'], ['Part'], ['--from', '-'], ['--from', 'no-such-folder']])(
  '--mcp %s is refused',
  async (...args) => {
    expect(await rbxdoc(['--mcp', ...args])).toMatchObject({ status: 2, stdout: '' });
  },
);

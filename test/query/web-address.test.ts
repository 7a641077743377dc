import { expect, test } from 'vitest';
import { onFiles, rbxdoc } from '../support/cli.js';

const ENGINE = 'https://create.roblox.com/docs/reference/engine';

test.each([
  [`${ENGINE}/classes/Part`, 'classes/part'],
  [`${ENGINE}/classes/Instance`, 'classes/instance'],
  [`${ENGINE}/datatypes/Instance`, 'types/instance'],
  [`${ENGINE}/classes/BasePart#Anchored`, 'classes/basepart:Properties/Anchored'],
  [`${ENGINE}/classes/Part#Anchored`, 'classes/basepart:Properties/Anchored'],
  [`${ENGINE}/classes/BodyPosition#maxforce`, 'classes/bodyposition:Properties/MaxForce'],
  [`${ENGINE}/classes/Humanoid#methods`, 'classes/humanoid:Methods'],
  [`${ENGINE}/classes/Part#no-such-anchor`, 'classes/part'],
  [`${ENGINE}/classes/Part#:~:text=a%20box`, 'classes/part'],
  [`${ENGINE}/datatypes/CFrame?utm_source=x#lookAt`, 'types/cframe:Constructors/lookAt'],
  [`${ENGINE}/enums/Material#Neon`, 'enums/material:Items/Neon'],
  [`${ENGINE}/globals/LuaGlobals#print`, 'libraries/base:Functions/print'],
  [`${ENGINE}/globals/robloxglobals`, 'libraries/roblox'],
  [`${ENGINE}/libraries/math/`, 'libraries/math'],
  ['https://create.roblox.com/docs/de-de/reference/engine/classes/Part', 'classes/part'],
  ['https://create.roblox.com/docs/en-us/reference/engine/classes/Part.md', 'classes/part'],
  ['create.roblox.com/docs/reference/engine/libraries/task#wait', 'libraries/task:Functions/wait'],
])('%s is %s', async (address, ref) => {
  expect((await rbxdoc([address, '--ref'])).lines).toEqual([ref]);
});

test('another site is a miss, whatever its path', async () => {
  const other = await rbxdoc(['https://example.com/docs/reference/engine/classes/Part']);
  expect(other).toMatchObject({ status: 1, stdout: '' });
});

test('a guide that is not here yet names --sync', async () => {
  const { status, stderr } = await rbxdoc(['https://create.roblox.com/docs/scripting/events/remote']);
  expect(status).toBe(1);
  expect(stderr).toContain('rbxdoc --sync');
});

test("any set's `url` facts work, with the anchors of its headings", async () => {
  const run = onFiles({
    'start.md':
      '---\nurl: https://example.com/manual/first-steps.html\n---\n# Start\n\n## Set it up\n\nText.',
    'other.md': '[Start](https://example.com/manual/first-steps.html)',
  });
  expect((await run('http://www.example.com/manual/first-steps#set-it-up', '--ref')).lines).toEqual([
    'start:Set-it-up',
  ]);
  expect((await run('https://example.com/manual/%E0%A4%A', '--ref')).status).toBe(1);
});

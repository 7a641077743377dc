import { expect, onTestFinished, test, vi } from 'vitest';
import { rbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

test("a search covers the project even if its query is one of the engine's names", async () => {
  const root = folder({
    '.git': '',
    'default.project.json': '{ "name": "Game", "tree": { "$path": "src" } }',
    'src/Humanoid.luau': 'local Humanoid = {}\n--- Waves.\nfunction Humanoid.wave() end\nreturn Humanoid',
  });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => cwd.mockRestore());
  const { stdout } = await rbxdoc(['-s', 'Humanoid', '--json']);
  expect(JSON.parse(stdout).map(({ ref }) => ref)).toEqual(
    expect.arrayContaining(['classes/humanoid', '@project/api/humanoid']),
  );
});

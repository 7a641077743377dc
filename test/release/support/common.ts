// What every released form must do, whatever its platform.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { folder, projectRoot } from '../../support/folders.js';

export const SUMMARY = { status: 0, stdout: 'A position and an orientation in 3D space.\n', stderr: '' };

export const exampleOf = (code) =>
  folder({ 'index.wrm': `_section: Run\n\n_code: @lang<javascript>\n\n${code}\n//!\n` });

export function commonTests(current) {
  const run = (...args) => current().run(...args);

  test('it looks up, searches and misses', () => {
    expect(run(['--version']).stdout).toBe(`${manifest.version}\n`);
    expect(run(['types/cframe:Summary'])).toEqual(SUMMARY);
    expect(JSON.parse(run(['--search', 'humaniod', '--json']).stdout)[0].ref).toBe('classes/humanoid');
    expect(run(['CFrmae'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('CFrame'),
    });
  });

  test('it adds, reads and removes a set whose path has spaces and accents', () => {
    const set = join(
      folder({ 'my döcs/sub dir/Größe.md': '# Größe\r\n\r\nA quarter turn is 90°.\r\n' }),
      'my döcs',
    );
    expect(run(['--add', current().path(set), '--name', 'mine']).status).toBe(0);
    const { stdout } = run(['Größe', '--json']);
    expect(stdout).toMatch(/^[\n -~]+$/);
    expect(JSON.parse(stdout)).toMatchObject([{ name: 'Größe', summary: 'A quarter turn is 90°.' }]);
    expect(run(['--remove', 'mine']).status).toBe(0);
    expect(run(['Größe']).status).toBe(1);
  });

  test("it reads a project's packages from a folder inside it", () => {
    const cwd = join(projectRoot, 'examples/project/src');
    expect(run(['Cooldown.new'], { cwd }).stdout).toContain('Cooldown.new(seconds: number)');
    expect(run(['Cooldown.new', '--no-project'], { cwd }).status).toBe(1);
  });

  test('it exports a site, and again over the first', () => {
    const cwd = folder({ 'docs/index.md': '# Home\n\n[Deep](sub/deep.md)', 'docs/sub/deep.md': '# Deep' });
    const args = ['--from', 'docs', '--out', current().path(`${cwd}/my site/`)];
    expect([run(args, { cwd }).status, run(args, { cwd }).status]).toEqual([0, 0]);
    expect(readFileSync(join(cwd, 'my site/index.html'), 'utf8')).toContain('href="sub/deep.html"');
    expect(existsSync(join(cwd, 'my site/sub/deep.html'))).toBe(true);
  });

  test('it runs an example, under the limit on its heap', () => {
    const code = "Math.round((await import('node:v8')).getHeapStatistics().heap_size_limit / 2 ** 30)";
    const { stdout, stderr } = run(['--from', current().path(exampleOf(code)), '--eval']);
    expect({ stdout, stderr }).toEqual({ stdout: expect.stringMatching(/\/\/ 1$/m), stderr: '' });
  });

  test('it prints the licenses of what it holds', () => {
    const { stdout } = run(['--licenses']);
    for (const words of ['MIT License', 'CC BY 4.0', 'fuse.js']) expect(stdout).toContain(words);
  });
}

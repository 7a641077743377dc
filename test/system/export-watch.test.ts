import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launcher } from '../support/cli.js';
import { filesIn } from '../support/exports.js';
import { folder } from '../support/folders.js';

const PAGES = { 'a.md': '# A\n\n[b](sub/b.md)', 'sub/b.md': '# B' };

test.each(['site/', 'all.md'])(
  'a source is exported to %s again on each change, and only then',
  async (name) => {
    const root = folder(PAGES);
    const child = spawn(process.execPath, [launcher, '--from', root, '--watch', '-o', join(root, name)]);
    onTestFinished(() => void child.kill());
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const until = (pattern) => vi.waitFor(() => expect(log).toMatch(pattern), 30_000);
    await until(/Watching/);
    fs.writeFileSync(join(root, 'c.md'), '{{frag "gone"}}');
    await until(/c\.md:1/);
    fs.writeFileSync(join(root, 'c.tmp'), 'Fresh words.');
    fs.renameSync(join(root, 'c.tmp'), join(root, 'c.md'));
    await vi.waitFor(
      () => expect(filesIn(root)[name === 'site/' ? 'site/c.html' : name]).toContain('Fresh words.'),
      30_000,
    );
    await new Promise((done) => setTimeout(done, 600));
    log = '';
    await new Promise((done) => setTimeout(done, 800));
    expect(log).toBe('');
  },
);

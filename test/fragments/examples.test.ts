import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/folders.js';
import { checkExamples } from './check.js';

const root = join(projectRoot, 'fragments');
const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.md'));

test.each(files)('the examples of %s compile, print what they state, and use current API', async (file) => {
  const problems = await checkExamples(file, readFileSync(join(root, file), 'utf8'));
  expect(problems.join('\n')).toBe('');
});

import { openEmbedded } from '../../src/docset/doc-set.js';
import { Catalog } from '../../src/query/catalog.js';
import { Api } from './api.js';
import { type Example, examplesIn, type Problem } from './examples.js';
import { compile, needsEngine, run } from './run.js';
import { tokenize } from './tokens.js';
import { Walk } from './walk.js';

const api = new Api(new Catalog([openEmbedded()]));

async function problemsOf(example: Example): Promise<Problem[]> {
  const { chunk, problem } = compile(example.code);
  if (problem) return [problem];
  const tokens = tokenize(example.code);
  const { names, globals } = new Walk(api, example, tokens);
  return needsEngine(globals) ? names.problems : [...names.problems, ...(await run(chunk, tokens))];
}

/** What is wrong with the examples of a file below fragments/, each as `file:line: message`. */
export async function checkExamples(file: string, text: string): Promise<string[]> {
  const found: string[] = [];
  for (const example of examplesIn(text, file.replace(/\.md$/, '')))
    for (const { line, message } of await problemsOf(example))
      found.push(`fragments/${file}:${example.fenceLine + line}: ${message}`);
  return found;
}

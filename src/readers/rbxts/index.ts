// The Engine API's classes and enums, in Luau's terms, from the npm package @rbxts/types.
import type { Page, SourceFiles } from '../../raw/source.js';
import { loadApi } from './api.js';
import { classPage, classPath } from './classes.js';
import { enumPage } from './enums.js';
import type { EngineFacts } from './facts.js';

export function readEngineApi(files: SourceFiles, facts: EngineFacts): { pages: Page[]; version: string } {
  const api = loadApi(files);
  const classes = [...api.classes.values()].map((owner) => ({
    path: classPath(owner.name),
    tree: classPage(owner, api, facts),
  }));
  const enums = [...api.enums.values()].map((owner) => ({
    path: `enums/${owner.name.toLowerCase()}`,
    tree: enumPage(owner, api, facts),
  }));
  const { version } = JSON.parse(files.read('package.json')) as { version: string };
  return { pages: [...classes, ...enums], version };
}

// Files that have a document's extension, and are no part of the documentation.
import { attempt } from '../../raw/diagnostics.js';
import { below } from '../../raw/routes.js';
import type { SourceFiles } from '../../raw/source.js';
import type { Site } from './find.js';

const TOOL_FILE =
  /(?:^|\/)(?:(?:[\w.-]+[-_.])?(?:requirements|constraints)(?:[-_.][\w.-]+)?|requirements\/[^/]+|robots|cmakelists|runtime|llms(?:-full)?)\.txt$/i;
const COVERAGE_REPORT = /(?:^|\/)(?:coverage|htmlcov|lcov-report)\/.*\.html?$/i;
const IN_THEME = /(?:^|\/)(?:_includes|_?templates|overrides|partials|layouts|themes?)\/.*\.html?$/i;
/** Liquid or Jinja. Our own templates' names start with a dot, a dollar sign or a keyword. */
const FOREIGN_TEMPLATE = /\{%|\{\{-? *(?:site|page|config|content|include)\b/;

export function withoutJunk(paths: readonly string[], files: SourceFiles, site: Site | undefined): string[] {
  // What holds the documents themselves is never ignored, whatever the configuration says.
  const ignored = (site?.settings.ignored ?? [])
    .filter((path) => site?.toRoot(path) === undefined)
    .flatMap((path) => site?.fromRoot(path) ?? [])
    .filter((path) => below(path, site?.fromRoot(site.settings.docs) ?? '') === undefined);
  const statics = (site?.settings.statics ?? []).flatMap((path) => site?.fromRoot(path) || []);
  const isIn = (folders: readonly string[], path: string): boolean =>
    folders.some((folder) => below(folder, path) !== undefined);
  const isJunk = (path: string): boolean => {
    if (isIn(ignored, path)) return true;
    if (!/\.(?:html?|txt)$/i.test(path)) return false;
    if (TOOL_FILE.test(path) || COVERAGE_REPORT.test(path) || isIn(statics, path)) return true;
    return IN_THEME.test(path) && FOREIGN_TEMPLATE.test(attempt(() => files.read(path)) ?? '');
  };
  return paths.filter((path) => !isJunk(path));
}

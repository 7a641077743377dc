import type { Generator } from '../generator.js';
import { docusaurus } from './docusaurus.js';
import { gitbook } from './gitbook.js';
import { jekyll } from './jekyll.js';
import { mdbook } from './mdbook.js';
import { mkdocs } from './mkdocs.js';
import { moonwave } from './moonwave.js';
import { nextra } from './nextra.js';
import { starlight } from './starlight.js';
import { vitepress } from './vitepress.js';
import { wiki } from './wiki.js';

/** The first that recognizes a project reads it. Jekyll is late, since GitHub Pages leaves its file in many. */
export const GENERATORS: readonly Generator[] = [
  mkdocs,
  docusaurus,
  moonwave,
  vitepress,
  starlight,
  nextra,
  mdbook,
  gitbook,
  jekyll,
  wiki,
];

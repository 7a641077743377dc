import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onFiles } from '../../support/cli.js';
import { folder } from '../../support/folders.js';
import { propertyRuns } from '../../support/properties.js';
import { everyOutput } from './outputs.js';

const CONTROL = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u;
const CONTROLS = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code + 1)).filter((each) =>
  CONTROL.test(each),
);

const hex = (character) => character.charCodeAt(0).toString(16).padStart(4, '0');
const spell = (text, write) => text.replace(/[^ -~]/g, (character) => write(hex(character)));

/** Sets of each kind, with the text everywhere that it can stand: as it is, and in the format's own escapes. */
const SETS = {
  Markdown: ({ raw, escaped, entities }) => ({
    [`${raw}/${raw}.md`]: `# ${raw}\n\n[${raw}](<${raw}.md>) ![${entities}](<${raw}.png>) {{frag "${escaped}"}}`,
    'a.md': `---\ntitle: "${escaped}"\ndescription: "${escaped}"\n---\n## ${entities}\n\n{{"${escaped}"}} [a](https://a.example/${entities})\n\n\`\`\`${raw}\n${raw}\n\`\`\``,
    'b.html': `<title>${entities}</title><section name="${entities}"><p id="${entities}">${raw}</section>`,
    [`${raw}.png`]: 'picture',
  }),
  MkDocs: ({ escaped }) => ({
    'mkdocs.yml': `site_name: "${escaped}"\nsite_url: "https://a.example/${escaped}"\nnav:\n- "${escaped}": a.md\n- "${escaped}.md"`,
    'docs/a.md': '[b](/b)',
  }),
  Flatworm: ({ raw, escaped }) => ({
    'config.json': `{${['title', 'subtitle', 'logo', 'prefix'].map((key) => `"${key}":"${escaped}"`)},"copyright":"[${escaped}](https://a.example/${escaped})"}`,
    [`${raw}.wrm`]: `_section: ${raw} @<${raw}>\n\n${raw}\n\n_subsection: ${raw}\n\n_${raw}: a`,
  }),
  TypeScript: ({ raw, escaped }) => ({
    'package.json': `{"name":"${escaped}","version":"${escaped}","description":"${escaped}"}`,
    'index.d.ts': `/** ${raw} */\ndeclare class A { "${escaped}": "${escaped}" }\ndeclare function f(): void;\nexport { A as "${escaped}", f as "f${escaped}" };\nexport * as "n${escaped}" from './b';`,
    'b.d.ts': `export declare enum B { "${escaped}" = 1 }`,
  }),
  Luau: ({ raw, escaped }) => ({
    'wally.toml': `[package]\nname = "a/${escaped}"\nversion = "${escaped}"\ndescription = "${escaped}"`,
    'init.luau': `--[=[\n@class ${raw}\n${raw}\n]=]\nlocal A = {}\n--- ${raw}\nA["${raw}"] = function() end\nreturn A`,
  }),
  'an npm scope': ({ escaped }) => ({
    'a/package.json': `{"name":"@rbxts/${escaped}","version":"${escaped}","types":"index.d.ts"}`,
    'a/index.d.ts': `declare const a: 1;\nexport { a as "${escaped}" };`,
    'b/package.json': '{"name":"@rbxts/b","types":"index.d.ts"}',
    'b/index.d.ts': 'export declare const doorknob: 1;',
  }),
  'creator-docs': ({ raw, escaped }) => ({
    'content/en-us/reference/engine/STUDIO_VERSION': raw,
    'content/en-us/reference/engine/classes/A.yaml': `name: "${escaped}"\ntype: class\nsummary: "${escaped}"\nproperties:\n- name: "A.${escaped}"\n  type: "${escaped}"`,
    'content/en-us/a.md': `---\ntitle: "${escaped}"\n---\n${raw}`,
  }),
  'a dump': ({ raw, escaped, entities }) => ({
    'manifest.json': `{"format":"rbxdoc-dump","version":1,"roots":[""],"images":{},"outside":{"b":"https://a.example/${escaped}"},
      "sets":{"":{"title":"${escaped}","version":"${escaped}","credit":[{"text":"${escaped}"}]}},
      "pages":[{"ref":"${escaped}","title":"${escaped}","file":"a.raw","source":"a.json",
        "entries":[{"ref":"${escaped}","name":"${escaped}","kind":"${escaped}","summary":"${escaped}"}]}]}`,
    'a.raw': `<section name="${entities}"><p><a href="doc:b">${raw}</a></p></section>`,
    'a.json': `{"file":"${escaped}.md","text":"${escaped}","slices":{"${escaped}":[0,1]}}`,
  }),
};

test.each(Object.keys(SETS))('no control character reaches any format from %s', async (kind) => {
  const isPrintable = async (controls) => {
    const raw = `door${controls.join('')}knob`;
    const escaped = spell(raw, (code) => `\\u${code}`);
    const entities = spell(raw, (code) => `&#x${code};`);
    const outputs = await everyOutput(folder(SETS[kind]({ raw, escaped, entities })));
    expect(outputs.filter(([label, text]) => label.startsWith('html:') && /knob/.test(text))).not.toEqual([]);
    // A file's name stays exact in the JSON of --check, in escapes. Anywhere else they would be a leak too.
    const unescaped = (text) =>
      text.replace(/(?<!\\)\\u([\da-f]{4})/g, (_, code) => String.fromCharCode(`0x${code}`));
    const faults = outputs.filter(([label, text]) =>
      CONTROL.test(/json$/.test(label) && !label.includes('--check') ? unescaped(text) : text),
    );
    expect(faults.map(([label]) => label)).toEqual([]);
  };
  const controls = fc.array(fc.constantFrom(...CONTROLS), { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(controls, isPrintable), {
    ...propertyRuns(3),
    examples: [[['\x1b', '\x9b', '\u202e', '\u200f']]],
    endOnFailure: true,
  });
});

test("a section's source is still found when controls before it are removed", async () => {
  const docs = onFiles({
    'a.md': '# A\n\n\x1b[31mRed\x1b[0m\u202e\n\n## One\n\nFirst\x07\n\n## Two\n\nSecond',
  });
  expect((await docs('a:One', '-f', 'user')).stdout).toBe('## One\n\nFirst\n');
  expect((await docs('a:Two', '-f', 'user')).stdout).toBe('## Two\n\nSecond\n');
});

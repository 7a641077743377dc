// Writes data/engine-facts.tsv from a checkout of Roblox/creator-docs and rbx-dom's database.json.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './build/fingerprint.mjs';
import { factsTable } from './engine-facts/table.js';

const [checkout, database] = process.argv.slice(2);
if (!checkout || !database) throw new Error('Usage: npm run engine-facts -- CREATOR_DOCS DATABASE_JSON');
writeFileSync(join(ROOT, 'data/engine-facts.tsv'), factsTable(checkout, database));

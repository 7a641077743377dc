// Holds the direction of imports in src/, allows no circle, and keeps `process` at the top.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './build/fingerprint.mjs';
import { circleFaults } from './imports/circles.js';
import { importFaults } from './imports/rules.js';
import { usesIn } from './imports/uses.js';

const source = join(ROOT, 'src');
const files = new Map(
  readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(?:tsx?|cjs)$/.test(file))
    .map((file) => [file.replaceAll('\\', '/'), usesIn(file, readFileSync(join(source, file), 'utf8'))]),
);
const faults = [...[...files].flatMap(([file, uses]) => importFaults(file, uses)), ...circleFaults(files)];
console.log(faults.length > 0 ? faults.join('\n') : `Imports run the right way in ${files.size} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;

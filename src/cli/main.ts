import { processIo } from './io.js';
import { run } from './run.js';

void run(process.argv.slice(2), processIo()).then((status) => {
  process.exitCode = status;
  // Once nothing is pending, Node would spend milliseconds on freeing its heap page by page.
  process.once('beforeExit', () => process.exit());
});

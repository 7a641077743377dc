// The project around a folder, as sets that follow all the others. None of its code is ever run.
import { isQuickToOpen } from '../docset/cache.js';
import type { DocSet } from '../docset/doc-set.js';
import type { SetOptions } from '../docset/set-options.js';
import { openSource } from '../docset/source-files.js';
import { attempt, messageOf, RbxdocError } from '../raw/diagnostics.js';
import type { Warn } from '../store/stored-file.js';
import { type FoundProject, findProject } from './find.js';
import { type Member, membersOf, openMember, optionsFor } from './members.js';

/** `others` are the sets that are open already. */
export function openProject(
  start: string,
  others: readonly DocSet[],
  options: SetOptions,
): OpenProject | undefined {
  const found = findProject(start, options.warn);
  return found && new OpenProject(found, others, options);
}

export class OpenProject {
  readonly name: string;
  readonly root: string;
  readonly members: readonly Member[];
  /** The packages that are listed but not installed. */
  readonly missing: readonly { readonly alias: string; readonly install: string }[];
  readonly #options: SetOptions;
  /** One that cannot be opened has no set. */
  readonly #tried = new Map<Member, DocSet | undefined>();

  constructor(found: FoundProject, others: readonly DocSet[], options: SetOptions) {
    const taken = others.map(({ prefix }) => prefix);
    this.name = found.name;
    this.root = found.root;
    this.members = membersOf(found, taken);
    this.missing = found.dependencies
      .filter(({ folder }) => !folder)
      .map(({ alias, install }) => ({ alias, install }));
    this.#options = options;
  }

  /** Opens some members, and gives all the sets that are open by now. */
  async open(members = this.members, more: Partial<SetOptions> = {}): Promise<DocSet[]> {
    const options = { ...this.#options, ...more };
    for (const member of members.filter((each) => !this.#tried.has(each))) {
      const set = await openMember(member, options).catch((error) => {
        // A project need have no modules or documents of its own.
        if (!member.own || !(error instanceof RbxdocError))
          options.warn(`${member.alias} is left out: ${messageOf(error)}`);
        return undefined;
      });
      this.#tried.set(member, set);
    }
    return this.members.flatMap((member) => this.#tried.get(member) ?? []);
  }

  /** Those that are small, or have been compiled before. */
  quickMembers(): Member[] {
    return this.members.filter((member) => {
      const options = optionsFor(member, this.#options);
      return attempt(() => isQuickToOpen(openSource(member.path, options), options.home, options));
    });
  }

  /** Opens every member without holding up this thread, and tells `onSets` as they come. Gives the way to stop. */
  load(onSets: (sets: readonly DocSet[], done: boolean) => void, warn: Warn): () => void {
    const stopper = new AbortController();
    const waiting = this.members.filter((member) => !this.#tried.has(member));
    const work = async (): Promise<void> => {
      const { compileInWorker } = await import('./background.js');
      // The project's own code is the largest, and the packages need not wait for it.
      const members = [...waiting.filter(({ own }) => !own), ...waiting.filter(({ own }) => own)];
      for await (const ready of compileInWorker(members, this.#options, stopper.signal)) {
        const sets = await this.open(ready, { warn, onProgress: undefined });
        if (!stopper.signal.aborted) onSets(sets, this.#tried.size === this.members.length);
      }
    };
    work().catch((error) => warn(`the project in ${this.root} is left out: ${messageOf(error)}`));
    return () => stopper.abort();
  }
}

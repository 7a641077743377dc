// The little English that a search needs: words that say nothing, endings, and words that mean the same.

const STOP_WORDS = new Set(
  (
    'a an and any are as at be by can do does for from how i if in into is it its me my of on or should so some ' +
    'something someone that the their them there this to want way what when where whether which with you your'
  ).split(' '),
);

/** Verbs that open the description of almost any task. */
const LIGHT_VERBS = new Set('make get set use change check detect create give keep put let'.split(' '));

/** Everyday words for one idea. None leads to a topic by itself: the text still has to say it. */
const SYNONYMS: readonly (readonly string[])[] = [
  'make create construct',
  'delete remove destroy erase',
  'copy clone duplicate',
  'save store persist storage persistent',
  'load read retrieve fetch',
  'find search locate',
  'check test determine detect',
  'change set modify',
  'start begin',
  'stop end cancel',
  'wait pause sleep yield delay',
  'show display visible',
  'send fire',
  'hide visible',
  'invisible transparent transparency',
  'join enter',
  'leave exit quit disconnect',
  'die death dead kill',
  'hit touch collide',
  'turn rotate rotation spin',
  'big large size scale resize',
  'fast speed velocity',
  'fall gravity drop',
  'buy purchase sell',
  'sound audio music',
  'picture image',
  'color colour',
  'add insert append',
  'length count size',
  'convert parse',
  'parse decode',
  'loop iterate',
  'press click',
  'damage hurt harm kill',
  'health heal kill',
  'player character humanoid npc',
  'object instance',
  'list array table',
  'item element value',
  'contain include find',
  'cursor pointer icon',
  'give award grant',
  'join concatenate combine',
  'current now',
].map((line) => line.split(' '));

const ENDING = /(?:ies|ied|ing|ed|(?<=[sxz]|[cs]h)es|(?<![su])s|e|y)$/;
const SHORTEST_STEM = 3;

/** What may follow a stem in a form of the same word. */
export const INFLECTION = / |(?:e|y|e?s|ie[sd]|ly) |(?<=(\w))\1?(?:ed|en|ing|ions?) /y;

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

export function isLightVerb(word: string): boolean {
  return LIGHT_VERBS.has(word);
}

/** What the forms of a word start with: `sav` of `saving`, `propert` of `properties`. */
export function stemOf(word: string): string {
  const stem = word.replace(ENDING, '');
  if (stem.length < SHORTEST_STEM || !/[aeiouy]/.test(stem) || (stem.length < 4 && word.endsWith('y')))
    return word;
  return /(?:ing|ed)$/.test(word) && stem.length > SHORTEST_STEM
    ? stem.replace(/([bdgmnprt])\1$/, '$1')
    : stem;
}

export function synonymsOf(word: string): string[] {
  const stem = stemOf(word);
  const isSame = (other: string): boolean =>
    other[0] === word[0] && (stemOf(other) === stem || `${other}s` === word);
  return SYNONYMS.filter((words) => words.some(isSame)).flatMap((words) =>
    words.filter((other) => !isSame(other)),
  );
}

// Looks words up in the shards that SearchIndex.java writes, and ranks the pages. It loads only what a query needs.

/**
 * @typedef {{text: number, terms: number, words: number, stopWords: string}} Shards
 * @typedef {{address: string, path: string[], title: string, text: string}} Piece
 * @typedef {Map<string, number>} Meanings the stems that a typed word may stand for, each with how surely
 */

/** @param {Shards} shards */
function inlayIndex(shards) {
  const ID = 4;
  const POSTING = ID + 2;
  const KEY_LETTERS = 4;
  const SHORTEST_TYPO = 4;
  const LONGEST_ENDING = 7;
  const MOST_COMPLETIONS = 12;
  const MOST_GUESSES = 3;
  const RARE = 5;
  const PIECES_PER_SHARD = 10;
  /** What a word counts for when it stands in another part of the same page. */
  const ELSEWHERE = 0.3;
  /** A page's opening says what the page is about; a section is only a part of it. */
  const OPENING = 1.25;

  /** @type {Map<string, Promise<boolean>>} */
  const loading = new Map();
  /** @type {Map<string, string>} by stem */
  const postings = new Map();
  /** @type {Map<string, Set<string>>} by form */
  const stems = new Map();
  /** @type {Set<string>} */
  const spellings = new Set();
  /** @type {Map<string, Piece[]>} */
  const pieces = new Map();
  let loaded = 0;

  /** @param {string} kind @param {(data: any) => void} take */
  const receive = (kind, take) =>
    inlay.on(`search-${kind}`, (data) => {
      loaded += new Blob([JSON.stringify(data)]).size;
      take(data);
    });
  receive("terms", (/** @type {string[][]} */ entries) => {
    for (const [stem, forms, places] of entries) {
      if (places) postings.set(stem, places);
      for (const form of [stem, ...forms.split(" ")].filter(Boolean)) stems.set(form, (stems.get(form) ?? new Set()).add(stem));
    }
  });
  receive("words", (/** @type {string} */ words) => words.split(" ").forEach((word) => spellings.add(word)));
  receive("text", (/** @type {[string, string, string[], string[], string][]} */ entries) => {
    for (const [key, address, trail, headings, text] of entries) {
      const piece = { address, path: [...trail, ...headings.slice(0, -1)], title: headings.at(-1) ?? "", text };
      pieces.set(key, [...(pieces.get(key) ?? []), piece]);
    }
  });

  /** @param {"text" | "terms" | "words"} kind @param {string} key @returns {Promise<unknown>} */
  async function load(kind, key) {
    const hash = key.split("").reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, 0);
    const file = `_inlay/search/${kind}-${(Math.imul(hash, 0x9e3779b1) >>> 16) % shards[kind]}.js`;
    if (!loading.has(file)) loading.set(file, inlay.load(file));
    // A shard that did not come is asked for again by the next query.
    return (await loading.get(file)) || loading.delete(file);
  }

  /** @param {string} term @returns {string} */
  const keyOf = (term) => /^\p{sc=Han}/u.exec(term)?.[0] ?? term.slice(0, KEY_LETTERS);

  /** @param {string[]} terms @returns {Promise<unknown>} */
  const loadTerms = (terms) => Promise.all(terms.map((term) => load("terms", keyOf(term))));

  /** @param {string[]} forms @returns {string[]} their stems, the commonest first */
  const stemsOf = (forms) =>
    [...new Set(forms.flatMap((form) => [...(stems.get(form) ?? [])]))].sort(
      (a, b) => (postings.get(b)?.length ?? 0) - (postings.get(a)?.length ?? 0),
    );

  /** @param {string} start @returns {Promise<string[]>} the stems of the words that start so */
  async function completions(start) {
    let keys = [keyOf(start)];
    if (start.length > 1 && start.length < KEY_LETTERS && !inlayWords.isUnspaced(start)) {
      await load("words", start.slice(0, 2));
      /** @type {Map<string, number>} */
      const counts = new Map();
      spellings.forEach((word) => word.startsWith(start) && counts.set(keyOf(word), (counts.get(keyOf(word)) ?? 0) + 1));
      const commonest = [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
      keys = commonest.slice(0, MOST_GUESSES).map(([key]) => key);
      await loadTerms(keys);
    }
    const found = stemsOf([...stems.keys()].filter((form) => form.startsWith(start) && keys.includes(keyOf(form))));
    return inlayWords.isUnspaced(start) ? found : found.slice(0, MOST_COMPLETIONS);
  }

  /** @param {string} word @returns {Promise<string[]>} the stems of the words that are one typo away */
  async function corrections(word) {
    if (word.length < SHORTEST_TYPO || /^\d/.test(word)) return [];
    // In a word of four letters, a swap in the middle changes both pairs.
    const keys = [word.slice(0, 2), word.slice(-2), ...(word.length === SHORTEST_TYPO ? [word[0] + word[2]] : [])];
    await Promise.all(keys.map((key) => load("words", key)));
    const beside = [...stems.keys()].filter((form) => keyOf(form) === keyOf(word));
    // A slip is likelier to drop or swap a letter than to add one, and seldom hits the first.
    const likelihood = (/** @type {string} */ form) => form.length + (form[0] === word[0] ? 2 : 0);
    const near = [...new Set([...spellings, ...beside])]
      .filter((form) => inlayWords.isOneTypoApart(word, form))
      .sort((a, b) => likelihood(b) - likelihood(a) || a.localeCompare(b))
      .slice(0, MOST_GUESSES);
    await loadTerms(near);
    return stemsOf(near);
  }

  /** @param {string} word @returns {Promise<string[]>} the stem of a form that no page has: the longest that it starts with */
  async function roots(word) {
    const shortest = Math.max(3, word.length - LONGEST_ENDING, Math.ceil(word.length * 0.55));
    for (let length = word.length - 1; length >= shortest; length--) {
      const root = word.slice(0, length);
      await loadTerms([root]);
      if (stems.has(root)) return stemsOf([root]);
    }
    return [];
  }

  /** @param {string} word @param {boolean} open whether it is still being typed @param {boolean} exact @returns {Promise<Meanings>} */
  async function meanings(word, open, exact) {
    await loadTerms([word]);
    /** @type {Meanings} */
    const found = new Map(stemsOf([word]).map((stem) => [stem, 1]));
    /** @param {string[]} others @param {number} sureness of the first; the rest count for less */
    const add = (others, sureness) => others.forEach((stem, i) => found.has(stem) || found.set(stem, i ? sureness * 0.7 : sureness));
    if (inlayWords.isUnspaced(word)) {
      if ([...word].length === 1) (await completions(word)).forEach((stem) => found.set(stem, 1));
    } else if (found.size) {
      // Three letters are mostly a name of their own, such as "xml", and their completions lie in other shards.
      const isRare = [...found.keys()].every((stem) => (postings.get(stem)?.length ?? 0) < RARE * POSTING);
      if (open && (word.length >= KEY_LETTERS || isRare)) add(await completions(word), 0.4);
    } else if (!exact) {
      add(await completions(word), 1);
      if (!found.size || word.length > KEY_LETTERS) add(await corrections(word), 1);
      if (!found.size) add(await roots(word), 1);
    }
    await loadTerms([...found.keys()]);
    return found;
  }

  /** @param {Meanings} meant @returns {Map<string, Map<string, number>>} for each page, the score of each piece that has the word */
  function scores(meant) {
    /** @type {Map<string, Map<string, number>>} */
    const pages = new Map();
    const commonest = Math.max(...[...meant].map(([stem, sureness]) => (sureness === 1 ? (postings.get(stem)?.length ?? 0) : 0)));
    const rarity = Math.log(2 + (shards.text * PIECES_PER_SHARD * POSTING) / (commonest + POSTING));
    for (const [stem, sureness] of meant) {
      const places = postings.get(stem) ?? "";
      for (let at = 0; at < places.length; at += POSTING) {
        const id = places.slice(at, at + ID);
        const own = pages.get(id) ?? new Map();
        const digit = places.charCodeAt(at + ID + 1);
        const weight = digit - "#".charCodeAt(0) - Number(digit > "\\".charCodeAt(0));
        pages.set(id, own.set(places[at + ID], Math.max(own.get(places[at + ID]) ?? 0, weight * sureness * rarity)));
      }
    }
    return pages;
  }

  /** @param {Map<string, number>[]} words for each word that a page has, its pieces @returns {[string, number][]} best first */
  function rankPieces(words) {
    const elsewhere = words.map((own) => ELSEWHERE * Math.min(...own.values()));
    const ordinals = new Set(words.flatMap((own) => [...own.keys()]));
    /** @type {[string, number][]} */
    const ranked = [...ordinals].map((ordinal) => {
      const sum = words.reduce((total, own, i) => total + (own.get(ordinal) ?? elsewhere[i]), 0);
      const share = words.filter((own) => own.has(ordinal)).length / words.length;
      return [ordinal, sum * (0.5 + share / 2) * (ordinal === "#" ? OPENING : 1)];
    });
    return ranked.sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
  }

  /**
   * The pages with most of the words, best first. Rare words, titles and index terms count for more.
   * @param {Query} query
   * @returns {Promise<{pages: string[][], forms: Set<string>}>} for each page, the keys of the pieces to try; and the words to mark
   */
  async function search(query) {
    const quoted = new Set(query.phrases.flatMap((phrase) => phrase.split(" ")));
    const meant = await Promise.all(query.words.map((word) => meanings(word, word === query.open, quoted.has(word))));
    const byWord = meant.map(scores);
    const fewest = query.phrases.length ? byWord.length : Math.ceil(byWord.length * 0.6);
    const ranked = [];
    for (const id of new Set(byWord.flatMap((pages) => [...pages.keys()]))) {
      const words = byWord.flatMap((pages) => pages.get(id) ?? []);
      if (words.length < fewest) continue;
      const own = rankPieces(words);
      const tried = query.phrases.length ? own.filter(([ordinal]) => words.every((word) => word.has(ordinal))) : own.slice(0, 1);
      if (!tried.length) continue;
      const keys = tried.map(([ordinal]) => id + ordinal);
      ranked.push({ id, keys, score: own[0][1] * (words.length / byWord.length) ** 2 });
    }
    ranked.sort((a, b) => b.score - a.score || a.id.localeCompare(b.id));
    const wanted = new Set(meant.flatMap((own) => [...own.keys()]));
    const forms = [...stems].filter(([form, own]) => !inlayWords.isUnspaced(form) && [...own].some((stem) => wanted.has(stem)));
    return { pages: ranked.map(({ keys }) => keys), forms: new Set([...query.words, ...forms.map(([form]) => form)]) };
  }

  /**
   * The piece that stands for a page among the results; none if the page lacks a phrase.
   * @param {string[]} keys
   * @param {Query} query
   * @param {Set<string>} forms
   * @returns {Promise<Piece | undefined>}
   */
  async function result(keys, query, forms) {
    const all = (/** @type {Piece} */ piece) => `${piece.title}\n${piece.text}`;
    for (const key of keys) {
      await load("text", key);
      const fitting = (pieces.get(key) ?? []).filter((piece) => query.phrases.every((phrase) => inlayWords.hasPhrase(all(piece), phrase)));
      // Two pages can share an id.
      const hits = (/** @type {Piece} */ piece) => inlayWords.find(all(piece), forms).length;
      if (fitting.length) return fitting.sort((a, b) => hits(b) - hits(a))[0];
    }
    return undefined;
  }

  return { search, result, loaded: () => loaded };
}

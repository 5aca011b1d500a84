// How text becomes words for search. Tokenizer.java cuts the pages by the same rules.

/**
 * @typedef {object} Query
 * @property {string[]} words folded, each once
 * @property {string} open the word that is still being typed, or an empty string
 * @property {string[]} phrases those that a result must have word for word
 */

const inlayWords = (() => {
  const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ー";
  const RUN = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}\\u00ad])+`, "gu");
  const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
  const MOST_WORDS = 7;

  /** Without case, accents or width. @param {string} text @returns {string} */
  const fold = (text) =>
    text
      .replace(/[™℠]/g, " ")
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[\u0300-\u036f]|[\u00ad\u2060]/g, "")
      .normalize("NFC")
      .replaceAll("ß", "ss");

  /** @param {string} text @returns {boolean} whether it is in a script that puts no space between words */
  const isUnspaced = (text) => STARTS_UNSPACED.test(text);

  /** The words of a text, and its stretches of unspaced script. @param {string} text @returns {string[]} */
  const runs = (text) => fold(text).match(RUN) ?? [];

  /** @param {string} run @returns {string[]} each two neighbours of unspaced text; a word as it is */
  function pairs(run) {
    const letters = [...run];
    return isUnspaced(run) && letters.length > 2 ? letters.slice(1).map((letter, i) => letters[i] + letter) : [run];
  }

  /** @param {string} run @returns {string[]} the words of a question in unspaced script, without its particles */
  function segments(run) {
    if (!isUnspaced(run) || run.length <= 3 || !Intl.Segmenter) return [run];
    const parts = Array.from(new Intl.Segmenter("ja", { granularity: "word" }).segment(run), (part) => part.segment);
    const telling = parts.filter((part) => !/^\p{sc=Hiragana}{1,2}$/u.test(part));
    return telling.length ? telling : [run];
  }

  /** @param {string} typed @param {Set<string>} stopWords @returns {Query} */
  function parse(typed, stopWords) {
    const all = runs(typed).flatMap(segments).flatMap(pairs);
    const telling = all.filter((word) => !stopWords.has(word));
    return {
      words: [...new Set(telling.length ? telling : all)].slice(0, MOST_WORDS),
      open: /[\s"?]$/.test(typed) ? "" : (all.at(-1) ?? ""),
      phrases: (typed.match(/"[^"]+"/g) ?? []).map((phrase) => runs(phrase).join(" ")),
    };
  }

  /** @param {string} text @param {string} phrase @returns {boolean} */
  const hasPhrase = (text, phrase) => ` ${runs(text).join(" ")} `.includes(isUnspaced(phrase) ? phrase : ` ${phrase} `);

  /**
   * Where words stand in a text.
   * @param {string} text
   * @param {Set<string>} forms folded
   * @returns {{from: number, to: number, form: string}[]} in order
   */
  function find(text, forms) {
    const found = [];
    const unspaced = [...forms].filter(isUnspaced);
    for (const { 0: run, index = 0 } of text.matchAll(RUN)) {
      const form = fold(run);
      if (!isUnspaced(run)) {
        if (forms.has(form)) found.push({ from: index, to: index + run.length, form });
        continue;
      }
      // Folding can join a half-width kana with its mark, which moves the places a little.
      for (let at = 0; at < form.length; at++) {
        const part = unspaced.find((wanted) => form.startsWith(wanted, at));
        if (part) found.push({ from: index + at, to: index + at + part.length, form: part });
      }
    }
    return found;
  }

  /** @param {string} one @param {string} other @returns {boolean} whether one letter is wrong, missing, extra or swapped */
  function isOneTypoApart(one, other) {
    if (Math.abs(one.length - other.length) > 1 || one === other) return false;
    let at = 0;
    while (one[at] === other[at]) at++;
    const [rest, otherRest] = [one.slice(at), other.slice(at)];
    const swapped = rest[0] === otherRest[1] && rest[1] === otherRest[0] && rest.slice(2) === otherRest.slice(2);
    return swapped || rest.slice(1) === otherRest.slice(1) || rest.slice(1) === otherRest || rest === otherRest.slice(1);
  }

  return { isUnspaced, parse, hasPhrase, find, isOneTypoApart };
})();

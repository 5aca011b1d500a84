// Search. It scans the text itself, which needs no server and no word boundaries, so it serves Japanese as it does English.

/**
 * @typedef {object} Passage
 * @property {string} address
 * @property {string[]} path the outline down to its heading
 * @property {string} title
 * @property {string} text
 * @property {{title: string, above: string, text: string}} folded
 */

inlay.on("site", (/** @type {Site} */ site) => {
  if (!site.shards) return;
  const SHOWN = 40;
  const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
  const FILLERS = new Set("a an and are can do does for how i in is it my of on or the to what when where which why with".split(" "));
  const LETTER = /[\p{L}\p{N}]/u;
  /** @type {Passage[]} */
  const passages = [];
  /** @type {Promise<unknown> | undefined} */
  let loaded;

  /** Without case, accents or width. @param {string} text @returns {string} */
  const fold = (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .normalize("NFC")
      .toLowerCase();

  inlay.on("search", (/** @type {[string, string[], string, [string, string[], string][]][]} */ pages) => {
    for (const [address, trail, keywords, parts] of pages) {
      for (const [anchor, headings, text] of parts) {
        const title = headings.at(-1) ?? "";
        const above = headings.slice(0, -1);
        const folded = { title: fold(title), above: fold(anchor ? above.join(" ") : keywords), text: fold(text) };
        passages.push({ address: anchor ? `${address}#${anchor}` : address, path: [...trail, ...above], title, text, folded });
      }
    }
  });

  /** A word matches at the start of a word, so English endings are cut off. @param {string} query @returns {string[]} */
  function terms(query) {
    const typed = [...(fold(query).match(/"[^"]+"|[^\s"?,、。]+/g) ?? [])];
    // The small words of a question would start half the words of a manual.
    const telling = typed.filter((word) => !FILLERS.has(word));
    const words = (telling.length ? telling : typed).flatMap((word) => {
      if (word.startsWith('"')) return [word.slice(1, -1)];
      if (UNSPACED.test(word) && word.length > 3 && Intl.Segmenter) {
        const parts = Array.from(new Intl.Segmenter("ja", { granularity: "word" }).segment(word), (part) => part.segment).filter(
          (part) => !/^\p{sc=Hiragana}{1,2}$/u.test(part),
        );
        return parts.length ? parts : [word];
      }
      return [word.replace(/^([a-z]{4,}?)(ing|ion|ed|es|e|s)$/, "$1")];
    });
    return [...new Set(words)];
  }

  /** @param {string} text @param {string} term @param {number} most @returns {number[]} where the term stands */
  function places(text, term, most) {
    const anywhere = UNSPACED.test(term) || !LETTER.test(term[0]);
    const found = [];
    for (let at = text.indexOf(term); at >= 0 && found.length < most; at = text.indexOf(term, at + term.length)) {
      if (anywhere || at === 0 || !LETTER.test(text[at - 1]) || UNSPACED.test(text[at - 1])) found.push(at);
    }
    return found;
  }

  /**
   * Passages with the most of the terms; rare terms and headings count for more.
   * @param {string[]} wanted
   * @param {string} phrase
   * @returns {Passage[]}
   */
  function search(wanted, phrase) {
    const hits = passages.map((passage) => ({ passage, score: 0, matched: 0 }));
    for (const term of wanted) {
      const scores = passages.map(({ folded }) => {
        const count = places(folded.text, term, 20).length;
        const title = places(folded.title, term, 1).length * (3 + (2 * term.length) / (folded.title.length + 1));
        return title + places(folded.above, term, 1).length + (2 * count) / (count + 1 + folded.text.length / 2000);
      });
      const rarity = Math.log(1 + passages.length / (1 + scores.filter(Boolean).length));
      scores.forEach((score, i) => {
        hits[i].score += score * rarity;
        hits[i].matched += Math.sign(score);
      });
    }
    const most = hits.reduce((best, hit) => Math.max(best, hit.matched), Math.max(1, Math.ceil(wanted.length * 0.6)));
    const best = hits.filter((hit) => hit.matched === most);
    for (const hit of best) {
      const { title, text } = hit.passage.folded;
      const named = wanted.every((term) => places(title, term, 1).length);
      let phraseBonus = 1;
      if (title === phrase) phraseBonus = 2;
      else if (title.includes(phrase)) phraseBonus = 1.5;
      else if (text.includes(phrase)) phraseBonus = 1.2;
      const titleBonus = named ? 1.3 : 1;
      hit.score *= titleBonus * phraseBonus * (hit.passage.address.includes("#") ? 1 : 1.15);
    }
    return best.sort((a, b) => b.score - a.score || a.passage.address.localeCompare(b.passage.address)).map((hit) => hit.passage);
  }

  /**
   * @param {string} text
   * @param {string[]} wanted
   * @param {number} length
   * @returns {(Node | string)[]} the part around the first match, marked
   */
  function excerpt(text, wanted, length) {
    // Folding letter by letter keeps every place where it is.
    const folded = text.replace(/[^\0-\x7f]/g, (letter) => (fold(letter).length === 1 ? fold(letter) : letter)).toLowerCase();
    const ending = (/** @type {number} */ at) => at + (/^[a-z]*/.exec(folded.slice(at, at + 20))?.[0].length ?? 0);
    const marks = wanted.flatMap((term) => places(folded, term, 8).map((at) => [at, ending(at + term.length)])).sort((a, b) => a[0] - b[0]);
    let at = text.length > length ? Math.max(0, (marks[0]?.[0] ?? 0) - 40) : 0;
    const space = text.slice(at, at + 20).indexOf(" ");
    at += at > 0 && space >= 0 ? space + 1 : 0;
    const end = at + length;
    /** @type {(Node | string)[]} */
    const parts = [at > 0 ? "…" : ""];
    for (const [from, to] of marks) {
      if (from < at || to > end) continue;
      parts.push(text.slice(at, from), inlay.make("mark", {}, text.slice(from, to)));
      at = to;
    }
    return [...parts, text.slice(at, end), end < text.length ? "…" : ""];
  }

  const input = /** @type {HTMLInputElement} */ (
    inlay.make("input", { type: "search", placeholder: site.words.search, "aria-label": site.words.search, autocomplete: "off" })
  );
  const form = inlay.make(
    "form",
    { role: "search" },
    inlay.icon("search"),
    input,
    inlay.tool("close", site.words.close, () => dialog.close()),
  );
  const status = inlay.make("p", { role: "status" });
  const results = inlay.make("ol", {});
  const dialog = /** @type {HTMLDialogElement} */ (
    document.body.appendChild(inlay.make("dialog", { class: "search", "aria-label": site.words.search }, form, status, results))
  );

  function open() {
    loaded ??= Promise.all(Array.from({ length: site.shards }, (_, shard) => inlay.load(`_inlay/search-${shard}.js`)));
    dialog.showModal();
    input.select();
  }

  async function show() {
    const query = input.value;
    await loaded;
    if (query !== input.value) return;
    const wanted = terms(query);
    const found = wanted.length ? search(wanted, fold(query).trim()) : [];
    const summary = found.length ? site.words.results.replace("#", String(found.length)) : site.words["no-results"];
    status.textContent = wanted.length ? summary : "";
    results.replaceChildren(
      ...found.slice(0, SHOWN).map(({ address, path, title, text }) => {
        const heading = inlay.make("strong", {}, ...excerpt(title, wanted, 200));
        return inlay.make(
          "li",
          {},
          inlay.make(
            "a",
            { href: inlay.url(address) },
            inlay.make("small", {}, path.join(" › ")),
            heading,
            ...excerpt(text, wanted, UNSPACED.test(title) ? 80 : 170),
          ),
        );
      }),
    );
  }

  input.addEventListener("input", show);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    results.querySelector("a")?.click();
  });
  dialog.addEventListener(
    "click",
    (event) => (event.target === dialog || results.contains(/** @type {Node} */ (event.target))) && dialog.close(),
  );
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Escape") dialog.close();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const stops = [input, ...results.querySelectorAll("a")];
    stops[stops.findIndex((stop) => stop === document.activeElement) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  });
  document.addEventListener("keydown", (event) => {
    const typing = event.target instanceof HTMLElement && event.target.matches("input, textarea, [contenteditable]");
    if (!dialog.open && !typing && (event.key === "/" || (event.key === "k" && (event.ctrlKey || event.metaKey)))) {
      event.preventDefault();
      open();
    }
  });
  const button = inlay.tool("search", site.words.search, open);
  button.className = "tool find";
  button.append(inlay.make("span", {}, site.words.search), inlay.make("kbd", { "aria-hidden": "true" }, "/"));
  inlay.tools().prepend(button);
});

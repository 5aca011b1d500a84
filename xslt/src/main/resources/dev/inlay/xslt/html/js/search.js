// The search dialog.

inlay.on("site", (/** @type {Site} */ site) => {
  if (!site.search) return;
  const AT_ONCE = 10;
  const FEWEST = 3;
  /** Once a query has loaded so many bytes, further results wait until the reader asks for them. */
  const BUDGET = 130_000;
  /** The first few may take it further, to about one shard below 200 kB. */
  const LIMIT = 165_000;
  const TYPING_PAUSE = 120;
  const index = inlayIndex(site.search);
  const stopWords = new Set(site.search.stopWords.split(" "));

  /**
   * @param {string} text
   * @param {Set<string>} forms
   * @param {number} length
   * @returns {(Node | string)[]} the part that has most of the words, marked
   */
  function excerpt(text, forms, length) {
    const marks = inlayWords.find(text, forms);
    const lead = Math.floor(length / 5);
    const variety = (/** @type {number} */ from) =>
      new Set(marks.filter((mark) => mark.from >= from && mark.to <= from + length - lead).map((mark) => mark.form)).size;
    const best = marks.reduce((from, mark) => (variety(mark.from) > variety(from) ? mark.from : from), 0);
    let at = text.length > length ? Math.max(0, best - lead) : 0;
    const space = text.slice(at, best).indexOf(" ");
    at += at > 0 && space >= 0 ? space + 1 : 0;
    const end = at + length;
    /** @type {(Node | string)[]} */
    const parts = [at > 0 ? "…" : ""];
    for (const { from, to } of marks) {
      if (to <= at || to > end) continue;
      parts.push(text.slice(at, from), inlay.make("mark", {}, text.slice(Math.max(at, from), to)));
      at = to;
    }
    return [...parts, text.slice(at, end), end < text.length ? "…" : ""];
  }

  /** @param {Piece} piece @param {Set<string>} forms @returns {HTMLElement} */
  function item({ address, path, title, text }, forms) {
    const link = inlay.make(
      "a",
      { href: inlay.url(address) },
      inlay.make("small", {}, path.join(" › ")),
      inlay.make("strong", {}, ...excerpt(title, forms, 200)),
      ...excerpt(text, forms, inlayWords.isUnspaced(title) ? 80 : 170),
    );
    return inlay.make("li", {}, link);
  }

  const more = inlay.make("button", { type: "button", class: "more", hidden: "" }, site.words.more);
  const { dialog, form, input, status, results } = inlay.searchDialog(site.words, more);

  /** Adds the next results of the query that is shown. @type {() => Promise<void>} */
  let extend = async () => {};
  /** @type {{typed: string, done: Promise<void>} | undefined} */
  let latest;
  let pause = 0;

  /** @param {string} typed */
  async function answer(typed) {
    const query = inlayWords.parse(typed, stopWords);
    let start = index.loaded();
    const { pages, forms } = await index.search(query);
    let total = pages.length;

    /** @returns {Promise<HTMLElement[]>} */
    async function next() {
      /** @type {HTMLElement[]} */
      const items = [];
      const spent = () => index.loaded() - start;
      const wanted = () => items.length < AT_ONCE && spent() < (items.length < FEWEST ? LIMIT : BUDGET);
      for (let first = true; pages.length && (first || wanted()) && typed === input.value; first = false) {
        /** @type {string[][]} */
        const batch = pages.splice(0, spent() < BUDGET / 2 ? Math.min(FEWEST, AT_ONCE - items.length) : 1);
        const found = (await Promise.all(batch.map((keys) => index.result(keys, query, forms)))).flatMap((piece) => piece ?? []);
        total -= batch.length - found.length;
        items.push(...found.map((piece) => item(piece, forms)));
      }
      start = index.loaded();
      return items;
    }

    function report() {
      // Whether a page has a phrase is known only once its text is here.
      const count = query.phrases.length && pages.length ? `${results.children.length}+` : String(total);
      const summary = total ? site.words.results.replace("#", count) : site.words["no-results"];
      status.textContent = query.words.length ? summary : "";
      more.hidden = !pages.length;
    }

    const first = await next();
    if (typed !== input.value) return;
    results.replaceChildren(...first);
    results.scrollTop = 0;
    report();
    let busy = false;
    extend = async () => {
      if (busy) return;
      busy = true;
      const items = await next();
      busy = false;
      if (typed !== input.value) return;
      results.append(...items);
      report();
    };
  }

  /** @returns {Promise<void>} when the results for what is typed are shown */
  function show() {
    clearTimeout(pause);
    if (latest?.typed !== input.value) {
      const typed = input.value;
      latest = { typed, done: answer(typed).then(() => void (typed === input.value && dialog.removeAttribute("aria-busy"))) };
    }
    return latest.done;
  }

  input.addEventListener("input", () => {
    dialog.setAttribute("aria-busy", "true");
    latest = undefined;
    clearTimeout(pause);
    pause = setTimeout(show, TYPING_PAUSE);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await show();
    results.querySelector("a")?.click();
  });
  more.addEventListener("click", () => extend());
  results.addEventListener("scroll", () => results.scrollTop > results.scrollHeight - 1.3 * results.clientHeight && extend());
});

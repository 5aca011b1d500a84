// @ts-check
// What every page of the report has: the search box, the switch between light and dark, and its place among the tabs.
(() => {
  "use strict";
  const SHOWN = 50;

  /** @typedef {[title: string, address: string, type: string, uses: number, page: string]} Name */

  /** @type {Name[]} */
  let names = [];
  /** @type {Promise<unknown> | undefined} */
  let loaded;
  inlay.on("units", (data) => (names = data));

  /** @param {string} text @returns {string} without case or accents */
  const fold = (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase();

  /**
   * The units whose title or address has all the words: the very name first, then titles, then the most used.
   * @param {string} typed
   * @returns {Name[]}
   */
  function find(typed) {
    const words = typed.split(/\s+/);
    const hasAll = (/** @type {string} */ text) => words.every((word) => text.includes(word));
    const rank = (/** @type {Name} */ [title, address]) =>
      2 * Number(fold(title) === typed || fold(address).split(/[#/:]/).includes(typed)) + Number(hasAll(fold(title)));
    return names
      .filter(([title, address]) => hasAll(fold(`${title} ${address}`)))
      .map((name) => ({ name, rank: rank(name) }))
      .sort((a, b) => b.rank - a.rank || b.name[3] - a.name[3])
      .map(({ name }) => name);
  }

  /** @param {Name} name @returns {HTMLElement} */
  function item([title, address, type, uses, page]) {
    const figure = inlay.make("small", {}, `${type} · ${uses} ${uses === 1 ? "use" : "uses"}`);
    return inlay.make("li", {}, inlay.make("a", page ? { href: inlay.url(page) } : {}, figure, inlay.make("strong", {}, title), address));
  }

  const { form, input, status, results } = inlay.searchDialog({ search: "Find a unit", close: "Close" });

  async function show() {
    await (loaded ??= inlay.load("names.js"));
    const typed = fold(input.value).trim();
    const found = typed ? find(typed) : [];
    const summary = found.length ? `Results: ${found.length}` : "No results";
    status.textContent = typed ? summary : "";
    results.replaceChildren(...found.slice(0, SHOWN).map(item));
  }

  input.addEventListener("input", show);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await show();
    results.querySelector("a")?.click();
  });
  inlay.tools().append(inlay.themeTool("Light or dark"));

  for (const tab of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".tabs a"))) {
    if (tab.pathname === location.pathname.replace(/\/$/, "/index.html").replace(/\.\d+\.html$/, ".html")) {
      tab.setAttribute("aria-current", "page");
    }
  }
})();

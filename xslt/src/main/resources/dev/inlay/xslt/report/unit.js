// @ts-check
// A unit's page: reads its text as one context, marks where contexts differ, and opens uses in place.
// A use opens the using topic's own page in a frame, which then shows only the rows asked for.
(() => {
  "use strict";

  const text = document.getElementById("text");
  const rows = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("#text .row")]);

  /**
   * Shows only what one place reads.
   * @param {string} view empty for all
   */
  function readAs(view) {
    text?.classList.toggle("one-view", view !== "");
    for (const row of rows) {
      const readings = [...row.querySelectorAll("p")];
      for (const reading of readings) {
        reading.hidden = view !== "" && !(reading.dataset.views ?? view).split(" ").includes(view);
      }
      row.hidden = readings.every((reading) => reading.hidden);
    }
  }

  /**
   * The shown rows that a source line stands in.
   * @param {number} line
   * @returns {HTMLElement[]}
   */
  function rowsAt(line) {
    const before = rows.filter((row) => !row.hidden && Number(row.dataset.line) <= line);
    const nearest = before.reduce((most, row) => Math.max(most, Number(row.dataset.line)), 0);
    return before.filter((row) => Number(row.dataset.line) === nearest);
  }

  /** @param {URLSearchParams} request */
  function embed(request) {
    document.documentElement.classList.add("embedded");
    document.head.append(Object.assign(document.createElement("base"), { target: "_top" }));
    readAs(request.get("view") ?? "");
    const here = rowsAt(Number(request.get("line")));
    const shown = rows.filter((row) => !row.hidden);
    const isTitle = (/** @type {HTMLElement} */ row) => row.classList.contains("title");
    const summary = shown.find((row) => row.classList.contains("summary")) ?? shown.find((row) => !isTitle(row));
    const section = (here[0] ?? shown[0])?.dataset.section;
    for (const row of shown) {
      const inSection = row.dataset.section === section;
      const kept = {
        heading: isTitle(row) || (inSection && row === shown.find((r) => r.dataset.section === section && r.classList.contains("heading"))),
        summary: isTitle(row) || row === summary,
        section: isTitle(row) || inSection,
      }[request.get("as") ?? ""];
      row.hidden = kept === false;
      row.classList.toggle("here", here.includes(row) && !isTitle(row));
    }
    const tell = () => parent.postMessage({ inlayHeight: document.body.scrollHeight }, "*");
    // A frame that is off the screen gets no resize events.
    tell();
    new ResizeObserver(tell).observe(document.body);
  }

  function addViewChoice() {
    const views = (text?.dataset.views ?? "").split(" ");
    if (views.length < 2) {
      return;
    }
    const select = Object.assign(document.createElement("select"), { id: "read-as" });
    select.append(new Option("All, side by side", ""), ...views.map((view) => new Option(view)));
    select.addEventListener("change", () => readAs(select.value));
    const label = Object.assign(document.createElement("label"), { className: "controls" });
    label.append("Read as", select);
    text?.querySelector("h2")?.after(label);
  }

  /**
   * Marks the words that not every reading of a row has.
   * @param {HTMLElement} row
   */
  function markDifferences(row) {
    const readings = [...row.querySelectorAll("p")];
    const word = /([\p{L}\p{N}]+)/u;
    const wordSets = readings.length > 1 ? readings.map((reading) => new Set(reading.textContent?.split(word))) : [];
    for (const reading of wordSets.length ? readings : []) {
      for (const node of [...reading.childNodes].map((child) => child.firstChild ?? child)) {
        const pieces = (node.textContent ?? "")
          .split(word)
          .map((piece, i) =>
            i % 2 && !wordSets.every((set) => set.has(piece))
              ? Object.assign(document.createElement("mark"), { textContent: piece })
              : piece,
          );
        node.replaceWith(...pieces);
      }
    }
  }

  /** @param {HTMLElement} use */
  function addOpener(use) {
    const opener = Object.assign(document.createElement("div"), { className: "opener" });
    for (const as of ["heading", "summary", "section", "topic"]) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: as });
      button.setAttribute("aria-pressed", "false");
      button.addEventListener("click", () => {
        const open = button.getAttribute("aria-pressed") === "false";
        opener.querySelectorAll("button").forEach((other) => other.setAttribute("aria-pressed", String(open && other === button)));
        use.querySelector("iframe")?.remove();
        if (open) {
          const request = new URLSearchParams({ as, view: use.dataset.view ?? "", line: use.dataset.line ?? "" });
          const src = `${use.querySelector("a")?.href}?${request}`;
          use.append(Object.assign(document.createElement("iframe"), { src, title: `The ${as} that holds this use` }));
        }
      });
      opener.append(button);
    }
    use.prepend(opener);
  }

  function showLine() {
    const line = /^#L(\d+)$/.exec(location.hash);
    const here = line ? rowsAt(Number(line[1])) : [];
    rows.forEach((row) => row.classList.toggle("here", here.includes(row)));
    here[0]?.scrollIntoView({ block: "center" });
  }

  const request = new URLSearchParams(location.search);
  if (request.has("as")) {
    embed(request);
    return;
  }
  addViewChoice();
  rows.forEach(markDifferences);
  /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".uses li[data-view]")).forEach(addOpener);
  showLine();
  addEventListener("hashchange", showLine);
  addEventListener("message", (event) => {
    const frame = [...document.querySelectorAll("iframe")].find((candidate) => candidate.contentWindow === event.source);
    frame?.style.setProperty("height", `${Number(event.data.inlayHeight) + 4}px`);
  });
})();

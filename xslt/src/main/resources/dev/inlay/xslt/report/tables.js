// @ts-check
// Makes the report's tables sort and filter.
(() => {
  "use strict";

  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

  /**
   * @param {HTMLTableElement} table
   * @param {HTMLTableCellElement} heading
   */
  function sort(table, heading) {
    const first = heading.classList.contains("n") ? "descending" : "ascending";
    const other = first === "ascending" ? "descending" : "ascending";
    const order = heading.getAttribute("aria-sort") === first ? other : first;
    table.querySelectorAll("th").forEach((th) => th.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", order);
    const rows = [...table.tBodies[0].rows].map((row) => ({ row, key: row.cells[heading.cellIndex].textContent ?? "" }));
    rows.sort((a, b) => collator.compare(a.key, b.key) * (order === "ascending" ? 1 : -1));
    table.tBodies[0].append(...rows.map(({ row }) => row));
  }

  /** @param {HTMLTableElement} table */
  function addFilter(table) {
    const controls = Object.assign(document.createElement("div"), { className: "controls" });
    const input = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter these rows" });
    const status = Object.assign(document.createElement("span"), { className: "note" });
    input.setAttribute("aria-label", input.placeholder);
    status.setAttribute("aria-live", "polite");
    input.addEventListener("input", () => {
      const words = input.value.toLowerCase().split(/\s+/);
      const rows = [...table.tBodies[0].rows];
      for (const row of rows) {
        const text = [...row.cells]
          .map((cell) => cell.textContent)
          .join(" ")
          .toLowerCase();
        row.hidden = !words.every((word) => text.includes(word));
      }
      status.textContent = input.value ? `${rows.filter((row) => !row.hidden).length} of ${rows.length}` : "";
    });
    controls.append(input, status);
    table.parentElement?.before(controls);
  }

  for (const table of /** @type {NodeListOf<HTMLTableElement>} */ (document.querySelectorAll("table.data"))) {
    for (const heading of table.querySelectorAll("th")) {
      const button = Object.assign(document.createElement("button"), { type: "button" });
      button.append(...heading.childNodes);
      button.addEventListener("click", () => sort(table, heading));
      heading.append(button);
    }
    if (table.tBodies[0].rows.length > 8 || document.querySelector("main.listing")) {
      addFilter(table);
    }
  }
})();

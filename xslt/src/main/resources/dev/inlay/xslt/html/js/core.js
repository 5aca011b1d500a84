// What the other scripts share. They are served as one file, which runs before the page is drawn.
"use strict";

/**
 * @typedef {[title: string, address: string, children?: Line[]]} Line
 * @typedef {object} Site
 * @property {string} context
 * @property {string[]} contexts those that a reader can switch to
 * @property {Record<string, string>} words
 * @property {Shards | ""} search empty at the top of a site
 * @property {string} pdf
 * @property {Line[]} tree
 */

const inlay = (() => {
  const own = /** @type {HTMLScriptElement} */ (document.currentScript);
  // Where a site stores this script once, each page names the top of its context.
  const root = own.dataset.root ? new URL(own.dataset.root, location.href) : new URL("..", own.src);
  /** @type {Record<string, ((data: any) => void)[]>} */
  const listeners = {};
  /** @type {Record<string, string>} */
  const icons = {
    search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 21 21",
    theme: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 3v18M12 8l4.5-3.5M12 13l8-5.5M12 18l8.5-6",
    menu: "M3 6h18M3 12h18M3 18h18",
    close: "M6 6l12 12M18 6 6 18",
    open: "m9 5 7 7-7 7",
    copy: "M9 9h11v11H9zM5 15H4V4h11v1",
    contexts: "m12 3 9 5-9 5-9-5zM3 12.5l9 5 9-5M3 17l9 5 9-5",
    review: "M4 9h14l-4-4M20 15H6l4 4",
  };

  document.documentElement.classList.add("scripted");

  return {
    isShared: Boolean(own.dataset.root),

    /** @param {string} address from the top of the context @returns {string} */
    url: (address) => new URL(address, root).href,

    /** Data files call this. @param {string} name @param {unknown} data */
    receive: (name, data) => listeners[name]?.forEach((listener) => listener(data)),

    /** @param {string} name @param {(data: any) => void} listener */
    on: (name, listener) => void (listeners[name] ??= []).push(listener),

    /** Runs a script, the one way to load data under file://. @param {string} address @returns {Promise<boolean>} whether it was there */
    load: (address) =>
      new Promise((done) => {
        const script = document.createElement("script");
        script.src = new URL(address, root).href;
        script.onload = () => done(true);
        script.onerror = () => done(false);
        document.head.append(script);
      }),

    /** @param {string} name @param {Record<string, string>} attributes @param {...(Node | string)} children @returns {HTMLElement} */
    make(name, attributes, ...children) {
      const element = document.createElement(name);
      Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
      element.append(...children);
      return element;
    },

    /** @param {string} name @returns {SVGElement} */
    icon(name) {
      const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
      svg.setAttribute("class", "icon");
      svg.setAttribute("viewBox", "0 0 24 24");
      svg.setAttribute("aria-hidden", "true");
      svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path")).setAttribute("d", icons[name]);
      return svg;
    },

    /** A button with an icon. @param {string} name @param {string} label @param {() => void} action @returns {HTMLElement} */
    tool(name, label, action) {
      const button = inlay.make("button", { type: "button", class: `tool ${name}`, title: label, "aria-label": label }, inlay.icon(name));
      button.addEventListener("click", action);
      return button;
    },

    /** @returns {Element} the place for controls in the masthead */
    tools() {
      const found = document.querySelector(".masthead .tools");
      const tools = found ?? inlay.make("div", { class: "tools" });
      if (!found) document.querySelector(".masthead")?.append(tools);
      return tools;
    },

    /** The switch between light and dark. @param {string} label @returns {HTMLElement} */
    themeTool: (label) =>
      inlay.tool("theme", label, () => {
        const { dataset } = document.documentElement;
        const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
        dataset.theme = inlay.choice("theme", dark ? "light" : "dark") ?? "";
        inlay.receive("theme", dataset.theme);
      }),

    /**
     * Adds the search button and its dialog, with the keys that work them.
     * @param {Record<string, string>} words
     * @param {HTMLElement[]} below the list of results
     */
    searchDialog(words, ...below) {
      const attributes = { type: "search", placeholder: words.search, "aria-label": words.search, autocomplete: "off" };
      const input = /** @type {HTMLInputElement} */ (inlay.make("input", attributes));
      const close = inlay.tool("close", words.close, () => dialog.close());
      const form = inlay.make("form", { role: "search" }, inlay.icon("search"), input, close);
      const status = inlay.make("p", { role: "status" });
      const results = inlay.make("ol", {});
      const dialog = /** @type {HTMLDialogElement} */ (
        inlay.make("dialog", { class: "search", "aria-label": words.search }, form, status, results, ...below)
      );
      const open = () => {
        dialog.showModal();
        input.select();
      };
      dialog.addEventListener(
        "click",
        ({ target }) => (target === dialog || results.contains(/** @type {Node} */ (target))) && dialog.close(),
      );
      dialog.addEventListener("keydown", (event) => {
        if (event.key === "Escape") dialog.close();
        if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
        event.preventDefault();
        const stops = [input, ...results.querySelectorAll("a"), ...below];
        stops[stops.findIndex((stop) => stop === document.activeElement) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
      });
      document.addEventListener("keydown", (event) => {
        const typing = event.target instanceof HTMLElement && event.target.matches("input, textarea, [contenteditable]");
        if (!dialog.open && !typing && (event.key === "/" || (event.key === "k" && (event.ctrlKey || event.metaKey)))) {
          event.preventDefault();
          open();
        }
      });
      const button = inlay.tool("search", words.search, open);
      button.className = "tool find";
      button.append(inlay.make("span", {}, words.search), inlay.make("kbd", { "aria-hidden": "true" }, "/"));
      document.body.append(dialog);
      inlay.tools().prepend(button);
      return { dialog, form, input, status, results };
    },

    /** Reads a reader's choice, after storing it if one is given. @param {string} name @param {string} [value] @returns {string | null} */
    choice(name, value) {
      try {
        if (value !== undefined) localStorage.setItem(`inlay-${name}`, value);
        return localStorage.getItem(`inlay-${name}`);
      } catch {
        // A browser can refuse storage; the choice then lasts for this page.
        return value ?? null;
      }
    },
  };
})();

document.documentElement.dataset.theme = inlay.choice("theme") ?? "";

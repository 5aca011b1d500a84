// @ts-check
// Added to each page under "inlay serve": reloads it after an edit, and shows errors and the reach of pending edits.
(() => {
  /**
   * @typedef {object} State
   * @property {string} version changes when pages do
   * @property {number} revision changes when the rest of the state does
   * @property {string[]} errors
   * @property {string} pending the check's text, while an edit reaches several uses
   */

  const RETRY_MILLISECONDS = 1000;
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const version = script.dataset.version;
  const host = document.createElement("div");
  host.id = "inlay-preview";
  const panel = host.attachShadow({ mode: "open" });
  const style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL("preview.css", script.src).href });
  const sections = document.createElement("aside");
  sections.setAttribute("aria-live", "polite");
  panel.append(style, sections);
  document.body.append(host);

  /**
   * A part of the panel, which stays closed across reloads once the writer has closed it.
   * @param {string} kind
   * @param {string} heading
   * @param {string} text
   * @returns {HTMLElement[]}
   */
  function section(kind, heading, text) {
    const key = `inlay-closed-${kind}`;
    const details = Object.assign(document.createElement("details"), { className: kind, open: !sessionStorage.getItem(key) });
    details.append(
      Object.assign(document.createElement("summary"), { textContent: heading }),
      Object.assign(document.createElement("pre"), { textContent: text, tabIndex: 0 }),
    );
    details.addEventListener("toggle", () => sessionStorage.setItem(key, details.open ? "" : "closed"));
    return text ? [details] : [];
  }

  /** @param {State} state */
  function show(state) {
    const count = state.errors.length;
    sections.replaceChildren(
      ...section("errors", count === 1 ? "1 error" : `${count} errors`, state.errors.join("\n\n")),
      ...section("pending", "A pending edit reaches shared content", state.pending),
    );
  }

  /** @param {AbortSignal} stop */
  async function follow(stop) {
    let revision = -1;
    while (!stop.aborted) {
      try {
        const answer = await fetch(new URL(`wait?version=${version}&revision=${revision}`, script.src), { signal: stop });
        /** @type {State} */
        const state = await answer.json();
        if (state.version !== version) {
          location.reload();
          return;
        }
        if (state.revision !== revision) {
          revision = state.revision;
          show(state);
        }
      } catch {
        await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
      }
    }
  }

  // A browser allows six connections to a server, so hidden tabs give theirs up.
  let following = new AbortController();
  document.addEventListener("visibilitychange", () => {
    following.abort();
    following = new AbortController();
    if (!document.hidden) {
      follow(following.signal);
    }
  });
  if (!document.hidden) {
    follow(following.signal);
  }
})();

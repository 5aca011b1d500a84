// The whole navigation tree, the phone's menu, and the switch to another context.
inlay.on("site", (/** @type {Site} */ site) => {
  const page = document.body.dataset.page ?? "";
  const sidebar = document.querySelector(".sidebar");

  /** @param {Line[]} lines @param {(address: string) => boolean} wanted @returns {Line[]} the way down to the first that is wanted */
  function find(lines, wanted) {
    for (const line of lines) {
      if (wanted(line[1])) return [line];
      const below = find(line[2] ?? [], wanted);
      if (below.length) return [line, ...below];
    }
    return [];
  }

  /** A branch is built when it is first opened. @param {Line[]} lines @param {Line[]} way @returns {HTMLElement} */
  function list(lines, way) {
    const items = inlay.make("ul", {});
    for (const line of lines) {
      const [title, address, children] = line;
      const label = address ? inlay.make("a", { href: inlay.url(address) }, title) : inlay.make("span", {}, title);
      const item = items.appendChild(inlay.make("li", {}, label));
      if (line === way.at(-1)) label.setAttribute("aria-current", "page");
      if (!children) continue;
      const button = item.appendChild(
        inlay.make(
          "button",
          { type: "button", "aria-expanded": "false", "aria-label": site.words.expand.split("#").join(title) },
          inlay.icon("open"),
        ),
      );
      const toggle = () => {
        const open = item.classList.toggle("open");
        button.setAttribute("aria-expanded", String(open));
        (item.querySelector("ul") ?? item.appendChild(list(children, way))).hidden = !open;
      };
      button.addEventListener("click", toggle);
      if (!address) label.addEventListener("click", toggle);
      if (way.includes(line)) toggle();
    }
    return items;
  }

  if (sidebar && document.body.dataset.navigation === "full") {
    sidebar.querySelector("ul")?.remove();
    sidebar.append(list(site.tree, page ? find(site.tree, (address) => address.split("#")[0] === page) : []));
    const current = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
    if (current && current.bottom > innerHeight * 0.8) sidebar.scrollTop = current.top - innerHeight / 2;
  }
  if (sidebar) {
    /** @param {boolean} [open] */
    const toggle = (open) => menu.setAttribute("aria-expanded", String(document.body.classList.toggle("menu-open", open)));
    const menu = inlay.tool("menu", site.words.contents, () => toggle());
    toggle(false);
    sidebar.addEventListener("click", (event) => event.target instanceof HTMLAnchorElement && toggle(false));
    document.querySelector(".masthead")?.prepend(menu);
  }

  if (site.contexts.length < 2) return;
  /** @type {Map<string, {title: string, sources: Record<string, string>}>} */
  const others = new Map();
  inlay.on("pages", (data) => others.set(data.context, data));
  const choices = inlay.make("ul", {});
  const summary = inlay.make(
    "summary",
    { class: "tool", title: site.words["other-contexts"] },
    inlay.icon("contexts"),
    inlay.make("span", {}, site.context),
  );
  summary.setAttribute("aria-label", `${site.context}: ${site.words["other-contexts"]}`);
  const menu = inlay.tools().appendChild(inlay.make("details", { class: "switch" }, summary, choices));
  document.addEventListener("click", (event) => menu.contains(/** @type {Node} */ (event.target)) || menu.removeAttribute("open"));
  document.addEventListener("keydown", (event) => event.key === "Escape" && menu.removeAttribute("open"));
  menu.addEventListener("toggle", fill, { once: true });

  /** The same topic is the one from the same source file, wherever the other context puts it. */
  async function fill() {
    const folder = (/** @type {string} */ name) => `../${encodeURIComponent(name)}/`;
    await Promise.all(site.contexts.map((name) => inlay.load(`${folder(name)}_inlay/pages.js`)));
    const source = others.get(site.context)?.sources[page];
    for (const name of site.contexts) {
      const other = others.get(name);
      if (!other) continue;
      const same =
        source && (other.sources[page] === source ? page : Object.keys(other.sources).find((address) => other.sources[address] === source));
      const link = inlay.make("a", { href: inlay.url(folder(name) + (same ? same + location.hash : "index.html")) }, other.title);
      link.append(inlay.make("small", {}, same || !source ? name : `${name} · ${site.words["not-there"]}`));
      if (name === site.context) link.setAttribute("aria-current", "true");
      choices.append(inlay.make("li", {}, link));
    }
  }
});

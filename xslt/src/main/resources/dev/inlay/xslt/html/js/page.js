// The controls of one page: light and dark, review marks, copying and highlighting code, and the reader's place.
inlay.on("site", (/** @type {Site} */ site) => {
  const marks = document.querySelectorAll(".backpointers");
  if (marks.length) {
    /** @param {boolean} on */
    const review = (on) => {
      button.setAttribute("aria-pressed", String(document.body.classList.toggle("reviewing", on)));
      marks.forEach((mark) => mark.toggleAttribute("hidden", !on));
    };
    const button = inlay.tool("review", site.words.review, () =>
      review(inlay.choice("review", String(!document.body.classList.contains("reviewing"))) === "true"),
    );
    review(inlay.choice("review") === "true");
    inlay.tools().append(button);
    for (const count of document.querySelectorAll(".backpointers > button")) {
      count.addEventListener("click", () => count.setAttribute("aria-expanded", String(count.getAttribute("aria-expanded") !== "true")));
    }
  }

  if (site.pdf) inlay.tools().append(inlay.make("a", { class: "tool", href: inlay.url(site.pdf) }, "PDF"));

  inlay.tools().append(inlay.themeTool(site.words.theme));

  for (const pre of document.querySelectorAll("main pre")) {
    const said = inlay.make("span", { role: "status" });
    const button = inlay.make(
      "button",
      { type: "button", class: "copy", title: site.words.copy, "aria-label": site.words.copy },
      inlay.icon("copy"),
      said,
    );
    const holder = inlay.make("div", { class: "copyable" });
    pre.replaceWith(holder);
    holder.append(pre, button);
    button.addEventListener("click", async () => {
      const bare = /** @type {Element} */ (pre.cloneNode(true));
      bare.querySelectorAll(".backpointers, .flag, .fn-ref, .line-number").forEach((extra) => extra.remove());
      try {
        await navigator.clipboard.writeText(bare.textContent ?? "");
      } catch {
        // Plain http has no clipboard, so the code is selected and copied the old way.
        getSelection()?.selectAllChildren(pre);
        document.execCommand("copy");
      }
      said.textContent = site.words.copied;
      setTimeout(() => (said.textContent = ""), 1500);
    });
  }

  // Text between a writer's own markup is highlighted piece by piece, so that the markup stays.
  const blocks = [...document.querySelectorAll("code[data-language]")];
  if (blocks.length) {
    const engine = inlay.isShared ? inlay.load("../_inlay/highlight.js") : Promise.resolve(true);
    engine
      .then((there) => there && inlay.load("_inlay/highlight.js"))
      .then((there) => {
        const highlighter = /** @type {any} */ (window).hljs;
        for (const code of there ? blocks : []) {
          const language = code.getAttribute("data-language");
          for (const node of highlighter.getLanguage(language) ? [...code.childNodes] : []) {
            if (!(node instanceof Text)) continue;
            const coloured = document.createElement("span");
            coloured.innerHTML = highlighter.highlight(node.data, { language, ignoreIllegals: true }).value;
            node.replaceWith(coloured);
          }
        }
      });
  }

  for (const heading of document.querySelectorAll("main :is(article, section.section, section.example)[id] > :is(h2, h3, h4)")) {
    heading.append(
      inlay.make("a", {
        class: "anchor",
        href: `#${encodeURIComponent(heading.parentElement?.id ?? "")}`,
        "aria-label": heading.textContent ?? "",
      }),
    );
  }

  const links = [.../** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".outline a"))];
  const follow = () => {
    const passed = links.filter(
      (link) => (document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top ?? Infinity) < 140,
    );
    links.forEach((link) => link.classList.toggle("here", link === passed.at(-1)));
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
});

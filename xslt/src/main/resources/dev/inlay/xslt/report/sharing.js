// @ts-check
// The top of the graph page: the contexts and the topics that they share. From a context, a pair or a set of them, a reader
// goes down to the chapters and topics.
(async () => {
  "use strict";
  const { load, next, list, colour, onTheme } = inlayRelations;
  const { make } = inlay;
  const byId = (/** @type {string} */ id) => /** @type {any} */ (document.getElementById(id));
  /** Each context is joined to those that it is most like. A line for every pair would hide which those are. */
  const NEAREST = 3;
  const MOST_SETS = 25;
  const MOST_COLUMNS = 40;
  const { contexts, topics, cytoscape } = await load();
  if (contexts.length < 2) return;
  byId("sharing").hidden = false;

  /** @type {Map<string, Topic[]>} the topics that exactly these contexts read */
  const sets = new Map();
  for (const topic of topics.filter(({ readers }) => readers.length)) {
    const key = topic.readers.join(" ");
    sets
      .set(key, sets.get(key) ?? [])
      .get(key)
      ?.push(topic);
  }

  /** How many topics each two contexts both read. On the diagonal stand all of one. */
  const common = contexts.map(() => contexts.map(() => 0));
  for (const members of sets.values()) {
    const indexes = members[0].readers.map((name) => contexts.indexOf(name));
    indexes.forEach((one) => indexes.forEach((other) => (common[one][other] += members.length)));
  }

  /** @param {number} one @param {number} other @returns {number} the share of their topics that both read */
  const likeness = (one, other) => common[one][other] / (common[one][one] + common[other][other] - common[one][other] || 1);

  /** @param {number} one @returns {number[]} the contexts that share with it, the most alike first */
  const neighbours = (one) =>
    [...contexts.keys()].filter((other) => other !== one && common[one][other]).sort((a, b) => likeness(one, b) - likeness(one, a));

  const counted = (/** @type {number} */ count) => `${count.toLocaleString("en")} ${count === 1 ? "topic" : "topics"}`;

  /** @param {string} label @param {string} figure @param {number} share @param {() => void} action @returns {HTMLElement} */
  function bar(label, figure, share, action) {
    const button = make("button", { type: "button", class: "bar", style: `--share: ${100 * share}%` }, make("span", {}, label), figure);
    button.addEventListener("click", action);
    return button;
  }

  /** @param {Topic} topic @returns {string} the title at the top of its branch of the outline */
  function chapter(topic) {
    const way = new Set([topic]);
    way.forEach((step) =>
      next(step, "in", "outline")
        .slice(0, 1)
        .forEach((parent) => way.add(parent)),
    );
    return topic.contexts.length ? [...way][way.size - 1].title : "Lend text only";
  }

  /** @param {string} title @param {Topic[]} members @param {...HTMLElement} more */
  function showTopics(title, members, ...more) {
    /** @type {Map<string, Topic[]>} */
    const chapters = new Map();
    members.forEach((topic) =>
      chapters
        .set(chapter(topic), chapters.get(chapter(topic)) ?? [])
        .get(chapter(topic))
        ?.push(topic),
    );
    const lists = [...chapters].sort((a, b) => b[1].length - a[1].length).map(([name, own]) => list(name, own));
    byId("sharing-side").replaceChildren(make("h2", {}, title), make("p", {}, counted(members.length)), ...more, ...lists);
    byId("sharing-side").scrollIntoView({ block: "nearest" });
  }

  /** @param {string} context @param {string} other @returns {HTMLElement} a link down to the outline */
  function outline(context, other) {
    const link = make("a", { href: "#outline" }, `See the outline of ${context}`);
    link.addEventListener("click", () => {
      byId("graph-context").value = context;
      byId("graph-other").value = other;
      byId("graph-context").dispatchEvent(new Event("change"));
    });
    return make("p", {}, link);
  }

  /** @param {number} one @param {number} other */
  function showPair(one, other) {
    const [first, second] = [contexts[one], contexts[other]];
    const both = topics.filter(({ readers }) => readers.includes(first) && readers.includes(second));
    showTopics(`${first} and ${second}`, both, outline(first, second));
  }

  /** @param {number} one */
  function showContext(one) {
    const name = contexts[one];
    const all = common[one][one];
    const own = sets.get(name) ?? [];
    graph.elements().removeClass("chosen");
    graph.getElementById(`c${one}`).closedNeighborhood().addClass("chosen");
    byId("sharing-side").replaceChildren(
      make("h2", {}, name),
      make("p", {}, `Of its ${counted(all)}, it shares with:`),
      ...neighbours(one)
        .sort((a, b) => common[one][b] - common[one][a])
        .map((other) => bar(contexts[other], String(common[one][other]), common[one][other] / all, () => showPair(one, other))),
      bar("no other context", String(own.length), own.length / (all || 1), () => showTopics(`Only ${name}`, own)),
      outline(name, ""),
    );
  }

  /** @returns {number[]} the contexts in a ring, each beside the one that is most like it */
  function ring() {
    const order = new Set([0]);
    for (const last of order) {
      const following = [...neighbours(last), ...contexts.keys()].find((other) => !order.has(other));
      if (following !== undefined) order.add(following);
    }
    return [...order];
  }

  /** @returns {object[]} */
  const style = () => [
    {
      selector: "node",
      style: {
        width: "data(size)",
        height: "data(size)",
        label: "data(title)",
        "font-size": 15,
        "text-wrap": "wrap",
        "text-margin-y": -4,
        "text-outline-color": colour("shade"),
        "text-outline-width": 3,
        color: colour("text"),
        "background-color": colour("accent"),
      },
    },
    { selector: "edge", style: { width: "data(width)", "curve-style": "straight", "line-color": colour("reuse"), "line-opacity": 0.35 } },
    { selector: "edge.chosen", style: { "line-opacity": 0.9 } },
  ];

  const largest = Math.max(1, ...common.map((row, i) => row[i]));
  const order = ring();
  const radius = Math.max(200, 20 * contexts.length);
  const nodes = order.map((one, i) => {
    const turn = (2 * Math.PI * i) / order.length - Math.PI / 2;
    return {
      data: {
        id: `c${one}`,
        one,
        title: `${contexts[one]}\n${counted(common[one][one])}`,
        size: 14 + 42 * Math.sqrt(common[one][one] / largest),
      },
      position: { x: 1.25 * radius * Math.sin(turn), y: -radius * Math.cos(turn) },
    };
  });
  const pairs = order.flatMap((one) =>
    neighbours(one)
      .slice(0, NEAREST)
      .map((other) => `${Math.min(one, other)} ${Math.max(one, other)}`),
  );
  const edges = [...new Set(pairs)].map((pair) => {
    const [one, other] = pair.split(" ").map(Number);
    return { data: { source: `c${one}`, target: `c${other}`, one, other, width: 1.5 + 16 * likeness(one, other) } };
  });
  const graph = cytoscape({
    container: byId("contexts"),
    elements: [...nodes, ...edges],
    layout: { name: "preset", padding: 24 },
    style: style(),
    maxZoom: 1.1,
    userZoomingEnabled: contexts.length > MOST_COLUMNS,
  });
  graph.on("tap", "node", (/** @type {any} */ { target }) => showContext(target.data("one")));
  graph.on("tap", "edge", (/** @type {any} */ { target }) => showPair(target.data("one"), target.data("other")));
  graph.on("tap", (/** @type {any} */ { target }) => target === graph && showAll());
  onTheme(() => graph.style(style()));

  function showAll() {
    graph.elements().removeClass("chosen");
    byId("sharing-side").replaceChildren(
      make(
        "p",
        { class: "note" },
        "Lines join each context to those most like it; a thicker one has more topics in common. Choose a context or a line.",
      ),
      ...contexts.map((name, one) => bar(name, counted(common[one][one]), common[one][one] / largest, () => showContext(one))),
    );
  }

  /** @returns {HTMLElement} the largest sets, with a dot for each context that is in one */
  function setTable() {
    const ranked = [...sets.values()].sort((a, b) => b.length - a.length).slice(0, MOST_SETS);
    const columns = contexts.length > MOST_COLUMNS ? [] : order.map((one) => contexts[one]);
    const rows = ranked.map((members) => {
      const { readers } = members[0];
      const label = readers.length > 2 ? `${readers.length} contexts` : readers.join(" and ");
      const show = () => showTopics(readers.length === 1 ? `Only ${label}` : label, members, make("p", {}, readers.join(", ")));
      const dots = columns.map((name) => make("td", readers.includes(name) ? { class: "member" } : { "aria-hidden": "true" }, "●"));
      return make(
        "tr",
        {},
        make("th", { scope: "row" }, bar(label, counted(members.length), members.length / ranked[0].length, show)),
        ...dots,
      );
    });
    const head = make("tr", {}, make("td", {}), ...columns.map((name) => make("th", { scope: "col" }, make("span", {}, name))));
    return make("table", { class: "matrix" }, make("thead", {}, head), make("tbody", {}, ...rows));
  }

  showAll();
  byId("sets").append(setTable());
})();

// @ts-check
// The graph of one context. Positions come from the outline in one pass, since a force layout of thousands of
// topics takes minutes; links and reuse are drawn for the chosen topic, or for all on request.
(async () => {
  "use strict";

  const { load, next, link, list, colour, onTheme, edge } = inlayRelations;
  const byId = (/** @type {string} */ id) => /** @type {any} */ (document.getElementById(id));
  const SPACING = 26;
  const { contexts, topics, relations, cytoscape } = await load();

  /**
   * Each level of the outline on a ring, each branch in a sector as wide as its leaves need.
   * @param {Topic[]} shown
   * @returns {{places: Map<Topic, {x: number, y: number}>, tree: Set<string>, chapters: Set<Topic>}}
   */
  function arrange(shown) {
    const open = new Set(shown.filter((topic) => topic.contexts.length));
    /** @type {Map<Topic, {slot: number, depth: number, width: number}>} */
    const slots = new Map();
    const tree = new Set();
    let leaves = 0;
    let deepest = 1;
    const visit = (/** @type {Topic} */ topic, /** @type {number} */ depth) => {
      const first = leaves;
      open.delete(topic);
      for (const relation of topic.out) {
        if (relation.family === "outline" && open.has(relation.to)) {
          tree.add(relation.id);
          visit(relation.to, depth + 1);
        }
      }
      leaves = Math.max(leaves, first + 1);
      deepest = Math.max(deepest, depth);
      slots.set(topic, { slot: (first + leaves) / 2, depth, width: leaves - first });
    };
    const published = [...open];
    const isRoot = (/** @type {Topic} */ topic) => !next(topic, "in", "outline").some((parent) => parent.contexts.length);
    [...published.filter(isRoot), ...published].forEach((topic) => open.has(topic) && visit(topic, 1));
    const radius = Math.max(330, (leaves * SPACING) / (2 * Math.PI) / 1.5);
    const at = (/** @type {number} */ turn, /** @type {number} */ r) => ({
      x: r * Math.sin(2 * Math.PI * turn),
      y: -r * Math.cos(2 * Math.PI * turn),
    });
    const places = new Map([...slots].map(([topic, { slot, depth }]) => [topic, at(slot / leaves, radius * Math.sqrt(depth / deepest))]));
    shown.filter((topic) => !places.has(topic)).forEach((topic, i, all) => places.set(topic, at((i + 0.5) / all.length, radius * 1.06)));
    const chapters = new Set([...slots].filter(([, { depth, width }]) => depth === 1 && width > leaves / 30).map(([topic]) => topic));
    return { places, tree, chapters };
  }

  // How far the view is zoomed out, in steps. Dots, lines and chapters' titles grow with it, so that they stay visible.
  let distance = 1;
  const dot = (/** @type {any} */ node) => node.data("size") * Math.max(1, distance / 3.5);

  /** @returns {object[]} */
  const style = () => [
    {
      selector: "node",
      style: {
        width: dot,
        height: dot,
        label: "data(title)",
        "font-size": 11,
        "min-zoomed-font-size": 7,
        "text-wrap": "ellipsis",
        "text-max-width": 130,
        color: colour("text"),
        "background-color": colour("accent"),
      },
    },
    {
      selector: "node.chapter",
      style: {
        "font-size": 12 * distance,
        "text-max-width": 150 * distance,
        "font-weight": "bold",
        "z-index": 1,
        "text-outline-color": colour("shade"),
        "text-outline-width": 2 * distance,
      },
    },
    { selector: "node.shared", style: { "background-color": colour("reuse") } },
    { selector: "node.unpublished", style: { "background-color": colour("muted") } },
    {
      selector: "edge",
      style: {
        "curve-style": "haystack",
        "haystack-radius": 0,
        width: (/** @type {any} */ line) => line.data("width") * Math.max(1, distance / 1.5),
        "line-color": colour("muted"),
        "line-opacity": 0.45,
      },
    },
    { selector: "edge.reuse", style: { "line-color": colour("reuse") } },
    { selector: "edge.link", style: { "line-color": colour("good") } },
    { selector: "edge.chosen", style: { "line-opacity": 1 } },
    { selector: "node.chosen", style: { "border-width": 2 * distance, "border-color": colour("text"), "z-index": 2 } },
  ];

  const graph = cytoscape({ container: byId("graph"), style: style(), textureOnViewport: true, autoungrabify: true, maxZoom: 2 });
  graph.on("zoom", () => {
    const step = Math.max(1, 2 ** (Math.round(-2 * Math.log2(graph.zoom())) / 2));
    if (step !== distance) {
      distance = step;
      graph.style(style());
    }
  });

  /**
   * @param {Relation} relation
   * @param {number} width
   * @returns {object}
   */
  function drawn(relation, width) {
    const element = /** @type {any} */ (edge(relation));
    element.data.width = width;
    return element;
  }

  /** @param {Topic} topic @returns {string} */
  function kind(topic) {
    const other = byId("graph-other").value;
    if (!topic.contexts.length) return "unpublished";
    return (other ? topic.readers.includes(other) : topic.readers.length > 1) ? "shared" : "own";
  }

  function draw() {
    const context = byId("graph-context").value;
    const inContext = new Set(topics.filter((topic) => topic.contexts.includes(context)));
    const lenders = [...inContext].flatMap((topic) => next(topic, "out", "reuse"));
    const { places, tree, chapters } = arrange([...new Set([...inContext, ...lenders])]);
    const wanted = { outline: false, reuse: byId("graph-reuse").checked, link: byId("graph-links").checked };
    graph.batch(() => {
      graph.elements().remove();
      graph.add(
        [...places].map(([topic, position]) => ({
          data: { id: topic.id, title: topic.title, size: 7 + 2.5 * Math.log2(1 + topic.uses) },
          position,
          classes: `${kind(topic)} ${chapters.has(topic) ? "chapter" : ""}`,
        })),
      );
      graph.add(
        relations.filter((r) => (tree.has(r.id) || wanted[r.family]) && places.has(r.from) && places.has(r.to)).map((r) => drawn(r, 1)),
      );
    });
    graph.fit(undefined, 30);
  }

  /** @param {Topic} topic */
  function choose(topic) {
    const node = graph.getElementById(topic.id);
    graph.elements(".extra").remove();
    graph.elements(".chosen").removeClass("chosen");
    const isShown = (/** @type {{id: string}} */ thing) => graph.hasElementWithId(thing.id);
    graph
      .add([...topic.in, ...topic.out].filter((r) => !isShown(r) && isShown(r.from) && isShown(r.to)).map((r) => drawn(r, 2)))
      .addClass("extra");
    node.closedNeighborhood().addClass("chosen");
    const heading = document.createElement("h2");
    heading.append(link(topic));
    /** @type {[string, Topic[]][]} */
    const groups = [
      ["Parents", next(topic, "in", "outline")],
      ["Children", next(topic, "out", "outline")],
      ["Reuses text of", next(topic, "out", "reuse")],
      ["Its text is reused by", next(topic, "in", "reuse")],
      ["Links to", next(topic, "out", "link")],
      ["Linked from", next(topic, "in", "link")],
    ];
    byId("graph-side").replaceChildren(
      heading,
      `In: ${[...new Set(topic.contexts)].join(", ") || "no context"}`,
      ...groups.filter(([, members]) => members.length).map(([title, members]) => list(title, members)),
    );
  }

  function find() {
    const words = byId("graph-find").value.toLowerCase().trim();
    const found = words ? topics.filter((topic) => topic.title.toLowerCase().includes(words) && graph.hasElementWithId(topic.id)) : [];
    const exact = found.find((topic) => topic.title.toLowerCase() === words) ?? (found.length === 1 ? found[0] : undefined);
    if (exact) {
      choose(exact);
      graph.zoom(1).center(graph.getElementById(exact.id));
    } else {
      graph.elements(".chosen").removeClass("chosen");
      found.forEach((topic) => graph.getElementById(topic.id).addClass("chosen"));
      byId("graph-side").replaceChildren(Object.assign(list("Found", found), { open: true }));
    }
  }

  ["graph-context", "graph-other"].forEach((id) => byId(id).append(...contexts.map((name) => new Option(name))));
  ["graph-context", "graph-other", "graph-reuse", "graph-links"].forEach((id) => byId(id).addEventListener("change", draw));
  byId("graph-find").addEventListener("input", find);
  graph.on("tap", "node", (/** @type {any} */ event) => choose(topics[Number(event.target.id().slice(1))]));
  onTheme(() => graph.style(style()));
  draw();
})();

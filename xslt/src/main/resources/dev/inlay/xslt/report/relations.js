// @ts-check
// The topics and the relations between them, loaded on demand, with what both graphs draw them with.

/**
 * @typedef {object} Topic
 * @property {string} id
 * @property {string} page
 * @property {string} title
 * @property {number} uses
 * @property {string[]} contexts those that publish it whole
 * @property {string[]} readers those, and the contexts that take text of it
 * @property {Relation[]} out
 * @property {Relation[]} in
 */
/** @typedef {{id: string, from: Topic, to: Topic, kind: string, family: "outline" | "reuse" | "link"}} Relation */

const inlayRelations = (() => {
  "use strict";

  const up = document.documentElement.dataset.up ?? "";
  /** @type {Record<string, Relation["family"]>} */
  const FAMILIES = { topicref: "outline", xref: "link", link: "link", reltable: "link" };

  /** @returns {Promise<{contexts: string[], topics: Topic[], relations: Relation[], cytoscape: any}>} */
  async function read() {
    await Promise.all([inlay.load("graph-data.js"), inlay.load("cytoscape.min.js")]);
    const { inlayGraph: data, cytoscape } = /** @type {any} */ (window);
    /** @type {Topic[]} */
    const topics = data.nodes.map(
      (/** @type {[string, string, number, number[], number[]]} */ [page, title, uses, contexts, borrowers], /** @type {number} */ i) => ({
        id: `t${i}`,
        page,
        title,
        uses,
        contexts: contexts.map((index) => data.contexts[index]),
        readers: [...new Set([...contexts, ...borrowers])].sort((a, b) => a - b).map((index) => data.contexts[index]),
        out: [],
        in: [],
      }),
    );
    /** @type {Relation[]} */
    const relations = data.edges.map((/** @type {[number, number, string]} */ [from, to, kind], /** @type {number} */ i) => {
      const family = FAMILIES[kind] ?? "reuse";
      return { id: `r${i}`, from: topics[from], to: topics[to], kind, family };
    });
    for (const relation of relations) {
      relation.from.out.push(relation);
      relation.to.in.push(relation);
    }
    return { contexts: data.contexts, topics, relations, cytoscape };
  }

  /** @type {ReturnType<typeof read> | undefined} */
  let data;
  const load = () => (data ??= read());

  /**
   * The topics one step from a topic.
   * @param {Topic} topic
   * @param {"in" | "out"} direction
   * @param {Relation["family"]} family
   * @returns {Topic[]}
   */
  const next = (topic, direction, family) => [
    ...new Set(
      topic[direction]
        .filter((relation) => relation.family === family)
        .map((relation) => (direction === "in" ? relation.from : relation.to)),
    ),
  ];

  /**
   * @param {Topic} topic
   * @returns {HTMLAnchorElement}
   */
  const link = (topic) => Object.assign(document.createElement("a"), { href: up + topic.page, textContent: topic.title });

  /**
   * A list of topics that opens.
   * @param {string} heading
   * @param {Topic[]} topics
   * @returns {HTMLDetailsElement}
   */
  function list(heading, topics) {
    const details = Object.assign(document.createElement("details"), { open: topics.length <= 12 });
    const items = document.createElement("ul");
    topics.forEach((topic) => items.appendChild(document.createElement("li")).append(link(topic)));
    details.append(Object.assign(document.createElement("summary"), { textContent: `${heading} (${topics.length})` }), items);
    return details;
  }

  /**
   * @param {string} name of a colour of the style sheet
   * @returns {string}
   */
  function colour(name) {
    // Only a property resolves light-dark(); the variable itself keeps both values.
    const probe = document.body.appendChild(inlay.make("span", { style: `color: var(--${name})` }));
    const value = getComputedStyle(probe).color;
    probe.remove();
    return value;
  }

  /** @param {() => void} redraw runs when the page turns light or dark */
  function onTheme(redraw) {
    inlay.on("theme", redraw);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
  }

  /**
   * @param {Relation} relation
   * @returns {object} the relation as the graph library takes it
   */
  const edge = (relation) => ({
    data: { id: relation.id, source: relation.from.id, target: relation.to.id, kind: relation.kind },
    classes: relation.family,
  });

  return { up, load, next, link, list, colour, onTheme, edge };
})();

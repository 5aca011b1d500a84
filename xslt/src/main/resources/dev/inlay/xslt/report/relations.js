// @ts-check
// The topics and the relations between them, loaded on demand, with what both graphs draw them with.

/** @typedef {{id: string, page: string, title: string, uses: number, contexts: string[], out: Relation[], in: Relation[]}} Topic */
/** @typedef {{id: string, from: Topic, to: Topic, kind: string, family: "outline" | "reuse" | "link"}} Relation */

const inlayRelations = (() => {
  "use strict";

  const up = document.documentElement.dataset.up ?? "";
  /** @type {Record<string, Relation["family"]>} */
  const FAMILIES = { topicref: "outline", xref: "link", link: "link", reltable: "link" };

  /**
   * @param {string} file
   * @returns {Promise<unknown>}
   */
  const script = (file) =>
    new Promise((onload, onerror) =>
      document.head.append(Object.assign(document.createElement("script"), { src: up + file, onload, onerror })),
    );

  /** @returns {Promise<{contexts: string[], topics: Topic[], relations: Relation[], cytoscape: any}>} */
  async function load() {
    await Promise.all([script("graph-data.js"), script("cytoscape.min.js")]);
    const { inlayGraph: data, cytoscape } = /** @type {any} */ (window);
    /** @type {Topic[]} */
    const topics = data.nodes.map(
      (/** @type {[string, string, number, number[]]} */ [page, title, uses, contexts], /** @type {number} */ i) => ({
        id: `t${i}`,
        page,
        title,
        uses,
        contexts: contexts.map((index) => data.contexts[index]),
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
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

  /**
   * @param {Relation} relation
   * @returns {object} the relation as the graph library takes it
   */
  const edge = (relation) => ({
    data: { id: relation.id, source: relation.from.id, target: relation.to.id, kind: relation.kind },
    classes: relation.family,
  });

  return { up, load, next, link, list, colour, edge };
})();

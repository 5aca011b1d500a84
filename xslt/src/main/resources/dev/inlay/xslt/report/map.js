// @ts-check
// The map around a topic, and its links of the second and third order.
(() => {
  "use strict";

  const { up, load, next, list, colour, onTheme, edge } = inlayRelations;
  const section = document.getElementById("around");
  const byId = (/** @type {string} */ id) => /** @type {any} */ (document.getElementById(id));
  const PER_LINE = 5;
  const PER_SIDE = 9;
  const PER_LEVEL = 20;
  const WIDE = 190;
  const HIGH = 62;

  /**
   * The topics at each distance from a start, each at its shortest only.
   * @param {Topic} start
   * @param {(topic: Topic) => Topic[]} step
   * @param {number} depth
   * @returns {Topic[][]}
   */
  function rings(start, step, depth) {
    const seen = new Set([start]);
    const found = [[start]];
    while (found.length <= depth) {
      found.push(found[found.length - 1].flatMap(step).filter((topic) => !seen.has(topic) && seen.add(topic)));
    }
    return found.slice(1);
  }

  /**
   * Parents above, children below, siblings to the left, related topics to the right, pinned ones at the top.
   * @param {Topic} centre
   * @param {number} depth
   * @param {Set<Topic>} pinned
   * @returns {{places: Map<Topic, {x: number, y: number}>, siblings: Topic[], left: number}}
   */
  function arrange(centre, depth, pinned) {
    const places = new Map([[centre, { x: 0, y: 0 }]]);
    const omitted = new Set();
    const take = (/** @type {Topic[]} */ topics, /** @type {number} */ most) => {
      const fresh = [...new Set(topics)].filter((topic) => !places.has(topic));
      fresh.slice(most).forEach((topic) => omitted.add(topic));
      fresh.slice(0, most).forEach((topic) => places.set(topic, { x: 0, y: 0 }));
      return fresh.slice(0, most);
    };
    const above = rings(centre, (topic) => next(topic, "in", "outline"), depth).map((ring) => take(ring, PER_LEVEL));
    const below = rings(centre, (topic) => next(topic, "out", "outline"), depth).map((ring) => take(ring, PER_LEVEL));
    const siblings = take(
      next(centre, "in", "outline").flatMap((parent) => next(parent, "out", "outline")),
      PER_SIDE * depth,
    );
    const related = rings(
      centre,
      (topic) =>
        /** @type {const} */ (["reuse", "link"]).flatMap((family) => [...next(topic, "in", family), ...next(topic, "out", family)]),
      depth,
    ).map((ring) => take(ring, PER_SIDE));
    const column = (/** @type {Topic[]} */ topics, /** @type {number} */ x) =>
      topics.forEach((topic, i) => places.set(topic, { x, y: (i - (topics.length - 1) / 2) * HIGH }));
    for (let i = 0; i * PER_SIDE < siblings.length; i++) {
      column(siblings.slice(i * PER_SIDE, (i + 1) * PER_SIDE), -(1.7 + i * 1.3) * WIDE);
    }
    related.forEach((ring, i) => column(ring, (1.7 + i * 1.3) * WIDE));
    const clear = (Math.max(1, Math.min(PER_SIDE, siblings.length), ...related.map((ring) => ring.length)) / 2 + 1) * HIGH;
    for (const [levels, sign] of /** @type {[Topic[][], number][]} */ ([
      [[...above, take([...pinned], Infinity)], -1],
      [below, 1],
    ])) {
      let y = clear;
      for (const level of levels) {
        for (let i = 0; i < level.length; i += PER_LINE, y += HIGH * 1.3) {
          level
            .slice(i, i + PER_LINE)
            .forEach((topic, k, line) => places.set(topic, { x: (k - (line.length - 1) / 2) * WIDE, y: sign * y }));
        }
      }
    }
    return { places, siblings, left: [...omitted].filter((topic) => !places.has(topic)).length };
  }

  /** @returns {object[]} */
  const style = () => [
    {
      selector: "node",
      style: {
        label: "data(title)",
        shape: "round-rectangle",
        width: WIDE - 22,
        height: HIGH - 16,
        "font-size": 12,
        "text-wrap": "wrap",
        "text-max-width": WIDE - 34,
        "text-valign": "center",
        color: colour("text"),
        "background-color": colour("paper"),
        "border-width": 1,
        "border-color": colour("muted"),
      },
    },
    { selector: ".pinned", style: { "border-width": 3, "border-color": colour("reuse") } },
    { selector: ".centre", style: { "background-color": colour("accent"), color: colour("paper") } },
    {
      selector: "edge",
      style: {
        label: "data(kind)",
        width: 1.2,
        "curve-style": "bezier",
        "target-arrow-shape": "triangle",
        "font-size": 10,
        color: colour("muted"),
        "line-color": colour("muted"),
        "target-arrow-color": colour("muted"),
        "text-background-color": colour("shade"),
        "text-background-opacity": 1,
        "text-background-padding": 2,
      },
    },
    { selector: "edge.sibling", style: { "line-style": "dotted", "target-arrow-shape": "none", "target-endpoint": "50% 0" } },
    { selector: "edge.reuse", style: { width: 2, "line-color": colour("reuse"), "target-arrow-color": colour("reuse") } },
    { selector: "edge.link", style: { "line-style": "dashed", "line-color": colour("accent"), "target-arrow-color": colour("accent") } },
  ];

  async function start() {
    const { topics, cytoscape } = await load();
    const home = /** @type {Topic} */ (topics.find((topic) => topic.page === section?.dataset.page));
    /** @type {Set<Topic>} */
    const pinned = new Set();
    let centre = home;
    const graph = cytoscape({ container: byId("map"), style: style(), maxZoom: 1.15, minZoom: 0.2, userZoomingEnabled: false });

    function draw() {
      const depth = Number(byId("map-depth").value);
      const { places, siblings, left } = arrange(centre, depth, pinned);
      const matters = (/** @type {Relation} */ r) =>
        places.has(r.to) &&
        ((r.family === "outline" && !siblings.includes(r.to)) ||
          [r.from, r.to].some((end) => end === centre || pinned.has(end)) ||
          (Math.min(places.get(r.from)?.x ?? 0, places.get(r.to)?.x ?? 0) > WIDE && places.get(r.from)?.x !== places.get(r.to)?.x));
      graph.elements().remove();
      graph.add(
        [...places].map(([topic, position]) => ({
          data: { id: topic.id, title: topic.title.length > 52 ? `${topic.title.slice(0, 50)}…` : topic.title },
          position,
          classes: [topic === centre ? "centre" : "", pinned.has(topic) ? "pinned" : ""].join(" "),
        })),
      );
      graph.add([...places.keys()].flatMap((topic) => topic.out.filter(matters)).map(edge));
      graph.add(
        siblings
          .filter((topic) => !graph.getElementById(topic.id).edgesWith(graph.getElementById(centre.id)).length)
          .map((topic) => ({ data: { source: centre.id, target: topic.id, kind: "sibling" }, classes: "sibling" })),
      );
      byId("map").style.height = `${Math.min(900, Math.max(260, graph.nodes().boundingBox().h + 50))}px`;
      graph.resize().fit(undefined, 20);
      byId("map-pin").setAttribute("aria-pressed", String(pinned.has(centre)));
      Object.assign(byId("map-open"), { href: up + centre.page, hidden: centre === home });
      byId("map-status").textContent =
        `${centre.title}: ${places.size - 1} shown${left ? `, ${left} more left out` : ""}. Click a topic to move there.`;
    }

    graph.on("tap", "node", (/** @type {any} */ event) => {
      centre = topics[Number(event.target.id().slice(1))];
      draw();
    });
    byId("map-depth").addEventListener("change", draw);
    byId("map-pin").addEventListener("click", () => {
      if (!pinned.delete(centre)) {
        pinned.add(centre);
      }
      draw();
    });
    onTheme(() => graph.style(style()));
    draw();
    for (const direction of /** @type {const} */ (["out", "in"])) {
      const [, second, third] = rings(home, (topic) => next(topic, direction, "link"), 3);
      const side = direction === "out" ? "Out" : "In";
      byId("orders").append(list(`${side}, second order`, second), list(`${side}, third order`, third));
    }
  }

  if (section && !new URLSearchParams(location.search).has("as")) {
    section.hidden = false;
    // The graph's data and library are large, and most visits end before this section.
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          observer.disconnect();
          start();
        }
      },
      { rootMargin: "400px" },
    );
    observer.observe(section);
  }
})();

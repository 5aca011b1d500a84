/** @type {import("prettier").Config} */
export default {
  printWidth: 140,
  plugins: [import.meta.resolve("@prettier/plugin-xml")],
  // An element that holds text keeps its white space, which a stylesheet would write to its result.
  xmlWhitespaceSensitivity: "preserve",
  xmlSelfClosingSpace: false,
  overrides: [{ files: ["../**/*.xsl"], options: { parser: "xml", bracketSameLine: true } }],
};

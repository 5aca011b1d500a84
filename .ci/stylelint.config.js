/** @type {import("stylelint").Config} */
export default {
  extends: "stylelint-config-recommended",
  // Rules are grouped by what they style, and this would have them sorted by the last name in their selectors.
  rules: { "no-descending-specificity": null },
};

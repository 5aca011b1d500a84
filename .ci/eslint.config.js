import js from "@eslint/js";
import globals from "globals";

const rules = { ...js.configs.recommended.rules, "no-nested-ternary": "error", eqeqeq: "error", "prefer-const": "error" };

export default [
  { ignores: ["**/target/"] },
  // Pages load these as classic scripts, which share their top-level names. TypeScript checks that each name is defined.
  {
    files: ["*/src/main/resources/**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { ...rules, "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
  { files: [".ci/*.js", "editors/**/*.mjs"], languageOptions: { globals: globals.node }, rules },
];

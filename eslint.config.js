import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  // Scripts and tests run in Node, and hand some of their functions to the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["scripts/bench/bigint-course.js"], languageOptions: { sourceType: "script" } },
  {
    files: ["public/*.js", "src/press/single/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.worker, wasm_bindgen: "readonly", garbellSupport: "readonly" },
    },
    // The Content-Security-Policy forbids these.
    rules: { "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error" },
  },
  // The oldest browsers must be able to read it.
  {
    files: ["public/support.js"],
    languageOptions: { ecmaVersion: 5, globals: globals.es2015 },
    rules: { "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
];

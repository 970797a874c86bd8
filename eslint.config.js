import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  // Scripts and tests run in Node, and hand some of their functions to the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["scripts/bench/bigint-course.js"], languageOptions: { sourceType: "script" } },
  {
    files: ["public/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, wasm_bindgen: "readonly" } },
  },
];

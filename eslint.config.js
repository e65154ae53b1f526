import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "index/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, OpenSeadragon: "readonly" } },
    rules: { eqeqeq: "error", "prefer-const": "error" },
  },
];

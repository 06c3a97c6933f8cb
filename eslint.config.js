import js from "@eslint/js";
import page from "./src/Roap.Reports/Page/tsconfig.json" with { type: "json" };

const pageScripts = page.files.filter(file => file.endsWith(".js")).map(file => `src/Roap.Reports/Page/${file}`);

export default [
  { ignores: ["artifacts"] },
  {
    files: [...pageScripts, "src/Roap.Web/**/*.js", "tests/app/*.js", "scripts/*.mjs", "*.js"],
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-len": ["error", 120],
      // tsc finds undefined names, and knows the globals of each kind of file.
      "no-undef": "off",
    },
  },
  {
    // The page's scripts share one scope, so a name at the top of one may be used only by another.
    files: pageScripts,
    languageOptions: { sourceType: "script" },
    rules: { "no-unused-vars": ["error", { vars: "local" }] },
  },
];

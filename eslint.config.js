import js from "@eslint/js";
import globals from "globals";

// The page joins its modules by dropping the lines that import, so an import must be one plain line.
const unjoinable = ["ImportDefaultSpecifier", "ImportNamespaceSpecifier", "ImportExpression"].map((selector) => ({
  selector,
  message: "Import names from a neighbouring module, on one line.",
}));

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["compa/page/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { "no-restricted-syntax": ["error", ...unjoinable] },
  },
  { files: ["editors/vscode/*.js"], languageOptions: { sourceType: "commonjs" } },
  { files: ["tests/browser/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];

import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const below = (...folders) => ({
  "no-restricted-imports": [
    "error",
    {
      patterns: [
        { group: ["lit/directives/unsafe-*", "lit/static-html*"] },
        ...folders.map((folder) => ({ group: [`../${folder}/*`] })),
      ],
    },
  ],
});

export default defineConfig(
  js.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked, lit.configs["flat/recommended"]],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      ...below(),
      // Text from a display is never markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
        })),
      ],
      "@typescript-eslint/explicit-function-return-type": [
        "error",
        { allowExpressions: true },
      ],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true },
      ],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true },
      ],
    },
  },
  { files: ["src/core/**"], rules: below("parts", "display", "wall", "site") },
  { files: ["src/parts/**"], rules: below("display", "wall", "site") },
  { files: ["src/display/**"], rules: below("wall", "site") },
);

// Bundles the cards into the integration. With --check, fails if that file is stale.
import { readFile, writeFile } from "node:fs/promises";
import { argv } from "node:process";

import { build } from "esbuild";

const TARGET = "../custom_components/nec_display/cards/cards.js";
const MAX_BYTES = 150_000;
const NOTICE = `/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */`;

// Indentation would be a fifth of the bundle, and no string of ours spans lines.
const unindent = {
  name: "unindent",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/^ +/gm, ""),
      loader: "ts",
    }));
  },
};

const { outputFiles } = await build({
  entryPoints: ["src/main.ts"],
  bundle: true,
  format: "esm",
  target: "es2021",
  charset: "utf8",
  minify: true,
  legalComments: "none",
  banner: { js: NOTICE },
  plugins: [unindent],
  write: false,
});
const [{ contents, text }] = outputFiles;

if (contents.length > MAX_BYTES) {
  throw new Error(`The bundle has ${contents.length} bytes, over ${MAX_BYTES}.`);
}
if (!argv.includes("--check")) {
  await writeFile(TARGET, contents);
} else if ((await readFile(TARGET, "utf8")) !== text) {
  throw new Error("The bundle is stale. Run scripts/cards, and commit it.");
}

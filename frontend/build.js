// Bundles the cards into the integration. With --check, fails if that file is stale.
import { readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { argv } from "node:process";

import { build, transformSync } from "esbuild";

const TARGET = "../custom_components/nec_display/cards/cards.js";
const MAX_BYTES = 200_000;
const NOTICE = `/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */`;

function minifyStyles(_, styles) {
  const options = { loader: "css", minify: true, target: "safari15" };
  return `css\`${transformSync(styles, options).code.trim()}\``;
}

/** The other languages take their keys from the English texts. */
async function withoutKeys(path, language) {
  const load = async (name) => {
    const source = await readFile(join(dirname(path), `${name}.ts`), "utf8");
    const { code } = transformSync(source, { loader: "ts" });
    return (await import(`data:text/javascript,${encodeURIComponent(code)}`))[name];
  };
  const texts = await load(language);
  const values = Object.keys(await load("en")).map((key) => texts[key]);
  return `import { en } from "./en";
    const values = ${JSON.stringify(values)};
    export const ${language} = Object.fromEntries(
      Object.keys(en).map((key, index) => [key, values[index]]));`;
}

// esbuild leaves templates as they are. No string of ours spans lines.
const shrink = {
  name: "shrink",
  setup(bundler) {
    bundler.onLoad({ filter: /texts.(de|ja)\.ts$/ }, async ({ path }) => ({
      contents: await withoutKeys(path, basename(path, ".ts")),
    }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8"))
        .replace(/css`([^`$]*)`/g, minifyStyles)
        .replace(/^ +/gm, ""),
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
  plugins: [shrink],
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

// Builds the executables, the library and the page into dist/, or into the directory OUT.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { build } from "esbuild";
import { buildPage } from "../packages/report/page/build.mjs";
import { buildBundles, COMMON, ROOT } from "./build/bundles.mjs";
import { noticesFor } from "./build/notices.mjs";
import { buildTypes } from "./build/types.mjs";

const out = resolve(process.env.OUT || join(ROOT, "dist"));
const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** A run of the last build may be reading the file. */
function write(name, content) {
  const path = join(out, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content, { mode: content.indexOf("#!") === 0 ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}

const executable = (bundle, entry) => `#!/usr/bin/env node\nrequire("./lib/load.js").load("${bundle}").${entry}();\n`;
const worker = (bundle, entry) => `require("./load.js").load("${bundle}")${entry ? `.${entry}()` : ""};\n`;
const LIBRARY = "check, close, convert, InputError, parseProblem, prove";

async function moduleFor(entry, platform) {
  const { outputFiles } = await build({ ...COMMON, entryPoints: [entry], platform, format: "esm", write: false });
  return outputFiles[0].text;
}

await import("./generate-validators.mjs");
const bundles = Object.entries(await buildBundles(JSON.parse(read("package.json")).version));
const hashes = Object.fromEntries(
  bundles.map(([name, { text }]) => [name, createHash("sha256").update(text).digest("hex").slice(0, 16)]),
);

const files = {
  // Node starts CommonJS faster.
  "package.json": '{"type": "commonjs"}\n',
  ...Object.fromEntries(bundles.map(([name, { text }]) => [`lib/${name}.bundle.js`, text])),
  "lib/load.js": read("packages/cli/src/load.cjs").replace("BUNDLE_HASHES", JSON.stringify(hashes)),
  "lib/cadical.wasm": readFileSync(new URL(import.meta.resolve("cadical-wasm/cadical.wasm"))),
  "lib/warm-up.js": read("packages/cli/src/warm-up.cjs"),
  "lib/check-thread.js": worker("check", "checkThread"),
  "lib/task-thread.js": worker("noether", "taskThread"),
  "lib/batch-process.js": worker("noether", "batchProcess"),
  "lib/search-worker.js": worker("search"),
  "lib/z3-worker.mjs": await moduleFor("packages/prover/src/node/z3-worker.ts", "node"),
  "noether.js": executable("noether", "main"),
  "noether-check.js": executable("check", "main"),
  "solver.js": executable("noether", "solver"),
  "index.js": 'module.exports = require("./lib/load.js").load("library");\n',
  "index.mjs": `import library from "./index.js";\n\nexport const { ${LIBRARY} } = library;\n`,
  "checker.mjs": await moduleFor("packages/cli/src/library/checker.ts", "browser"),
  "THIRD-PARTY.txt": noticesFor(bundles.flatMap(([, { inputs }]) => inputs)),
  ...buildTypes(),
};

mkdirSync(join(out, "lib"), { recursive: true });
for (const name of readdirSync(join(out, "lib"))) if (name.endsWith(".cache")) rmSync(join(out, "lib", name));
for (const [name, content] of Object.entries(files)) write(name, content);
await buildPage(join(out, "page/index.html"));

// A copy outside the checkout finds Z3 through a link.
if (!out.startsWith(ROOT + sep) && !existsSync(join(out, "node_modules"))) {
  symlinkSync(join(ROOT, "node_modules"), join(out, "node_modules"), "junction");
}

execFileSync(process.execPath, [join(out, "lib/warm-up.js")], { stdio: "inherit" });

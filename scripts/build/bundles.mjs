// The bundles that packages/cli/src/load.cjs runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

export const ROOT = join(import.meta.dirname, "../..");

/** Large libraries that few runs need. Each is a bundle of its own. */
const VENDORS = ["cadical-wasm", "saxes", "xmlbuilder2", "@dagrejs/dagre", "@observablehq/plot", "linkedom"];

/** A cold start is spared Node's loader of ES modules: the JavaScript is bundled, and the WebAssembly lies beside it. */
const CADICAL = {
  define: { "import.meta.url": "wasmUrl" },
  banner: { js: 'const wasmUrl = require("node:url").pathToFileURL(distDirectory + "/lib/cadical.wasm").href;' },
  plugins: [virtualModules(/^(node:)?module$/, () => "export const createRequire = () => require;")],
};

const ENTRIES = {
  check: "packages/cli/src/entries/check.ts",
  noether: "packages/cli/src/entries/noether.ts",
  library: "packages/cli/src/library/index.ts",
  search: "packages/prover/src/node/search-worker.ts",
};

export const COMMON = {
  absWorkingDir: ROOT,
  tsconfig: join(ROOT, "tsconfig.json"),
  bundle: true,
  target: "node20",
  // It starts threads from its own files.
  external: ["z3-solver"],
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};

const vendorBundle = (name) => name.replace(/.*\//, "");

function virtualModules(filter, contentsOf) {
  const namespace = filter.source;
  return {
    name: namespace,
    setup(plugin) {
      plugin.onResolve({ filter }, (from) =>
        from.namespace === namespace ? { external: true } : { path: from.path, namespace },
      );
      plugin.onLoad({ filter: /./, namespace }, async ({ path }) => ({ contents: await contentsOf(path) }));
    },
  };
}

/** Node compiles a module of its own when it is first required, and most runs use none of these. */
async function onFirstUse(name) {
  const names = Object.keys(await import(name)).filter((key) => key !== "default");
  return `module.exports = {${names.map((key) => `get ${key}() { return require("${name}").${key}; }`)}};`;
}

/** V8 reads JSON faster than the same object as code. No program reads the descriptions. */
const SCHEMAS = {
  name: "schemas",
  setup(plugin) {
    plugin.onLoad({ filter: /\.schema\.json$/ }, ({ path }) => {
      const keep = (key, value) => (key === "description" && typeof value === "string" ? undefined : value);
      const json = JSON.stringify(JSON.parse(readFileSync(path, "utf8")), keep);
      return { contents: `export default JSON.parse(${JSON.stringify(json)});`, loader: "js" };
    });
  },
};

const PLUGINS = [
  SCHEMAS,
  virtualModules(/^node:(child_process|os|v8|worker_threads)$/, onFirstUse),
  virtualModules(new RegExp(`^(${VENDORS.join("|")})$`), (name) => `module.exports = load("${vendorBundle(name)}");`),
  // cmd-ts would load Node's terminal and network modules at each start, for its debug output and for colours.
  virtualModules(/^debug$/, () => "export default () => Object.assign(() => {}, { enabled: false });"),
  virtualModules(/^#supports-color$/, () => "export default { stdout: false, stderr: false };"),
];

async function bundle(options) {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    platform: "node",
    format: "cjs",
    write: false,
    // A script that comes from V8's cache cannot import.
    supported: { "dynamic-import": false },
    // Reading the source is a part of each start. Set READABLE for stack traces and profiles.
    minify: !process.env.READABLE,
    ...options,
  });
  const code = outputFiles[0].text
    // esbuild leaves comments and regular expressions as they are.
    .replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const text = `(function (module, exports, require, load, distDirectory) {${code}})`;
  return { text, inputs: Object.keys(metafile.inputs) };
}

/** Each bundle's text and input files, by name. */
export async function buildBundles(version) {
  const own = Object.entries(ENTRIES).map(async ([name, entry]) => {
    const define = { NOETHER_VERSION: JSON.stringify(version) };
    return [name, await bundle({ entryPoints: [entry], plugins: PLUGINS, define, mainFields: ["module", "main"] })];
  });
  const vendors = VENDORS.map(async (name) => {
    const options =
      name === "cadical-wasm"
        ? { entryPoints: [name], ...CADICAL }
        : { stdin: { contents: `module.exports = require("${name}");`, resolveDir: ROOT }, external: ["canvas"] };
    return [vendorBundle(name), await bundle(options)];
  });
  return Object.fromEntries(await Promise.all([...own, ...vendors]));
}

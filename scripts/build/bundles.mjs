// @ts-check
// The bundles that the hosts in packages/cli/src/host run, and the modules that stand alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { readSchema } from "./schema.mjs";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */
/** @typedef {import("esbuild").Plugin} Plugin */
/** @typedef {{ text: string, inputs: string[] }} Bundle */

export const ROOT = join(import.meta.dirname, "../..");

/** Large libraries that few runs need. Each is a bundle of its own. */
const VENDORS = ["cadical-wasm", "saxes", "xmlbuilder2", "@dagrejs/dagre", "@observablehq/plot", "linkedom"];

/**
 * The module "cadical-wasm", which takes its WebAssembly from an expression and not from a file.
 * @param {string} bytes
 */
export const cadicalWith = (bytes) => `export * from "cadical-wasm";
      import { createModule as create } from "cadical-wasm";
      let compiled;
      export const createModule = (options) => new Promise((resolve, reject) => {
        const instantiateWasm = (imports, done) => {
          compiled ??= Promise.resolve(${bytes}).then(WebAssembly.compile);
          compiled.then((wasm) => WebAssembly.instantiate(wasm, imports)).then(done).catch(reject);
        };
        create({ instantiateWasm, ...options }).then(resolve, reject);
      });`;

/** A cold start is spared Node's loader of ES modules: the JavaScript is bundled, and the host has the WebAssembly. */
const CADICAL = {
  stdin: { contents: cadicalWith("host.wasm()"), resolveDir: ROOT },
  // It finds no file by this address.
  define: { "import.meta.url": '"file:///C:/cadical.js"' },
  plugins: [virtualModules(/^(node:)?module$/, () => "export const createRequire = () => require;")],
};

const ENTRIES = {
  noether: "packages/cli/src/entries/noether.ts",
  library: "packages/cli/src/entries/library.ts",
  search: "packages/prover/src/node/search-worker.ts",
  z3: "packages/prover/src/node/z3-worker.ts",
  embedded: "packages/cli/src/host/embedded.ts",
};

/** @param {string} name */
const vendorBundle = (name) => name.replace(/.*\//, "");

/**
 * @param {RegExp} filter
 * @param {(name: string) => string | Promise<string>} contentsOf
 * @returns {Plugin}
 */
export function virtualModules(filter, contentsOf) {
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

/**
 * Node compiles a module of its own when it is first required, and most runs use none of these.
 * @param {string} name
 */
async function onFirstUse(name) {
  const names = Object.keys(await import(name)).filter((key) => key !== "default");
  return `module.exports = {${names.map((key) => `get ${key}() { return require("${name}").${key}; }`)}};`;
}

/** The codec reads a schema as a map, and has no use for these keywords. A field may have the same name. */
const onlyValidates = (/** @type {string} */ key, /** @type {unknown} */ value) =>
  ["type", "required", "additionalProperties", "minimum", "maximum", "enum"].includes(key) &&
  (typeof value !== "object" || Array.isArray(value));

/**
 * V8 reads JSON faster than the same object as code.
 * @type {Plugin}
 */
export const SCHEMAS = {
  name: "schemas",
  setup(plugin) {
    plugin.onLoad({ filter: /\.schema\.json$/ }, ({ path }) => {
      const json = JSON.stringify(readSchema(path), (key, value) => (onlyValidates(key, value) ? undefined : value));
      return { contents: `export default JSON.parse(${JSON.stringify(json)});`, loader: "js" };
    });
  },
};

const LAZY_MODULES = virtualModules(/^node:(child_process|os|v8|worker_threads)$/, onFirstUse);
const LAZY_VENDORS = virtualModules(
  new RegExp(`^(${VENDORS.join("|")})$`),
  (name) => `module.exports = host.load("${vendorBundle(name)}");`,
);

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/**
 * @param {BuildOptions} options
 * @returns {Promise<Bundle>}
 */
export async function compile(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    tsconfig: join(ROOT, "tsconfig.json"),
    bundle: true,
    target: "node20",
    // It starts threads from its own files.
    external: ["z3-solver"],
    legalComments: "none",
    logLevel: "warning",
    define: { NOETHER_VERSION: JSON.stringify(version) },
    ...options,
    metafile: true,
    write: false,
  });
  return { text: outputFiles.map(({ text }) => text).join(""), inputs: Object.keys(metafile.inputs) };
}

/**
 * CommonJS for Node.
 * @param {BuildOptions} options
 */
export function script(options) {
  return compile({
    platform: "node",
    format: "cjs",
    // A script that comes from V8's cache cannot import.
    supported: { "dynamic-import": false },
    // Reading the source is a part of each start. Set READABLE for stack traces and profiles.
    minify: !process.env.READABLE,
    plugins: [SCHEMAS, LAZY_MODULES],
    ...options,
  });
}

/**
 * @param {BuildOptions} options
 * @returns {Promise<Bundle>}
 */
async function bundle(options) {
  const { text, inputs } = await script({ inject: ["packages/cli/src/host/clock.ts"], ...options });
  // esbuild leaves comments and regular expressions as they are.
  const code = text.replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return { text: `(function (module, exports, require, host) {${code}})`, inputs };
}

/** @returns {Promise<Record<string, Bundle>>} by name */
export async function buildBundles() {
  const own = Object.entries(ENTRIES).map(async ([name, entry]) => [
    name,
    await bundle({ entryPoints: [entry], plugins: [SCHEMAS, LAZY_MODULES, LAZY_VENDORS] }),
  ]);
  const vendors = VENDORS.map(async (name) => {
    const stdin = { contents: `module.exports = require("${name}");`, resolveDir: ROOT };
    const options = name === "cadical-wasm" ? CADICAL : { stdin, external: ["canvas"], plugins: [] };
    return [vendorBundle(name), await bundle(options)];
  });
  // The checker loads no other bundle.
  const check = ["check", await bundle({ entryPoints: ["packages/check-command/src/main.ts"] })];
  return Object.fromEntries(await Promise.all([check, ...own, ...vendors]));
}

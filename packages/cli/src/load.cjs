// Runs the bundles beside it. Compiling them is most of a cold start, so warm-up.js keeps V8's code for each in a file.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

// The build fills this in with each bundle's hash. V8 would take the code of any other source of the same length.
const HASHES = BUNDLE_HASHES;

const cachePath = (name) => `${__dirname}/${name}.${HASHES[name]}.${process.version}.${process.arch}.cache`;

/** V8 ignores code that was made under other flags. */
function cachedCode(name) {
  try {
    return readFileSync(cachePath(name));
  } catch {
    return undefined;
  }
}

/** A bundle is one function expression, in ASCII. */
function compile(name, cachedData) {
  const filename = `${__dirname}/${name}.bundle.js`;
  return new Script(readFileSync(filename, "latin1"), { filename, cachedData });
}

const loaded = new Map();

function load(name, script) {
  if (!loaded.has(name)) {
    const module = { exports: {} };
    const run = (script ?? compile(name, cachedCode(name))).runInThisContext();
    run(module, module.exports, require, load, `${__dirname}/..`);
    loaded.set(name, module.exports);
  }
  return loaded.get(name);
}

module.exports = { BUNDLES: Object.keys(HASHES), cachedCode, cachePath, compile, load };

// Writes the files of compiled code that load.js reads. It runs after a build and after an install, because the code
// fits one release of Node.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { BUNDLES, cachedCode, cachePath, compile, load } = require("./load.js");

/** One problem in each format, which between them take the usual steps. */
const PROBLEMS = {
  "division.trs": "(VAR x y) (RULES m(x, 0) -> x  m(s(x), s(y)) -> m(x, y)  d(s(x), s(y)) -> s(d(m(x, y), s(y))))",
  "mixed.ari": `(format TRS) (fun f 2) (fun g 1) (fun h 1) (fun s 1)
    (rule (f (s x) y) (f y x)) (rule (g (g x)) (g (s (g x)))) (rule (h (g x)) (h (s x))) (rule (h (s (s x))) (h (g x)))`,
  "loop.xml": `<?xml version="1.0"?><problem type="termination"><trs><rules><rule>
    <lhs><funapp><name>f</name><arg><var>x</var></arg></funapp></lhs>
    <rhs><funapp><name>f</name><arg><funapp><name>a</name></funapp></arg></funapp></rhs></rule></rules></trs></problem>`,
};

function save(name, script) {
  const draft = `${cachePath(name)}.${process.pid}`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, cachePath(name));
}

/** Reading code takes time too, so an executable keeps only the functions that usual calls run. They add up. */
function rehearse(name) {
  const script = compile(name, cachedCode(name));
  process.on("exit", () => save(name, script));
  load(name, script).main();
}

function saveAll() {
  for (const name of BUNDLES.filter((bundle) => bundle !== "noether" && bundle !== "check")) {
    setFlagsFromString("--no-lazy");
    const script = compile(name);
    setFlagsFromString("--lazy");
    save(name, script);
  }
  const cwd = mkdtempSync(join(tmpdir(), "noether-"));
  const run = (bundle, ...args) =>
    execFileSync(process.execPath, [__filename, ...args], { cwd, env: { ...process.env, NOETHER_REHEARSE: bundle } });
  try {
    for (const [name, text] of Object.entries(PROBLEMS)) {
      writeFileSync(join(cwd, name), text);
      run("noether", name);
    }
    run("noether", "division.trs", "--output", "proof.json");
    run("check", "proof.json");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

if (process.env.NOETHER_REHEARSE) rehearse(process.env.NOETHER_REHEARSE);
else saveAll();

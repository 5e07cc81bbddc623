// Times Noether beside NaTT and CeTA 2.42, which NATT and CETA name. Arguments name parts; all are run unless some are given.
// Peak memory comes from GNU time.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchmarkOptions, isSettled, printTable, readTable, unpackXtc } from "./support.mjs";

const options = benchmarkOptions("speed", {
  every: { type: "string", default: "5" },
  patience: { type: "string", default: "120" },
});
const certificates = join(options.data, "certificates");
const scratch = (name) => join(options.output, name);
// Node reads the file that this variable names at every start, which would count as ours and as that of `node -e 0`.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function timed(command, seconds = 600) {
  const started = performance.now();
  const { stdout, error } = spawnSync(command[0], command.slice(1), {
    env,
    timeout: 1000 * seconds,
    maxBuffer: 2 ** 30,
    encoding: "utf8",
  });
  return {
    seconds: (performance.now() - started) / 1000,
    word: stdout?.match(/^[A-Z]+?(?=\s|Input|$)/)?.[0],
    stdout,
    isCut: !!error,
  };
}

function measured(command) {
  const run = timed(["time", "-f", "%M", "-o", scratch("memory"), ...command]);
  return {
    ...run,
    megabytes: Math.round(Number(readFileSync(scratch("memory"), "utf8").trim().split("\n").at(-1)) / 1024),
  };
}

function expecting(word, run) {
  if (run.word !== word) throw new Error(`expected ${word}, and got ${run.stdout?.slice(0, 200)}`);
  return run;
}

const noether = (...args) => [process.execPath, join(options.build, "noether.js"), ...args];
const check = (...args) => [process.execPath, join(options.build, "noether-check.js"), ...args];
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const shown = (seconds) => (seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`);
const row = (work, ours, peer, theirs, isCut) => [
  work,
  shown(ours),
  `${peer} ${isCut ? "over " : ""}${shown(theirs)}`,
  `${isCut ? "below " : ""}${(ours / theirs).toPrecision(2)}`,
];

/** The median time of each task. They take turns, so that a slow phase of the machine meets all alike. */
function inTurns(rounds, ...tasks) {
  const times = Array.from({ length: rounds }, () => tasks.map((task) => task()));
  return tasks.map((_, i) => median(times.map((round) => round[i])));
}

/** CeTA takes no answer in front. */
function forCeta(file) {
  const bytes = readFileSync(file);
  writeFileSync(scratch("plain.xml"), bytes.subarray(bytes.indexOf("<")));
  return scratch("plain.xml");
}

function unpackLarge() {
  const [name] = readdirSync(join(certificates, "large"));
  writeFileSync(
    scratch("large.xml"),
    spawnSync("xz", ["-dc", join(certificates, "large", name)], { maxBuffer: 2 ** 30 }).stdout,
  );
  return scratch("large.xml");
}

function againstCeta(work, file, patience) {
  const ours = expecting("CERTIFIED", measured(check(file)));
  const theirs = timed([process.env.CETA, forCeta(file)], patience);
  if (!theirs.isCut) expecting("CERTIFIED", theirs);
  return [row(`${work}, in ${ours.megabytes} MB`, ours.seconds, "CeTA", theirs.seconds, theirs.isCut)];
}

const PARTS = {
  prove: [
    "NATT",
    () => {
      const root = unpackXtc(options);
      const files = [...readTable(options, "answers.tsv").values()]
        .filter(({ problem, natt }) => problem.startsWith("TRS_Standard/") && isSettled(natt))
        .map(({ problem }) => join(root, `${problem}.xml`))
        .filter((file, i) => i % Number(options.every) === 0 && existsSync(file));
      const both = files
        .map((file) => ({
          file,
          ours: timed(noether(file, "--timeout", "10", "--jobs", "1")),
          theirs: timed([process.env.NATT, file], 10),
        }))
        .filter(({ ours, theirs }) => isSettled(ours.word) && isSettled(theirs.word));
      const [ours, theirs] = ["ours", "theirs"].map((side) => both.map((runs) => runs[side].seconds));
      rmSync(scratch("batch"), { recursive: true, force: true });
      const batch = timed(
        noether(
          "batch",
          ...both.map(({ file }) => file),
          "--output",
          scratch("batch"),
          "--jobs",
          "1",
          "--timeout",
          "10",
        ),
        6000,
      );
      return [
        row(`one cold prove, median of ${both.length}`, median(ours), "NaTT", median(theirs)),
        row("batch of those, total", batch.seconds, "NaTT", total(theirs)),
      ];
    },
  ],
  many: [
    "CETA",
    () => {
      const files = readdirSync(join(certificates, "aprove/cpf2")).map((name) =>
        join(certificates, "aprove/cpf2", name),
      );
      const [ours, theirs] = inTurns(
        5,
        () => expecting("CERTIFIED", timed(check(...files))).seconds,
        () => total(files.map((file) => expecting("CERTIFIED", timed([process.env.CETA, forCeta(file)])).seconds)),
      );
      return [row(`check ${files.length} certificates of AProVE, median of 5`, ours, "CeTA", theirs)];
    },
  ],
  large: ["CETA", () => againstCeta("check 121 MB", unpackLarge())],
  bounds: [
    "CETA",
    () => againstCeta("check match bounds", join(certificates, "others/3633.cpf"), Number(options.patience)),
  ],
  start: [
    undefined,
    () => {
      const example = new URL("../examples/division.json", import.meta.url).pathname;
      const [ours, theirs] = inTurns(
        41,
        () => expecting("CERTIFIED", timed(check(example))).seconds,
        () => timed([process.execPath, "-e", "0"]).seconds,
      );
      return [row("one cold check, median of 41", ours, "`node -e 0`", theirs)];
    },
  ],
};

/** Copies of the division system over disjoint symbols. */
function growth(copies) {
  const rules = readFileSync(new URL("../examples/division.trs", import.meta.url), "utf8");
  const copy = (i) => rules.replace(/\b(?!VAR|RULES|COMMENT|[xy]\b)\w+/g, (name) => `${name}_${i}`);
  writeFileSync(scratch("grown.trs"), Array.from({ length: copies }, (_, i) => copy(i)).join("\n"));
  const runs = [
    expecting(
      "YES",
      measured(noether(scratch("grown.trs"), "--jobs", "1", "--format", "cpf3", "--output", scratch("grown.xml"))),
    ),
    expecting("CERTIFIED", measured(check(scratch("grown.xml")))),
  ];
  return [6 * copies, ...runs.flatMap(({ seconds, megabytes }) => [shown(seconds), `${megabytes} MB`])];
}

const isChosen = (name) => options.positionals.length === 0 || options.positionals.includes(name);
const rows = Object.entries(PARTS).flatMap(([name, [peer, run]]) => {
  if (!isChosen(name)) return [];
  if (!peer || process.env[peer]) return run();
  console.error(`${name} is left out: ${peer} is not set`);
  return [];
});
if (rows.length > 0) printTable(["work", "Noether", "peer", "ratio"], rows);
if (isChosen("growth")) printTable(["rules", "prove", "memory", "check its CPF", "memory"], [5, 50, 500].map(growth));

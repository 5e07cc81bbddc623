// Counts the lines that a CERTIFIED depends on, as the table of docs/trust.md. With --files it lists each file.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = fileURLToPath(new URL("../packages", import.meta.url));
const under = (folder, names) => names.map((name) => join(folder, name));
const kernel = (...names) => under("checker/src", names);
const formats = (...names) => under("formats/src", names);

/** A file belongs to the first part that names it or its folder. */
const PARTS = [
  ["Kernel: terms and numbers", kernel("terms", "numbers")],
  [
    "Kernel: the paper's orders",
    under("checker/src/orders", ["lpo.ts", "kbo.ts", "wpo.ts", "spo.ts", "mspo.ts", "gwpo.ts"]),
  ],
  ["Kernel: algebras and other orders", kernel("orders")],
  ["Kernel: rewriting", kernel("rewriting")],
  ["Kernel: proof steps", kernel("steps")],
  ["Codec and verdicts", kernel("document")],
  ["Kernel: goals, dispatch, limits", kernel(".")],
  ["Reading bytes, JSON and XML", formats("certificate", "xml/stream.ts", "xml/plain-tags.ts", "text.ts")],
  ["Reading the claim of a CPF file", formats("cpf/check.ts", "cpf/claim.ts", "cpf/cursor.ts", "cpf/tree.ts")],
  ["Reading problems", formats("problems")],
  ["The command", under("cli/src", ["check", "options/claim.ts"])],
];

function sources(path) {
  if (statSync(path).isDirectory()) return readdirSync(path).flatMap((name) => sources(join(path, name)));
  return path.endsWith(".ts") && !path.endsWith(".d.ts") ? [path] : [];
}

/** All lines, and those that are not blank, comments or imports. */
function count(file) {
  const text = readFileSync(file, "utf8");
  const code = text.replace(/^\s*(\/\*[\s\S]*?\*\/|\/\/.*|import [^;]*;|export (type )?\* from .*)$/gm, "");
  return [text.split("\n").length - 1, code.split("\n").filter((line) => line.trim()).length];
}

function row(name, files) {
  const [lines, code] = files.map(count).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
  console.log(`| ${[name, files.length, lines, code].map((cell) => cell.toLocaleString("en")).join(" | ")} |`);
}

console.log("| part | files | lines | of code |\n| --- | ---: | ---: | ---: |");
const counted = new Set();
for (const [name, paths] of PARTS) {
  const files = paths.flatMap((path) => sources(join(PACKAGES, path))).filter((file) => !counted.has(file));
  for (const file of files) counted.add(file);
  row(name, files);
  if (process.argv.includes("--files")) for (const file of files) row(file.slice(PACKAGES.length + 1), [file]);
}
row("All", [...counted]);

// @ts-check
// Compiles the schemas to JavaScript, so that no executable loads ajv, and maps the kernel's files.
import { renameSync, writeFileSync } from "node:fs";
import Ajv from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { readSchema } from "./build/schema.mjs";
import "./trust/kernel-map.mjs";

const MODULES = {
  "packages/checker/src/document/validators.generated.js": {
    validateCertificate: "certificate",
    validateProblem: "problem",
  },
  "packages/prover/src/strategy/validator.generated.js": { validateStrategy: "strategy" },
};

/**
 * A validator keeps its own part of the schema for its messages. Behind a reference, that of the root is not all of it.
 * @param {string} name
 */
function schemaOf(name) {
  const { $schema, definitions, ...root } = readSchema(new URL(`../schemas/${name}.schema.json`, import.meta.url));
  return { $ref: "#/definitions/root", definitions: { ...definitions, root } };
}

/**
 * Every start of an executable reads this code, so it goes without what nothing reads: where in the schema an error
 * lies, and the parents of a value, which only options that change the data need.
 * @param {string} code
 */
const trimmed = (code) =>
  code
    .replace(/schemaPath:"[^"]*",/g, "")
    .replace(/,parentData(:\w+)?,parentDataProperty(:("[^"]*"|\w+))?,rootData\}/g, "}")
    .replace(/, parentData, parentDataProperty, rootData=data\}/g, "}");

for (const [path, exported] of Object.entries(MODULES)) {
  const options = { discriminator: true, strictTuples: false, allowUnionTypes: true, inlineRefs: false };
  const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
  for (const name of Object.values(exported)) ajv.addSchema(schemaOf(name), name);
  const code = trimmed(standalone(ajv, exported));
  if (/parentData|rootData/.test(code)) throw new Error("ajv passes on the parents of a value in an unknown way");
  // A build or a test may be reading the module meanwhile.
  const draft = new URL(`../${path}.${process.pid}.generated.js`, import.meta.url);
  writeFileSync(draft, code);
  renameSync(draft, new URL(`../${path}`, import.meta.url));
}

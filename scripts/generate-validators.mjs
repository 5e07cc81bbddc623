// @ts-check
// Compiles the schemas to JavaScript, so that no executable loads ajv, and maps the kernel's files.
import { renameSync, writeFileSync } from "node:fs";
import Ajv from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { compact } from "./build/compact-validators.mjs";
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

for (const [path, exported] of Object.entries(MODULES)) {
  const options = { discriminator: true, strictTuples: false, allowUnionTypes: true, inlineRefs: false };
  const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
  for (const name of Object.values(exported)) ajv.addSchema(schemaOf(name), name);
  // A build or a test may be reading the module meanwhile.
  const draft = new URL(`../${path}.${process.pid}.generated.js`, import.meta.url);
  writeFileSync(draft, compact(standalone(ajv, exported)));
  renameSync(draft, new URL(`../${path}`, import.meta.url));
}

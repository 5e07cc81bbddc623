// @ts-check
import { readFileSync } from "node:fs";

/**
 * A schema without its descriptions, which no program reads.
 * @param {string | URL} path
 */
export function readSchema(path) {
  return JSON.parse(readFileSync(path, "utf8"), (key, value) =>
    key === "description" && typeof value === "string" ? undefined : value,
  );
}

// A test runner for Stryker that loads the kernel's quick tests once. Its vitest runner loads them for each mutant,
// which takes far longer than running them.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect } from "vitest";

const TESTS = "packages/checker/test";
const QUICK = /^((orders|steps|units)\/.*|documents|limits)\.test\.ts$/;
const BUNDLE = "mutation-bundle.mjs";

/** Tests that read files cannot be bundled, and random ones are slow. */
const isQuick = (file) =>
  QUICK.test(file) && !/"(node:fs|fast-check)"/.test(readFileSync(resolve(TESTS, file), "utf8"));

globalThis.vitestExpect = expect;
globalThis.__stryker__ ??= {};
const stryker = globalThis.__stryker__;

function failureOf({ body }) {
  try {
    body();
  } catch (error) {
    return String(error?.message).slice(0, 200);
  }
}

class Runner {
  static inject = [];
  #loads = 0;
  #tests;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    const files = readdirSync(TESTS, { recursive: true }).filter(isQuick);
    await build({
      stdin: {
        contents: `${files.map((file) => `import "./${file}";`).join("")} export { tests } from "vitest";`,
        resolveDir: resolve(TESTS),
      },
      alias: { vitest: resolve(TESTS, "mutation/collect.mjs") },
      bundle: true,
      format: "esm",
      platform: "node",
      outfile: resolve(BUNDLE),
    });
  }

  async #load() {
    return (await import(`${pathToFileURL(BUNDLE)}?${this.#loads++}`)).tests;
  }

  async dryRun() {
    const tests = (await this.#load()).map((test) => {
      const start = performance.now();
      stryker.currentTestId = test.id;
      const failureMessage = failureOf(test);
      const status = failureMessage === undefined ? 0 : 1;
      return { id: test.id, name: test.name, status, failureMessage, timeSpentMs: performance.now() - start };
    });
    stryker.currentTestId = undefined;
    return { status: "complete", tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, mutantActivation, hitLimit }) {
    const isStatic = mutantActivation === "static";
    const killed = (failureMessage, ...killedBy) => ({ status: "killed", failureMessage, killedBy, nrOfTests: 1 });
    this.#tests ??= await this.#load();
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    try {
      const loaded = isStatic ? await this.#load() : this.#tests;
      const tests = testFilter?.map((id) => loaded[id]) ?? loaded;
      for (const test of tests) {
        const failure = failureOf(test);
        if (failure === undefined) continue;
        // A mutant may have spoilt the kernel's caches, which must not count against the next one.
        Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined });
        if (!isStatic && failureOf(test) !== undefined) this.#tests = undefined;
        return failure.includes("Hit count limit") ? { status: "timeout", reason: failure } : killed(failure, test.id);
      }
      return { status: "survived", nrOfTests: tests.length };
    } catch (error) {
      return killed(`while loading: ${error.message}`);
    } finally {
      Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined });
    }
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "kernel", injectableClass: Runner }];

import { setFlagsFromString } from "node:v8";

const PATIENT = "--interrupt-budget=2000000 --wasm-tiering-budget=50000000 --wasm-lazy-validation";
const USUAL = "--interrupt-budget=67584 --wasm-tiering-budget=1800000 --no-wasm-lazy-validation";

/**
 * V8 optimises whatever is warm, which in a short search takes longer than the search. For the length of the task it
 * waits until code is hot. The flags hold for the whole process, and cached code fits the usual ones only.
 */
export async function withPatientCompiler<T>(task: () => Promise<T>): Promise<T> {
  // Other releases have other flags and defaults.
  if (!process.versions.v8.startsWith("11.3.")) return task();
  setFlagsFromString(PATIENT);
  try {
    return await task();
  } finally {
    setFlagsFromString(USUAL);
  }
}

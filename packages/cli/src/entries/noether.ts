// The bundle behind noether and solver. Each export is started by a small file that the build writes.
import { runAndExit } from "@noether/check-command/options/run";

export { taskThread } from "./threads.ts";

export function main(): Promise<never> {
  return runAndExit("noether", async (argv) => (await import("../commands/dispatch.ts")).dispatch(argv));
}

export function solver(): Promise<never> {
  return runAndExit("solver", async (argv) => (await import("../commands/solver.ts")).solverCommand(argv));
}

export async function batchProcess(): Promise<void> {
  const { serveProcess } = await import("../workers/process.ts");
  (await import("@noether/check-command/compiler")).optimiseLess();
  serveProcess({ attempt: (await import("../batch/attempt.ts")).attempt });
}

/**
 * Without a handler a signal ends the process and its threads at once. A command that has more to stop gets a moment
 * for it, and then ends by the same signal.
 */
export function beforeTermination(cleanUp: () => void | Promise<void>): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, async () => {
      try {
        await cleanUp();
      } finally {
        process.kill(process.pid, signal);
      }
    });
  }
}

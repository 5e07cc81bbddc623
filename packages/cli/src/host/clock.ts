/** Stands for the global of this name in the bundles, because Node loads a dozen modules when that is first read. */
export const performance = { now: (): number => 1000 * process.uptime() };

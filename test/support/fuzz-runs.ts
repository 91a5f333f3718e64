/** fast-check's parameters. FUZZ_RUNS multiplies the number of runs. */
export const RUNS = (runs) => ({ seed: 101, numRuns: runs * Number(process.env.FUZZ_RUNS ?? 1) });

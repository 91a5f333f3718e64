import { createPool, runJob } from './run-jobs.js';
import { describeFailures, summarize } from './summary.js';

/** Runs jobs side by side, prints each failure as it comes, and ends with the summary. */
export class TestRun {
  #pool;
  #outcomes = [];

  constructor(jobsAtOnce) {
    this.#pool = createPool(jobsAtOnce);
  }

  /** Resolves to the job's outcome. It is not run, and has none, if one of `after` fails. */
  add(job, { after = [] } = {}) {
    const outcome = this.#pool(async () => {
      if ((await Promise.all(after)).some(({ hasFailed }) => hasFailed)) return undefined;
      const outcome = await runJob(job);
      if (outcome.hasFailed) console.log(describeFailures(outcome));
      return outcome;
    });
    this.#outcomes.push(outcome);
    return outcome;
  }

  async finish() {
    const all = await Promise.all(this.#outcomes);
    const outcomes = all.filter(Boolean);
    const notRun = all.length - outcomes.length;
    if (notRun > 0) console.log(`Test files not run because the build failed: ${notRun}`);
    console.log(summarize(outcomes));
    process.exitCode = outcomes.some(({ hasFailed }) => hasFailed) ? 1 : 0;
  }
}

/**
 * Runs one job at a time. Of those that are asked for meanwhile, only the last is run, so that quick changes do not queue
 * up in a worker.
 */
export function latestOnly(): (job: () => Promise<void>) => void {
  let [isBusy, waiting]: [boolean, (() => Promise<void>)?] = [false];
  return async (job) => {
    waiting = job;
    if (isBusy) return;
    isBusy = true;
    while (waiting) {
      const next = waiting;
      waiting = undefined;
      await next();
    }
    isBusy = false;
  };
}

/** Get a function that runs `task` after the run that is under way, once for any number of calls. */
export function queued(task: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve()
  let isDue = false
  const run = (): Promise<void> => {
    isDue = false
    return task()
  }
  return () => {
    if (!isDue) last = last.then(run, run)
    isDue = true
    return last
  }
}

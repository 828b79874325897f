// Keeps a slow reply from overwriting a newer one.

export const TYPING_PAUSE_MS = 250;

/** Runs one task at a time. A new task aborts the previous one, whose failure is ignored. */
export class Latest {
  #controller = null;

  get isRunning() {
    return this.#controller !== null;
  }

  cancel() {
    this.#controller?.abort();
    this.#controller = null;
  }

  async run(task, onFailure) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    try {
      await task(signal).finally(() => signal.aborted || (this.#controller = null));
    } catch (error) {
      if (!signal.aborted) onFailure(error);
    }
  }
}

/** Waits briefly in case another keystroke follows. */
export async function typingPause(signal) {
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  signal.throwIfAborted();
}

// Keeps a slow reply from overwriting a newer one.

const TYPING_PAUSE_MS = 250;

/** Runs one task at a time. A new task aborts the previous one, whose failure is ignored. */
export class Latest {
  #controller = null;

  cancel() {
    this.#controller?.abort();
  }

  async run(task, onFailure) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    try {
      await task(signal);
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

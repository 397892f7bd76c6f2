// Stops a request that was cancelled, and a flow that takes too long.
import { LIMITS } from '../model';
import { LimitError } from '../trace/routes/nesting-limit';

export class Cancelled extends Error {}

/** Asking the host may touch the disk, so it is not done at every checkpoint. */
const ASK_EVERY_MS = 5;
/** One long question is the compiler loading or checking, which any other tool would wait for too. */
const LONGEST_COUNTED_GAP_MS = 500;

export class Budget {
  private last = performance.now();
  private spent = 0;

  constructor(private readonly isCancelled: (() => boolean) | undefined) {}

  readonly checkpoint = (): void => {
    const now = performance.now();
    if (now - this.last < ASK_EVERY_MS) return;
    this.spent += Math.min(now - this.last, LONGEST_COUNTED_GAP_MS);
    this.last = now;
    if (this.isCancelled?.()) throw new Cancelled();
    if (this.spent > LIMITS.flowTime)
      throw new LimitError(
        `A flow took more than ${LIMITS.flowTime / 1000} seconds to trace, which is past Type Flow's limit.`,
      );
  };

  startFlow(): void {
    this.spent = 0;
  }
}

/** The pause after a chore is this many times as long as the chore took. */
const PAUSE = 20;

/** Keeps a recurring chore to a small share of the time, however large the project makes it. */
export class Pace {
  private next = 0;

  get isDue(): boolean {
    return performance.now() >= this.next;
  }

  run<T>(chore: () => T): T {
    const start = performance.now();
    const result = chore();
    const end = performance.now();
    this.next = end + PAUSE * (end - start);
    return result;
  }
}

const MINUTE = 60_000;

/** Counts events over the last minute, for each source and in all. */
export class RateLimit {
  private events: { source: string; at: number }[] = [];

  constructor(
    private readonly perSource: number,
    private readonly total = perSource,
  ) {}

  allows(source = ''): boolean {
    this.events = this.events.filter(({ at }) => at > performance.now() - MINUTE);
    const own = this.events.filter((event) => event.source === source);
    return own.length < this.perSource && this.events.length < this.total;
  }

  count(source = ''): void {
    this.events.push({ source, at: performance.now() });
  }
}

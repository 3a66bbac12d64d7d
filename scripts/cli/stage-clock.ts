export interface Timings {
  formatVersion: 1;
  totalMs: number;
  peakMemoryMb: number;
  stages: { name: string; ms: number }[];
}

/** Times the stages of a run. The first begins with the process. */
export class StageClock {
  current = 'start-up';
  private readonly spent = new Map<string, number>();
  private runStart = 0;
  private stageStart = 0;

  get elapsed(): number {
    return performance.now() - this.runStart;
  }

  start(name: string): void {
    this.stop();
    this.current = name;
  }

  stop(): void {
    const now = performance.now();
    this.spent.set(this.current, (this.spent.get(this.current) ?? 0) + now - this.stageStart);
    this.stageStart = now;
  }

  restart(): void {
    this.spent.clear();
    this.runStart = this.stageStart = performance.now();
  }

  timings(): Timings {
    return {
      formatVersion: 1,
      totalMs: Math.round(this.elapsed),
      peakMemoryMb: Math.round(process.resourceUsage().maxRSS / 1024),
      stages: [...this.spent].map(([name, ms]) => ({ name, ms: Math.round(ms) })),
    };
  }
}

import { bestFor } from '../planning/flyover/choices';
import { type Findings, type FlyoverResult, inOrder } from '../planning/flyover/result';
import type { Opportunity, Plan } from '../search/plan';

/** Keeps, of a search's plans, the few that a headline may need, and all that is said of the satellites. */
export class Leading implements Findings {
  readonly skipped: Findings['skipped'] = [];
  readonly cautions: Findings['cautions'] = [];
  private soonest?: Opportunity;
  private surest?: Opportunity;
  /** By target. */
  private readonly firstPasses = new Map<number, Plan>();

  constructor(private readonly confidence: number | undefined) {}

  addOpportunity(opportunity: Opportunity): void {
    const { soonest = opportunity, surest = opportunity } = this;
    const { cheapest, recommended } = opportunity;
    this.soonest = cheapest.time < soonest.cheapest.time ? opportunity : soonest;
    this.surest =
      bestFor('recommended', [surest, opportunity], this.confidence) === recommended ? opportunity : surest;
  }

  addPass(pass: Plan): void {
    if (pass.time < (this.firstPasses.get(pass.target)?.time ?? Infinity))
      this.firstPasses.set(pass.target, pass);
  }

  result(): FlyoverResult {
    const { skipped, cautions, soonest, surest } = this;
    const opportunities = soonest && surest ? [...new Set([soonest, surest])] : [];
    return inOrder({
      skipped,
      cautions,
      opportunities,
      passes: [...this.firstPasses.values()],
      solutions: [],
    });
  }
}

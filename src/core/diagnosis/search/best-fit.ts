import { evaluate } from '../../expression/printed.ts';
import { type Candidate, type Cause, COMMON } from './candidate.ts';
import { printSum } from './convert.ts';
import { BITS_A_ZERO, type Match, matchOf, type Target } from './evidence.ts';

export interface Found extends Candidate {
  match: Match;
  probably: boolean;
  /** Another slip that is about as likely, and gives the same figure. */
  rival?: Cause;
}

/** The bits by which the evidence must pass an explanation's cost: to name it, and to drop the "probably". */
const [MARGIN, SURE] = [3.5, 6];
const RIVAL_WITHIN = 1.5;
const NEAR = 0.25;

interface Fit {
  candidate: Candidate;
  match: Match;
  cost: number;
  /** By how many bits it is likelier than a chance match. */
  margin: number;
}

/** Floats can lose every digit in a subtraction, so a sum that a rule made is worked again in decimals. */
function holdsInDecimals({ sum, stage }: Candidate, { target }: Match): boolean {
  if (!sum || stage === undefined) return true;
  return Math.abs(evaluate(printSum(sum)).abs().toNumber() - Math.abs(target.value)) <= target.unit;
}

function weigh(candidate: Candidate, match: Match): Fit | undefined {
  const { causes } = candidate;
  const { target, writing } = match;
  const isSignOnly = writing.every((way) => way === 'sign');
  // The answer itself, written down wrongly, comes after a common slip in the formula.
  if (causes.length === 0)
    return writing.length > 0
      ? { candidate, match, cost: isSignOnly ? 0 : COMMON + 0.25, margin: Infinity }
      : undefined;
  // Rounding makes its own zeros, so they prove nothing.
  const bonus = causes.some(({ id }) => id === 'rounded-early') ? 0 : match.bonus;
  const cost = candidate.cost + match.cost - bonus;
  const evidence = causes.every(({ subtle }) => subtle) ? target.nearEvidence : target.evidence;
  const isEnough = evidence - cost >= MARGIN || (candidate.cost <= COMMON && isSignOnly);
  return isEnough && holdsInDecimals(candidate, match)
    ? { candidate, match, cost, margin: target.evidence - cost }
    : undefined;
}

/** Keeps the cheapest of the candidates that give a target, among those that are much likelier than chance. */
export class BestFit {
  private readonly targets: Target[];
  private readonly bonus: number;
  private readonly affordable: number;
  private fits: Fit[] = [];

  constructor(targets: Target[]) {
    this.targets = targets;
    this.bonus = Math.max(...targets.map(({ zeros }) => zeros * BITS_A_ZERO));
    this.affordable = Math.max(
      COMMON,
      ...targets.map(({ nearEvidence }) => nearEvidence + this.bonus - MARGIN),
    );
  }

  /** The most that a candidate can cost and still be named. */
  limit(): number {
    const [best] = this.fits;
    return best ? Math.min(this.affordable, best.cost + this.bonus + RIVAL_WITHIN) : this.affordable;
  }

  isHit(value: number): boolean {
    return this.targets.some((target) => matchOf(target, value));
  }

  isNear(value: number): boolean {
    return this.targets.some((target) => Math.abs(Math.log(Math.abs(value / target.value))) < NEAR);
  }

  offer(candidate: Candidate): void {
    for (const target of this.targets) {
      const match = matchOf(target, candidate.value);
      const fit = match && weigh(candidate, match);
      // The sort is stable, so the earlier of two equals stays first.
      if (fit) this.fits = [...this.fits, fit].sort((a, b) => a.cost - b.cost);
    }
  }

  found(): Found | undefined {
    const [best] = this.fits;
    if (!best) return undefined;
    const { candidate, match, cost } = best;
    const [own] = candidate.causes;
    // A rule that gives a slip's figure is mostly that slip in other words.
    const rival = this.fits.find(
      ({ candidate: { causes, stage }, ...other }) =>
        other.cost <= cost + RIVAL_WITHIN &&
        other.match.writing.length <= match.writing.length &&
        stage === undefined &&
        causes.length === 1 &&
        causes[0]?.id !== own?.id &&
        !['other-result', 'stopped-early'].includes(causes[0]?.id ?? ''),
    )?.candidate.causes[0];
    const margin = Math.max(
      ...this.fits.filter((fit) => fit.candidate === candidate).map((fit) => fit.margin),
    );
    return {
      ...candidate,
      match,
      rival,
      probably: margin < SURE || (own !== undefined && rival !== undefined),
    };
  }
}

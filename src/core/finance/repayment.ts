import type { Timing } from '../inputs/usual.ts';
import { Decimal, GUARD_DIGITS } from '../numbers/decimal.ts';
import { refuse } from '../refusal.ts';

/** A debt followed payment by payment in whole cents, as a lender keeps it. */
export interface Repayment {
  /** The payments made. */
  count: number;
  last: Decimal;
  /** Whether the level payment was enough, or the last had to be larger to settle the debt. */
  cleared: boolean;
  /** What is owed after the first `payments` of them. */
  owed(payments: number): Decimal;
  /** The sum of the first `payments` of them. */
  paid(payments: number): Decimal;
  /** One payment, counted from 1, and what it takes off the debt. In cents, which are cheaper than decimals. */
  centsOf(number: number): Record<'payment' | 'principal', bigint>;
}

/** No input within its limits comes near these. A slip worked on such inputs can, and would fill the memory. */
const MOST = { rate: 1e9, balance: 10n ** 5000n };
const TOO_LARGE = 'That debt grows too large to work out. Lower the rate.';

const scaled = (value: Decimal, places: number): bigint => BigInt(value.toFixed(places).replace('.', ''));

/** One period's interest on a balance, both in cents, with a half going away from zero. */
function interestAt(rate: Decimal): (balance: bigint) => bigint {
  // Cut at 0.00333…3, the rate would leave a true half cent just short. Cut at 0.00333…4, it cannot.
  const size = rate.abs().toSD(Decimal.precision - GUARD_DIGITS, Decimal.ROUND_UP);
  const [top, bottom] = [scaled(size, size.dp()), 10n ** BigInt(size.dp())];
  const [half, sign] = [bottom / 2n, rate.isNeg() ? -1n : 1n];
  return (balance) => sign * ((balance * top + half) / bottom);
}

/** Pays until the debt runs out, or until payment number `most`, which then settles all that is left. */
export function repay(
  { debt, payment, rate }: Record<'debt' | 'payment' | 'rate', Decimal>,
  most: number,
  places: number,
  timing: Timing = 'end',
): Repayment {
  if (!rate.lt(MOST.rate)) refuse(TOO_LARGE, 'rate');
  const interestOn = interestAt(rate);
  const level = scaled(payment, places);
  let balance = scaled(debt, places);
  let last = 0n;
  const balances = [balance];
  while (balance > 0n) {
    const isAtOnce = timing === 'begin' && balances.length === 1;
    const due = isAtOnce ? balance : balance + interestOn(balance);
    last = due <= level || balances.length >= most ? due : level;
    balance = due - last;
    if (balance > MOST.balance) refuse(TOO_LARGE, 'rate');
    balances.push(balance);
  }

  const count = balances.length - 1;
  const money = (cents: bigint): Decimal => new Decimal(`${cents}e-${places}`);
  return {
    count,
    last: money(last),
    cleared: last <= level,
    owed: (payments) => money(balances[payments] ?? 0n),
    paid: (payments) =>
      money(payments < count ? level * BigInt(payments) : level * BigInt(Math.max(0, count - 1)) + last),
    centsOf: (number) => ({
      payment: number < count ? level : last,
      principal: (balances[number - 1] ?? 0n) - (balances[number] ?? 0n),
    }),
  };
}

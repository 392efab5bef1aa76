import type { Limits } from "../options/limits.ts";
import { LimitError } from "./limit_error.ts";

/** Takes from a budget, and throws once it is overdrawn. */
export type Spend = (amount: number, line?: number) => void;

/** What each character of a document earns, so that a long one is not refused for its length. */
const ALLOWANCE = { nodes: 0, work: 2, output: 10 };

/** All that a document of `length` characters may spend. */
export function budgetOf(
  name: keyof typeof ALLOWANCE,
  limits: Required<Limits>,
  length: number,
): number {
  return limits[name] + ALLOWANCE[name] * length;
}

export function openBudget(
  name: keyof typeof ALLOWANCE,
  limits: Required<Limits>,
  length: number,
): Spend {
  let left = budgetOf(name, limits, length);
  return (amount, line) => {
    left -= amount;
    if (left < 0) throw new LimitError(name, limits[name], line);
  };
}

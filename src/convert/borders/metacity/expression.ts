import { LIMITS } from '../../../core/limits.js';

type Fail = (reason: string) => never;

/** Whole numbers divide without a remainder, until a fraction takes part. */
export interface Amount {
  value: number;
  isWhole: boolean;
}

/** An operator of a higher level binds more tightly. */
const OPERATORS = new Map<string, { level: number; apply: (a: number, b: number) => number }>([
  ['`max`', { level: 0, apply: Math.max }],
  ['`min`', { level: 0, apply: Math.min }],
  ['+', { level: 1, apply: (a, b) => a + b }],
  ['-', { level: 1, apply: (a, b) => a - b }],
  ['*', { level: 2, apply: (a, b) => a * b }],
  ['/', { level: 2, apply: (a, b) => a / b }],
  ['%', { level: 2, apply: (a, b) => a % b }],
]);

export const amountOf = (text: string): Amount | undefined =>
  /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? { value: Number(text), isWhole: !text.includes('.') } : undefined;

/**
 * Works out a coordinate such as ``0 `max` (width - title_width) / 2``. As in marco, a division by zero gives 0.
 * The reason that `fail` gets completes "The expression …".
 */
export function evaluate(text: string, lookUp: (name: string) => Amount | undefined, fail: Fail): number {
  const tokens = text.match(/[\w.]+|`\w+`|\S/g) ?? [];
  let next = 0;

  function operand(depth: number): Amount {
    if (depth > LIMITS.nesting) fail(`is nested more than ${LIMITS.nesting} deep`);
    const token = tokens[next++];
    if (token === undefined) fail('ends where a value should follow');
    if (token === '-') {
      const negated = operand(depth + 1);
      return { ...negated, value: -negated.value };
    }
    if (token === '(') {
      const inner = operation(0, depth + 1);
      if (tokens[next++] !== ')') fail('lacks a `)`');
      return inner;
    }
    const amount = amountOf(token) ?? lookUp(token);
    if (!amount) fail(`has \`${token}\`, which is no number, variable or constant`);
    return amount;
  }

  function operation(level: number, depth: number): Amount {
    let left = operand(depth);
    for (let operator; (operator = OPERATORS.get(tokens[next] ?? '')) && operator.level >= level;) {
      next++;
      const right = operation(operator.level + 1, depth);
      const [value, isWhole] = [operator.apply(left.value, right.value), left.isWhole && right.isWhole];
      left = { value: isWhole ? Math.trunc(value) : value, isWhole };
    }
    return left;
  }

  const { value } = operation(0, 0);
  if (next < tokens.length) fail(`has \`${tokens[next]}\` where an operator should be`);
  return Number.isFinite(value) ? value | 0 : 0;
}

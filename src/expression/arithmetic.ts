import type Big from 'big.js';
import { Fault } from '../source/fault.js';
import { decimalOf, type Numeric } from './number.js';
import type { ArithmeticOperator } from './syntax/tree.js';
import { numberFrom } from './value.js';

/** Keeps `1e999999999 + 1` in a response from filling the memory. */
const MOST_DIGITS = 1000;
const QUOTIENT_DIGITS = 20;

const OPERATIONS = {
  '+': { method: 'plus', onIntegers: (a: number, b: number) => a + b },
  '-': { method: 'minus', onIntegers: (a: number, b: number) => a - b },
  '*': { method: 'times', onIntegers: (a: number, b: number) => a * b },
  '/': { method: 'div', onIntegers: (a: number, b: number) => (a % b === 0 ? a / b : NaN) },
  '%': { method: 'mod', onIntegers: (a: number, b: number) => a % b },
} as const;

export async function calculate(operator: ArithmeticOperator, left: Numeric, right: Numeric): Promise<Numeric> {
  const { method, onIntegers } = OPERATIONS[operator];
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) {
    const result = onIntegers(Number(left), Number(right));
    // Adding zero turns -0 into 0.
    if (Number.isSafeInteger(result)) return result + 0;
  }
  if ((operator === '/' || operator === '%') && decimalOf(right).sign === 0) throw new Fault('Division by zero');
  const a = await bigOf(left);
  const b = await bigOf(right);
  (a.constructor as Big.BigConstructor).DP = QUOTIENT_DIGITS + Math.max(0, b.e - a.e);
  return numberOf(a[method](b));
}

/** Rounds halves away from zero. */
export async function round(number: Numeric, places: number): Promise<Numeric> {
  if (Math.abs(places) > MOST_DIGITS) throw new Fault(`A number can be rounded to ${MOST_DIGITS} places at most`);
  return numberOf((await bigOf(number)).round(places));
}

export function negate(number: Numeric): Numeric {
  const text = String(number);
  return decimalOf(number).sign === 0 ? 0 : numberFrom(text.startsWith('-') ? text.slice(1) : `-${text}`);
}

async function bigOf(number: Numeric): Promise<Big> {
  const { digits, magnitude } = decimalOf(number);
  if (digits.length > MOST_DIGITS || Math.abs(magnitude) > MOST_DIGITS) {
    throw new Fault(`Arithmetic takes numbers of ${MOST_DIGITS} digits at most`);
  }
  const { default: BigNumber } = await import('big.js');
  return new BigNumber(String(number));
}

function numberOf(result: Big): Numeric {
  return result.eq(0) ? 0 : numberFrom(result.toFixed());
}

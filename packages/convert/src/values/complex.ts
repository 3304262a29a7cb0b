import { Unfit } from "./conversion-error.js";
import { toNumber } from "./numbers.js";

/** A sign that is not an exponent's and not the first character: it starts the imaginary part. */
const SECOND_SIGN = /(?<=[^e])[+-]/i;

/** A complex number: what `to("complex", value)` gives. */
export class Complex {
  constructor(
    /** The real part. */
    readonly re: number,
    /** The imaginary part. */
    readonly im = 0,
  ) {}

  /** Converts a number, a text such as `"1.5-2i"`, or an object with `re` and `im`. */
  static from(value: number | bigint | boolean | string | { re: number; im: number }): Complex {
    if (typeof value === "object" && value !== null) return new Complex(toNumber(value.re), toNumber(value.im));
    if (typeof value !== "string" || !value.trimEnd().endsWith("i")) return new Complex(toNumber(value));
    const text = value.trim().slice(0, -1);
    const split = Math.max(text.search(SECOND_SIGN), 0);
    const factor = text.slice(split).replace(/^([+-])\s+/, "$1");
    return new Complex(
      split && toNumber(text.slice(0, split)),
      toNumber(/^[+-]?$/.test(factor) ? `${factor}1` : factor),
    );
  }

  /** The real part. It throws if there is an imaginary part to lose. */
  toNumber(): number {
    if (this.im !== 0) throw new Unfit("it has an imaginary part");
    return this.re;
  }

  /** The form `1.5-2i`. */
  toString(): string {
    return `${this.re}${this.im < 0 ? "" : "+"}${this.im}i`;
  }
}

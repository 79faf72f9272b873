export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const times = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);

export const scaled = ({ re, im }: Complex, by: number): Complex => complex(re * by, im * by);

export const conjugate = ({ re, im }: Complex): Complex => complex(re, -im);

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);

export const squaredModulus = ({ re, im }: Complex): number => re * re + im * im;

/** modulus · e^(i·angle) */
export const polar = (modulus: number, angle: number): Complex =>
  complex(modulus * Math.cos(angle), modulus * Math.sin(angle));

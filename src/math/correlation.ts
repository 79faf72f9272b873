import { type Complex, complex } from "./complex.js";

type Parts = readonly [re: Float64Array, im: Float64Array];

/** The radix-2 Cooley–Tukey transform, in place, with the kernel e^(sign · 2πi jk/size). */
function transform([re, im]: Parts, sign: number): void {
  const size = re.length;
  for (let i = 1, mirror = 0; i < size; i++) {
    let bit = size >> 1;
    for (; mirror & bit; bit >>= 1) mirror ^= bit;
    mirror ^= bit;
    if (i < mirror) [re[i], im[i], re[mirror], im[mirror]] = [re[mirror], im[mirror], re[i], im[i]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let j = 0; j < half; j++) {
      const cosine = Math.cos((Math.PI * j) / half);
      const sine = sign * Math.sin((Math.PI * j) / half);
      for (let a = j, b = j + half; a < size; a += 2 * half, b += 2 * half) {
        const turnedRe = re[b] * cosine - im[b] * sine;
        const turnedIm = re[b] * sine + im[b] * cosine;
        re[b] = re[a] - turnedRe;
        im[b] = im[a] - turnedIm;
        re[a] += turnedRe;
        im[a] += turnedIm;
      }
    }
  }
}

function spectrumOf(values: readonly Complex[], size: number): Parts {
  const parts: Parts = [new Float64Array(size), new Float64Array(size)];
  values.forEach(({ re, im }, i) => {
    parts[0][i] = re;
    parts[1][i] = im;
  });
  transform(parts, -1);
  return parts;
}

/** Prepares Σⱼ conj(a[j]) · b[j + lag] for every lag at once, in time n log n. */
export function correlation(
  a: readonly Complex[],
  b: readonly Complex[],
): (lag: number) => Complex {
  const size = 2 ** Math.ceil(Math.log2(a.length + b.length));
  const first = spectrumOf(a, size);
  const [[aRe, aIm], [bRe, bIm]] = [first, a === b ? first : spectrumOf(b, size)];
  const re = aRe.map((_, i) => (aRe[i] * bRe[i] + aIm[i] * bIm[i]) / size);
  const im = aRe.map((_, i) => (aRe[i] * bIm[i] - aIm[i] * bRe[i]) / size);
  transform([re, im], 1);
  return (lag) => complex(re[(lag + size) % size], im[(lag + size) % size]);
}

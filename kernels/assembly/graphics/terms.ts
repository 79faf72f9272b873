// A sum of terms, each a radial table times a spherical harmonic about a centre.
import { BATCH, IM, RE, X, Y, Z } from "./batch";
import {
  add,
  div,
  highHalves,
  lowHalves,
  max,
  min,
  mul,
  mulAdd,
  rounded,
  splat,
  sqrt,
  squaredLength,
  sub,
  times,
  unpackHigh,
  unpackLow,
} from "./lanes";
import { allocate, floatAt, fourAt, setFour, vectorAt } from "./memory";

const RADIAL = memory.data(4 * BATCH, 16);
const INVERSE_RADIUS = memory.data(4 * BATCH, 16);

/* unmanaged */ export class Term {
  next: Term | null;
  x: f32;
  y: f32;
  z: f32;
  /** Four coefficients of a cubic for each knot. Knot k lies at radius k² / knotScale. */
  cubics: usize;
  lastKnot: f32;
  knotScale: f32;
  /** The pairs (rise, fall) of the polar recurrence, which starts at 1. */
  recurrence: usize;
  steps: i32;
  order: i32;
  /** The complex weights of Re w and Im w, where w = (x + iy)^order. */
  cosineRe: f32;
  cosineIm: f32;
  sineRe: f32;
  sineIm: f32;
}

let terms: Term | null = null;

/** The terms that were added since the last call. */
export function takeTerms(): Term | null {
  const taken = terms;
  terms = null;
  return taken;
}

export function addTerm(x: f32, y: f32, z: f32): void {
  const term = changetype<Term>(allocate(offsetof<Term>()));
  term.next = terms;
  term.x = x;
  term.y = y;
  term.z = z;
  terms = term;
}

export function setRadial(cubics: usize, lastKnot: f32, knotScale: f32): void {
  const term = changetype<Term>(terms);
  term.cubics = cubics;
  term.lastKnot = lastKnot;
  term.knotScale = knotScale;
}

export function setAngular(
  recurrence: usize,
  steps: i32,
  order: i32,
  cosineRe: f32,
  cosineIm: f32,
  sineRe: f32,
  sineIm: f32,
): void {
  const term = changetype<Term>(terms);
  term.recurrence = recurrence;
  term.steps = steps;
  term.order = order;
  term.cosineRe = cosineRe;
  term.cosineIm = cosineIm;
  term.sineRe = sineRe;
  term.sineIm = sineIm;
}

export function sumTerms(first: Term | null, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    setFour(RE, i, splat(0));
    setFour(IM, i, splat(0));
  }
  // Two short loops overlap better in the processor than one long one.
  let term = first;
  while (term) {
    lookUpRadial(term, count);
    addAngular(term, count);
    term = term.next;
  }
}

function lookUpRadial(term: Term, count: i32): void {
  const cubics = term.cubics;
  const centreX = splat(term.x);
  const centreY = splat(term.y);
  const centreZ = splat(term.z);
  const knotScale = splat(term.knotScale);
  const lastKnot = splat(term.lastKnot);
  for (let i = 0; i < count; i += 4) {
    const r = sqrt(
      squaredLength(
        sub(fourAt(X, i), centreX),
        sub(fourAt(Y, i), centreY),
        sub(fourAt(Z, i), centreZ),
      ),
    );
    setFour(INVERSE_RADIUS, i, div(splat(1), max(r, splat(1e-30))));
    setFour(RADIAL, i, min(sqrt(mul(r, knotScale)), lastKnot));
  }
  for (let i = 0; i < count; i += 4) {
    const place = fourAt(RADIAL, i);
    const knot = rounded(place);
    const t = sub(place, f32x4.convert_i32x4_s(knot));
    const a = vectorAt(cubics, i32x4.extract_lane(knot, 0));
    const b = vectorAt(cubics, i32x4.extract_lane(knot, 1));
    const c = vectorAt(cubics, i32x4.extract_lane(knot, 2));
    const d = vectorAt(cubics, i32x4.extract_lane(knot, 3));
    const lower = mulAdd(
      highHalves(unpackLow(a, b), unpackLow(c, d)),
      t,
      lowHalves(unpackLow(a, b), unpackLow(c, d)),
    );
    const upper = mulAdd(
      highHalves(unpackHigh(a, b), unpackHigh(c, d)),
      t,
      lowHalves(unpackHigh(a, b), unpackHigh(c, d)),
    );
    setFour(RADIAL, i, mulAdd(upper, mul(t, t), lower));
  }
}

function addAngular(term: Term, count: i32): void {
  const recurrence = term.recurrence;
  const steps = term.steps;
  const order = term.order;
  for (let i = 0; i < count; i += 4) {
    const inverseRadius = fourAt(INVERSE_RADIUS, i);
    const z = mul(sub(fourAt(Z, i), splat(term.z)), inverseRadius);
    let previous = splat(0);
    let re = fourAt(RADIAL, i);
    for (let step = 0; step < steps; step++) {
      const next = sub(
        mul(times(z, floatAt(recurrence, 2 * step)), re),
        times(previous, floatAt(recurrence, 2 * step + 1)),
      );
      previous = re;
      re = next;
    }
    const x = mul(sub(fourAt(X, i), splat(term.x)), inverseRadius);
    const y = mul(sub(fourAt(Y, i), splat(term.y)), inverseRadius);
    let im = splat(0);
    for (let k = 0; k < order; k++) {
      const turned = sub(mul(re, x), mul(im, y));
      im = add(mul(re, y), mul(im, x));
      re = turned;
    }
    setFour(RE, i, add(fourAt(RE, i), add(times(re, term.cosineRe), times(im, term.sineRe))));
    setFour(IM, i, add(fourAt(IM, i), add(times(re, term.cosineIm), times(im, term.sineIm))));
  }
}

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
import { allocate } from "./memory";

// For each point: the address of its cubic, the radial function, and the unit vector from the centre.
const CUBICS = memory.data(4 * BATCH, 16);
const RADIAL = memory.data(4 * BATCH, 16);
const UNIT_X = memory.data(4 * BATCH, 16);
const UNIT_Y = memory.data(4 * BATCH, 16);
const UNIT_Z = memory.data(4 * BATCH, 16);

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
  if (!first) {
    memory.fill(RE, 0, 4 * BATCH);
    memory.fill(IM, 0, 4 * BATCH);
  }
  // Short loops overlap better in the processor than one long one.
  let term = first;
  while (term) {
    locate(term, 4 * count);
    lookUpRadial(4 * count);
    addAngular(term, 4 * count, term === first);
    term = term.next;
  }
}

// These three count in bytes, which spares the processor a shift at each array.

/* inline */ function locate(term: Term, end: usize): void {
  const cubics = i32x4.splat(term.cubics as i32);
  const centreX = splat(term.x);
  const centreY = splat(term.y);
  const centreZ = splat(term.z);
  const knotScale = splat(term.knotScale);
  const lastKnot = splat(term.lastKnot);
  for (let at: usize = 0; at < end; at += 16) {
    const x = sub(v128.load(at, X), centreX);
    const y = sub(v128.load(at, Y), centreY);
    const z = sub(v128.load(at, Z), centreZ);
    const r = sqrt(squaredLength(x, y, z));
    const inverse = div(splat(1), max(r, splat(1e-30)));
    v128.store(at, mul(x, inverse), UNIT_X);
    v128.store(at, mul(y, inverse), UNIT_Y);
    v128.store(at, mul(z, inverse), UNIT_Z);
    const place = min(sqrt(mul(r, knotScale)), lastKnot);
    const knot = rounded(place);
    v128.store(at, i32x4.add(cubics, i32x4.shl(knot, 4)), CUBICS);
    v128.store(at, sub(place, f32x4.convert_i32x4_s(knot)), RADIAL);
  }
}

/* inline */ function lookUpRadial(end: usize): void {
  for (let at: usize = 0; at < end; at += 16) {
    const t = v128.load(at, RADIAL);
    const a = v128.load(load<usize>(at, CUBICS));
    const b = v128.load(load<usize>(at, CUBICS + 4));
    const c = v128.load(load<usize>(at, CUBICS + 8));
    const d = v128.load(load<usize>(at, CUBICS + 12));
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
    v128.store(at, mulAdd(upper, mul(t, t), lower), RADIAL);
  }
}

/** Eight points at a time, since the recurrences wait on themselves: four more than asked for may be overwritten. */
/* inline */ function addAngular(term: Term, end: usize, isFirst: bool): void {
  const recurrence = term.recurrence;
  const recurrenceEnd = recurrence + 8 * term.steps;
  const order = term.order;
  for (let at: usize = 0; at < end; at += 32) {
    let re = v128.load(at, RADIAL);
    let nextRe = v128.load(at, RADIAL + 16);
    let before = splat(0);
    let nextBefore = before;
    for (let step = recurrence; step < recurrenceEnd; step += 8) {
      const rise = v128.load32_splat(step);
      const fall = v128.load32_splat(step, 4);
      const raised = sub(mul(mul(v128.load(at, UNIT_Z), rise), re), mul(before, fall));
      const nextRaised = sub(
        mul(mul(v128.load(at, UNIT_Z + 16), rise), nextRe),
        mul(nextBefore, fall),
      );
      before = re;
      nextBefore = nextRe;
      re = raised;
      nextRe = nextRaised;
    }
    const x = v128.load(at, UNIT_X);
    const y = v128.load(at, UNIT_Y);
    const nextX = v128.load(at, UNIT_X + 16);
    const nextY = v128.load(at, UNIT_Y + 16);
    let im = splat(0);
    let nextIm = im;
    for (let k = order; k > 0; k--) {
      const turned = sub(mul(re, x), mul(im, y));
      const nextTurned = sub(mul(nextRe, nextX), mul(nextIm, nextY));
      im = add(mul(re, y), mul(im, x));
      nextIm = add(mul(nextRe, nextY), mul(nextIm, nextX));
      re = turned;
      nextRe = nextTurned;
    }
    addWeighted(term, at, re, im, isFirst);
    addWeighted(term, at + 16, nextRe, nextIm, isFirst);
  }
}

/* inline */ function addWeighted(
  term: Term,
  at: usize,
  cosine: v128,
  sine: v128,
  isFirst: bool,
): void {
  let re = add(times(cosine, term.cosineRe), times(sine, term.sineRe));
  let im = add(times(cosine, term.cosineIm), times(sine, term.sineIm));
  if (!isFirst) {
    re = add(v128.load(at, RE), re);
    im = add(v128.load(at, IM), im);
  }
  v128.store(at, re, RE);
  v128.store(at, im, IM);
}

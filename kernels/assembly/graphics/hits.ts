// The crossings that a march has bracketed, and their refinement to a point and a gradient.
import { BATCH, IM, RE } from "./batch";
import { evaluate, isLayered } from "./field";
import {
  add,
  copySign,
  div,
  mix,
  modulus,
  mul,
  mulAdd,
  saturate,
  splat,
  squared,
  storeTransposed,
  sub,
  times,
} from "./lanes";
import { place } from "./lattice";
import { floatAt, fourAt, setFloat, setFour, vectorAt } from "./memory";
import { enlist, listed, RAYS, Ray } from "./rays";

const REFINEMENTS = 1;
/** Where layers meet |f| has a kink, on which false position closes in slowly. */
const LAYERED_REFINEMENTS = 6;
/** The step of the forward differences, in grid steps. */
const EPSILON: f32 = 0.02;

/** The rays that have a hit. */
export const HITS = memory.data(4 * BATCH, 16);

// For each hit: its ray, its isovalue, and the two ends of the stretch that holds the crossing.
const I = memory.data(4 * BATCH, 16);
const J = memory.data(4 * BATCH, 16);
const ISOVALUE = memory.data(4 * RAYS, 16);
const INNER_DEPTH = memory.data(4 * RAYS, 16);
const INNER_RE = memory.data(4 * RAYS, 16);
const INNER_IM = memory.data(4 * RAYS, 16);
const OUTER_DEPTH = memory.data(4 * RAYS, 16);
const OUTER_RE = memory.data(4 * RAYS, 16);
const OUTER_IM = memory.data(4 * RAYS, 16);

export let hits = 0;

/* inline */ export function clearHits(): void {
  hits = 0;
}

/** `inner` and `outer` index the field's arrays: the samples on either side of the isovalue. */
/* inline */ export function recordHit(
  ray: Ray,
  isovalue: f32,
  inner: i32,
  innerDepth: f32,
  outer: i32,
  outerDepth: f32,
): void {
  const hit = hits++;
  enlist(HITS, hit, ray);
  setFloat(I, hit, ray.i);
  setFloat(J, hit, ray.j);
  setFloat(ISOVALUE, hit, isovalue);
  setFloat(INNER_DEPTH, hit, innerDepth);
  setFloat(INNER_RE, hit, floatAt(RE, inner));
  setFloat(INNER_IM, hit, floatAt(IM, inner));
  setFloat(OUTER_DEPTH, hit, outerDepth);
  setFloat(OUTER_RE, hit, floatAt(RE, outer));
  setFloat(OUTER_IM, hit, floatAt(IM, outer));
}

export const DEPTH = memory.data(4 * BATCH, 16);
const SIZES = memory.data(3 * 4 * RAYS, 16);
const GRADIENTS = memory.data(16 * RAYS, 16);

/** Adds a hit that needs no refinement, on a real field of this sign, and gives its index. */
/* inline */ export function addExactHit(ray: Ray, sign: f32): i32 {
  const hit = hits++;
  enlist(HITS, hit, ray);
  setFloat(I, hit, ray.i);
  setFloat(J, hit, ray.j);
  setFloat(RE, hit, sign);
  setFloat(IM, hit, 0);
  return hit;
}

export function placeHits(): void {
  for (let hit = 0; hit < hits; hit += 4)
    place(hit, fourAt(I, hit), fourAt(J, hit), fourAt(DEPTH, hit));
}

/** Gives each hit its exact depth and its gradient, and leaves the hits in the field's arrays. */
export function refine(): void {
  for (let round = isLayered() ? LAYERED_REFINEMENTS : REFINEMENTS; round > 0; round--) {
    estimateDepths();
    evaluateHits(0, 0, 0);
    narrow();
  }
  estimateDepths();
  for (let axis = 0; axis < 3; axis++) {
    evaluateHits(axis === 0 ? EPSILON : 0, axis === 1 ? EPSILON : 0, axis === 2 ? EPSILON : 0);
    for (let hit = 0; hit < hits; hit += 4)
      setFour(SIZES, axis * RAYS + hit, modulus(fourAt(RE, hit), fourAt(IM, hit)));
  }
  evaluateHits(0, 0, 0);
  for (let hit = 0; hit < hits; hit += 4) {
    const size = modulus(fourAt(RE, hit), fourAt(IM, hit));
    storeTransposed(
      GRADIENTS + 16 * hit,
      derivativeAlong(0, hit, size),
      derivativeAlong(1, hit, size),
      derivativeAlong(2, hit, size),
      size,
    );
  }
  for (let hit = 0; hit < hits; hit++) {
    const ray = listed(HITS, hit);
    ray.depth = floatAt(DEPTH, hit);
    ray.gradient = vectorAt(GRADIENTS, hit);
  }
}

/* inline */ function derivativeAlong(axis: i32, hit: i32, size: v128): v128 {
  return times(sub(fourAt(SIZES, axis * RAYS + hit), size), 1 / EPSILON);
}

/** Regula falsi, the method of false position. */
export function estimateDepths(): void {
  for (let hit = 0; hit < hits; hit += 4) {
    const innerRe = fourAt(INNER_RE, hit);
    const innerIm = fourAt(INNER_IM, hit);
    const outerRe = fourAt(OUTER_RE, hit);
    const outerIm = fourAt(OUTER_IM, hit);
    const inner = modulus(innerRe, innerIm);
    // Across a node |f| has a kink; counting the far side as negative makes it a straight line.
    const size = modulus(outerRe, outerIm);
    let outer = copySign(size, mulAdd(innerRe, outerRe, mul(innerIm, outerIm)));
    // Outside, another layer may have the other sign with no node between.
    if (isLayered()) outer = v128.bitselect(size, outer, f32x4.lt(size, fourAt(ISOVALUE, hit)));
    const share = saturate(div(sub(inner, fourAt(ISOVALUE, hit)), sub(inner, outer)));
    setFour(DEPTH, hit, mix(fourAt(INNER_DEPTH, hit), fourAt(OUTER_DEPTH, hit), share));
  }
}

function evaluateHits(across: f32, down: f32, deep: f32): void {
  for (let hit = 0; hit < hits; hit += 4) {
    place(
      hit,
      add(fourAt(I, hit), splat(across)),
      add(fourAt(J, hit), splat(down)),
      add(fourAt(DEPTH, hit), splat(deep)),
    );
  }
  evaluate(hits);
}

/* inline */ function replaceEnd(
  inner: usize,
  outer: usize,
  hit: i32,
  value: v128,
  inside: v128,
): void {
  setFour(inner, hit, v128.bitselect(value, fourAt(inner, hit), inside));
  setFour(outer, hit, v128.bitselect(fourAt(outer, hit), value, inside));
}

function narrow(): void {
  for (let hit = 0; hit < hits; hit += 4) {
    const re = fourAt(RE, hit);
    const im = fourAt(IM, hit);
    const inside = f32x4.ge(add(squared(re), squared(im)), squared(fourAt(ISOVALUE, hit)));
    replaceEnd(INNER_DEPTH, OUTER_DEPTH, hit, fourAt(DEPTH, hit), inside);
    replaceEnd(INNER_RE, OUTER_RE, hit, re, inside);
    replaceEnd(INNER_IM, OUTER_IM, hit, im, inside);
  }
}

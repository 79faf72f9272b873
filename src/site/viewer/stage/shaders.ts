// The ray caster's light and glass (kernels/assembly/graphics: shade, glass, nodal) for triangles.
// Directions are the camera's: right, up and towards the eye. Gamma is taken as 2.
import type { Triple } from "../../../../kernels/field.js";
import {
  BACK_HALFWAY,
  FILL_LIGHT,
  KEY_HALFWAY,
  KEY_LIGHT,
} from "../../../../renderers/volume/lighting.js";

const direction = ([right, down, away]: Triple): string => `vec3(${[right, -down, -away]})`;

const SHARED = `
const vec3 KEY = ${direction(KEY_LIGHT)}, FILL = ${direction(FILL_LIGHT)};
const vec3 KEY_HALFWAY = ${direction(KEY_HALFWAY)}, BACK_HALFWAY = ${direction(BACK_HALFWAY)};
varying vec3 place, facing, colour;
varying float occluded, shadow, rise;
`;

const PLACE = `${SHARED}
attribute vec3 tint;
attribute float height;
invariant gl_Position;
void put() {
  place = position;
  facing = normalMatrix * normal;
  colour = tint;
  rise = height;
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.));
}`;

export const VERTEX = {
  plain: `${PLACE} void main() { put(); }`,

  /** With the occlusion near and wide, and the shadow along the key light. */
  softLit: `${PLACE}
uniform highp sampler3D occupancy;
uniform float cell;
vec2 fullAt(vec3 at) { return texture(occupancy, .5 + at / (cell * float(textureSize(occupancy, 0).x))).rg; }
void main() {
  put();
  vec3 step = cell * normal, sunwards = cell * (KEY * mat3(modelViewMatrix));
  occluded = max(0., fullAt(position + 1.5 * step).r - .08) + max(0., fullAt(position + 4. * step).g - .05);
  float through = 1.;
  for (float along = 1.; along < 30.; along += 2.)
    through *= 1. - .8 * max(0., fullAt(position + 1.5 * step + along * sunwards).r - .1);
  shadow = 1. - through;
}`,

  /** Flat, and of one size on the screen: `offset` is in pixels, along the axis and across it. */
  axes: `
attribute vec2 offset;
uniform float bohrsPerPixel;
void main() {
  vec2 seen = (normalMatrix * normal).xy + 1e-6, along = normalize(seen);
  vec2 pixels = offset.x * max(.4, length(seen)) * along + offset.y * vec2(-along.y, along.x);
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.) + vec4(pixels, 2., 0.) * bohrsPerPixel);
}`,
};

const FRAGMENT_HEAD = `${SHARED}
uniform bool isDark;
uniform vec3 cut[3];
uniform int cutCount;
uniform float opacity;
float lit(vec3 n, vec3 light) { return max(0., dot(n, light)); }
float edgeOf(vec3 n) { return 1. - min(1., abs(n.z)); }
float sunOn(vec3 n) { return pow(clamp((dot(n, KEY) + .2) / 1.2, 0., 1.), 1.5); }
vec3 towardsEye() { return normalize(gl_FrontFacing ? facing : -facing); }
float openness(float strength) { float c = strength * occluded; return 1. / (1. + c + 2. * c * c); }
// How far a point lies inside the part that is cut away, leaving out the planes parallel to skipped.
float inCut(vec3 skipped) {
  float depth = cutCount > 0 ? 1e30 : -1e30;
  for (int i = 0; i < cutCount; i++) if (dot(cut[i], skipped) < .9999) depth = min(depth, dot(cut[i], place));
  return depth;
}
void clip() { if (inCut(vec3(0.)) > 0.) discard; }
// 1 within this many pixels of where a value falls to zero.
float line(float value, float pixels) { return 1. - smoothstep(pixels - .7, pixels + .7, value / (fwidth(value) + 1e-20)); }
float outline(vec3 n) { return line(1. - length(n.xy), 1.8); }
`;

const MATT = `${FRAGMENT_HEAD}
uniform float ambient, key, occlusion, shadowing, rimLight, rimShade, shoulder;
uniform bool tintedLight;
vec3 skyTint(vec3 tint) {
  return tintedLight ? vec3(1.1, .7, 1.3) : .6 + .4 * tint / (max(tint.r, max(tint.g, tint.b)) + 1e-6);
}
vec3 shown(vec3 light) {
  vec3 excess = max(light - shoulder, 0.);
  return sqrt(min(light, shoulder) + (1. - shoulder) * excess / (excess + 1.0001 - shoulder));
}
vec3 matt(vec3 n, float open, float sunlit) {
  vec3 tint = colour * colour;
  float edge = pow(edgeOf(n), 3.), h = lit(n, KEY_HALFWAY);
  float sky = open * (ambient * (.8 + .2 * n.y) + .2 * lit(n, FILL));
  float sun = key * sunOn(n) * sunlit * (.6 + .4 * abs(n.z)) * (.4 + .6 * open);
  vec3 diffuse = tint * (skyTint(tint) * sky + (tintedLight ? vec3(1., 1.04, .92) : vec3(1.)) * sun);
  vec3 rim = mix(tint, vec3(1.), .25) * rimLight * edge * open * open;
  float specular = .4 * (pow(h, 128.) + .18 * pow(h, 16.)) * sunlit * sunlit * open;
  return shown((diffuse + rim + specular) * (1. - rimShade * edge));
}
float wallOpacity(vec3 n) { return opacity + max(0., .85 - opacity) * pow(edgeOf(n), 3.); }
// Walls are blended in no order at this share of their opacity, and the front one then gets the rest.
const float UNSORTED = .6;
`;

const GLOSSY = `${FRAGMENT_HEAD}
float open, sunlit, brightness, gloss;
void illuminate(vec3 n, float shade) {
  open = mix(1., openness(1.6), shade);
  sunlit = 1. - .65 * shade * shadow;
  brightness = open * (.24 + .06 * n.y + .2 * lit(n, FILL)) + .8 * sunOn(n) * sunlit * (.4 + .6 * open);
  float h = lit(n, KEY_HALFWAY);
  float highlight = .55 * smoothstep(.2, .9, pow(h, 128.)) + .3 * pow(h, 64.) + .12 * pow(h, 16.);
  gloss = min(1., highlight * sunlit * sunlit + .22 * pow(lit(n, BACK_HALFWAY), 32.) * open);
}
vec3 deep() { return .78 * colour * colour / (max(colour.r, max(colour.g, colour.b)) + 1e-6); }
vec3 ramp(float t) {
  vec3 pale = 1. - .48 * (1. - colour) * (1. - colour);
  return t < .5 ? mix(deep(), colour, 2. * t) : mix(colour, pale, min(1., 2. * t - 1.));
}
`;

export const FRAGMENT = {
  depth: `${FRAGMENT_HEAD} void main() { clip(); gl_FragColor = vec4(0.); }`,

  opaque: `${MATT}
void main() {
  clip();
  gl_FragColor = vec4(matt(towardsEye(), openness(occlusion), 1. - shadowing * shadow), 1.);
}`,

  walls: `${MATT}
void main() {
  clip();
  vec3 n = towardsEye();
  gl_FragColor = vec4(matt(n, 1., 1.), UNSORTED * wallOpacity(n));
}`,

  frontWall: `${MATT}
void main() {
  clip();
  vec3 n = towardsEye();
  float whole = wallOpacity(n);
  gl_FragColor = vec4(matt(n, 1., 1.), 1. - (1. - whole) / (1. - UNSORTED * whole));
}`,

  /** It pales with the logarithm of the density, and has a pale line around it. */
  face: `${MATT}
uniform float octaves, faceGlow, faceOpacity;
uniform mat4 modelViewMatrix;
void main() {
  float border = line(rise - 1., 2.);
  if (rise < .995 || inCut(normalize(facing * mat3(modelViewMatrix))) < 0.) discard;
  vec3 tint = colour * colour;
  float heat = pow(clamp(log2(rise) / octaves, 0., 1.), .75);
  vec3 warm = tint * mix(.45 * skyTint(tint), vec3(1.15), smoothstep(-.1, .6, heat));
  vec3 glowing = mix(warm, vec3(1.5, 1.45, 1.35), faceGlow * heat * heat * heat);
  vec3 lined = mix(glowing, mix(tint, vec3(1.), .55), .7 * (1. - heat * heat) * border);
  gl_FragColor = vec4(shown(lined * (.94 + .2 * lit(normalize(facing), KEY))), faceOpacity);
}`,

  /** What shows through a lobe of glass: light that pools on its far wall, which mirrors the near one. */
  glassInside: `${GLOSSY}
void main() {
  clip();
  float pool = clamp(.5 - .7 * dot(towardsEye().xy, KEY.xy), 0., 1.);
  vec3 dark = ramp(.1 + .8 * pool * pool) * (.75 + .25 * pool * pool);
  gl_FragColor = vec4(isDark ? dark : ramp(.62 + .38 * pool), 1.);
}`,

  /** How much a lobe deepens the colour of the one in front of it. */
  glassBehind: `${FRAGMENT_HEAD}
void main() {
  clip();
  gl_FragColor = vec4(vec3((isDark ? .25 : .5) * (.6 + pow(edgeOf(towardsEye()), 2.))), 0.);
}`,

  glassSkin: `${GLOSSY}
// Lays a colour over one that is already multiplied by its opacity.
vec4 over(vec4 below, vec3 above, float share) { return mix(below, vec4(above, 1.), share); }
void main() {
  vec3 n = towardsEye();
  float edge = edgeOf(n), border = outline(n);
  clip();
  illuminate(n, 1.);
  float tone = isDark ? .05 + .55 * brightness + .8 * edge * edge * edge * open : .68 * brightness;
  vec3 shade = deep() * (isDark ? .5 : .8);
  vec4 skin = over(vec4(0.), ramp(tone), mix(opacity, 1., smoothstep(0., .9, edge)));
  skin = over(skin, shade, .7 * (1. - open * (.5 + .5 * sunlit)));
  skin = over(over(skin, shade, isDark ? 0. : .7 * border), vec3(1.), gloss);
  gl_FragColor = vec4(skin.rgb / (skin.a + 1e-6), skin.a);
}`,

  /** `cover` is below 1 where they show through what is in front of them. */
  atoms: `${GLOSSY}
uniform float cover;
void main() {
  vec3 n = towardsEye();
  illuminate(n, cover < 1. ? 0. : .45);
  vec3 body = colour * sqrt(.04 + brightness);
  if (isDark) body = mix(body, mix(colour, vec3(1.), .4), .6 * pow(edgeOf(n), 3.) * open);
  gl_FragColor = vec4(mix(body, vec3(1.), .7 * gloss) * (1. - (isDark ? .3 : .55) * outline(n)), cover);
}`,

  /** Clear glass, with a line along its rim and where a sphere meets the cut. */
  nodes: `${FRAGMENT_HEAD}
uniform float nodalOpacity, nodalRadius;
uniform mat4 modelViewMatrix;
void main() {
  vec3 n = normalize(facing);
  bool isSphere = abs(dot(n, normalize(mat3(modelViewMatrix) * place))) > .9;
  float rim = line(isSphere ? 1. - length(n.xy) : nodalRadius - length(place), 2.6);
  float trace = line(abs(inCut(vec3(0.))), 1.8) * float(isSphere && cutCount > 0);
  float glass = nodalOpacity * (1. + 5. * pow(edgeOf(n), 4.)) * (isDark ? 2.2 : 1.);
  gl_FragColor = vec4(mix(colour, vec3(1.), trace), min(1., glass + .6 * rim + trace));
}`,

  ink: "uniform vec3 ink; void main() { gl_FragColor = vec4(ink, 1.); }",
};

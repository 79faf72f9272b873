/**
 * Other spellings of the Cartesian names. Each is the same function with the same sign, so y2-x2
 * and the cubic set's x3 are not here.
 */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  xy: ["yx"],
  yz: ["zy"],
  xz: ["zx"],
  z2: ["3z2-r2", "3z2r2", "z2-r2", "2z2-x2-y2"],
  "x2-y2": ["x2y2"],
  "y(3x2-y2)": ["(3x2-y2)y", "3x2y-y3", "3yx2-y3", "y3x2-y2", "y3x2y2", "y3x2"],
  xyz: ["xzy", "yxz", "yzx", "zxy", "zyx"],
  yz2: ["z2y", "y(5z2-r2)", "5yz2-yr2", "y(4z2-x2-y2)"],
  z3: ["z(5z2-3r2)", "5z3-3zr2", "z(2z2-3x2-3y2)"],
  xz2: ["z2x", "x(5z2-r2)", "5xz2-xr2", "x(4z2-x2-y2)"],
  "z(x2-y2)": ["(x2-y2)z", "zx2-zy2", "x2z-y2z", "zx2-y2", "zx2y2"],
  "x(x2-3y2)": ["(x2-3y2)x", "x3-3xy2", "xx2-3y2", "xx23y2"],
};

/** The suffix by which `realSuffix` knows a real orbital: xz for zx, z2 for 3z2-r2. */
export const usualSuffix = (suffix: string): string =>
  Object.keys(SPELLINGS).find((usual) => SPELLINGS[usual].includes(suffix)) ?? suffix;

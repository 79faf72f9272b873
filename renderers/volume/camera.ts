import type { Triple } from "../../kernels/field.js";

/** In degrees: azimuth from +x towards +y, elevation above the xy plane. */
export interface CameraAngles {
  readonly azimuth: number;
  readonly elevation: number;
}

/** Unit vectors of an orthographic camera that keeps z upright. */
export interface Camera {
  readonly right: Triple;
  readonly up: Triple;
  readonly towards: Triple;
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function cameraAt({ azimuth, elevation }: CameraAngles): Camera {
  const [cos, sin] = [Math.cos(radians(azimuth)), Math.sin(radians(azimuth))];
  const [flat, rise] = [Math.cos(radians(elevation)), Math.sin(radians(elevation))];
  return {
    right: [-sin, cos, 0],
    up: [-rise * cos, -rise * sin, flat],
    towards: [flat * cos, flat * sin, rise],
  };
}

/** The camera after it has gone `turn` degrees round an axis that leans from z, away from where it started. */
export function cameraTurned({ azimuth, elevation }: CameraAngles, turn: number, lean = 0): Camera {
  if (lean === 0) return cameraAt({ azimuth: azimuth + turn, elevation });
  // The leaning axis is z in a frame of its own, where the turn is a plain one.
  const frame = cameraAt({ azimuth, elevation: lean });
  const { right, up, towards } = cameraAt({ azimuth: turn, elevation: elevation - lean });
  const outOfFrame = ([x, y, z]: Triple): Triple => {
    const part = (i: number): number => x * frame.towards[i] + y * frame.right[i] + z * frame.up[i];
    return [part(0), part(1), part(2)];
  };
  return { right: outOfFrame(right), up: outOfFrame(up), towards: outOfFrame(towards) };
}

/** The camera after it has gone `turn` degrees round x (0), y (1) or z (2). */
export function cameraAround({ right, up, towards }: Camera, axis: number, turn: number): Camera {
  const [cos, sin] = [Math.cos(radians(turn)), Math.sin(radians(turn))];
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  const turned = (vector: Triple): Triple => {
    const parts: [number, number, number] = [...vector];
    parts[i] = cos * vector[i] - sin * vector[j];
    parts[j] = sin * vector[i] + cos * vector[j];
    return parts;
  };
  return { right: turned(right), up: turned(up), towards: turned(towards) };
}

/** A vector in the frame of the picture: to the right, down, and away from the camera. */
export function inView({ right, up, towards }: Camera, [x, y, z]: Triple): Triple {
  const along = (axis: Triple): number => axis[0] * x + axis[1] * y + axis[2] * z;
  return [along(right), -along(up), -along(towards)];
}

import { expect, test } from "vitest";
import { pieceCount } from "../../src/field/mesh/measure.js";
import { meshOf } from "../../src/field/mesh/mesh.js";
import { subshellOrbitals } from "../../src/hydrogen/orbital.js";
import { orbitalState } from "../../src/hydrogen/state.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { prepare } from "../../src/sources/source.js";
import { meshFaults, SOUND } from "../support/mesh.js";

test.each([1, 2, 3, 4, 5])(
  "every real orbital of shell %i has a closed mesh, with a piece for each lobe",
  (n) => {
    for (let l = 0; l < n; l++) {
      for (const orbital of subshellOrbitals(n, l)) {
        const mesh = meshOf(prepare(hydrogenSource(orbitalState(orbital))), 0.9);
        const order = Math.abs(orbital.m);
        const name = `${n},${l},${orbital.m}`;
        expect(meshFaults(mesh), name).toEqual(SOUND);
        expect(pieceCount(mesh), name).toBe((n - l) * (l - order + 1) * Math.max(1, 2 * order));
      }
    }
  },
);

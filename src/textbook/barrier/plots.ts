import { numberText, rich } from "../../../renderers/figure/rich-text.js";
import type { Layer, Plot } from "../../../renderers/plot/plot.js";
import { polar, times } from "../../math/complex.js";
import { WHOLE_LINE } from "../shared/numerics/model.js";
import type { Evolution } from "../shared/plots/evolution.js";
import { type Labelling, measure, PURE, rescaled, shownRange } from "../shared/plots/labelling.js";
import { samplesOver } from "../shared/plots/samples.js";
import type { Barrier } from "./model.js";
import type { Packet } from "./packet.js";

const MOST_MARKERS = 8;

/** The exact transmission over energy, beside the classical step, with a dot at each of `energies`. */
export function transmissionPlot(
  labelling: Labelling,
  barrier: Barrier,
  energies: readonly number[],
): Plot {
  const { height, width, mass } = barrier;
  const firstResonance = (Math.PI / width) ** 2 / (2 * mass);
  const usual = Math.max(
    3 * Math.abs(height),
    Math.min(height + 4.6 * firstResonance, 8 * Math.abs(height)),
  );
  const range = shownRange(labelling, labelling.energy, [
    0,
    Math.max(usual, ...energies.map((energy) => 1.15 * energy)) || 1,
  ]);
  const resonances = Math.sqrt(Math.max(range[1] - height, 0) / firstResonance);
  const x = samplesOver(range, 30 * resonances);
  const y = x.map((energy) => (energy > 1e-30 ? barrier.transmission(energy) : 0));
  const edge = Math.max(height, 0);
  const plot: Plot = {
    title: rich`Transmission through a square ${height < 0 ? "well" : "barrier"}`,
    subtitle: labelling.parameters,
    x: { title: "Energy", from: range[0], to: range[1] },
    y: { title: rich`Transmission *T*`, from: 0, to: 1.06 },
    layers: [
      ...(height > 0
        ? [
            {
              type: "band",
              x: [0, height],
              ink: "note",
              label: "Below the top: tunnelling",
            } as const,
          ]
        : []),
      {
        type: "curve",
        x: [0, edge, edge, range[1]],
        y: [0, 0, 1, 1],
        ink: 1,
        dashed: true,
        weight: 0.7,
        label: "Classical",
      },
      { type: "curve", x, y, ink: 0, weight: 1.2, label: "Quantum" },
      ...energies.slice(0, MOST_MARKERS).flatMap((energy): Layer[] => {
        const share = barrier.transmission(energy);
        return [
          {
            type: "rule",
            x: energy,
            dashed: true,
            weight: 0.7,
            ink: "text",
            opacity: 0.5,
            label: rich`*T* = ${numberText(share, 4)}`,
          },
          { type: "marker", at: [energy, share] },
        ];
      }),
    ],
  };
  return rescaled(plot, labelling.energy, PURE);
}

function backdropOf({ height, potential }: Barrier, energy: number): Evolution["backdrop"] {
  const [low, high] = [Math.min(height, 0), Math.max(height, 1.5 * energy)];
  return {
    walls: WHOLE_LINE,
    energies: [low, high + 0.1 * (high - low)],
    meanEnergy: energy,
    potential,
  };
}

/** The stationary wave, with the incoming plane wave's amplitude as the unit. */
export function stationaryWave(labelling: Labelling, barrier: Barrier, energy: number): Evolution {
  const { mass, width, height } = barrier;
  const wavelength = (2 * Math.PI) / Math.sqrt(2 * mass * energy);
  const side = Math.max(2 * wavelength, width);
  const psi = barrier.wavefunction(energy);
  const share = numberText(barrier.transmission(energy), 4);
  return {
    subtitle: rich`A plane wave from the left: *E* = ${measure(energy, labelling.energy)}, *T* = ${share};  ${labelling.parameters}`,
    range: [-side, width + side],
    halfWaves:
      ((2 * side + width) * Math.sqrt(2 * mass * (energy + Math.max(-height, 0)))) / Math.PI + 30,
    wavefunction: (time) => (x) => times(psi(x), polar(1, -energy * time)),
    backdrop: backdropOf(barrier, energy),
    scales: { place: labelling.length, psi: PURE, density: PURE },
  };
}

/** The round factor that brings a faint transmitted packet into view. Below 1e-10 it is lost in rounding. */
function magnification(transmission: number, { width }: Barrier): Evolution["magnified"] {
  if (transmission > 0.1 || transmission < 1e-10) return undefined;
  const decade = 10 ** Math.floor(-Math.log10(transmission));
  const digit = [5, 2].find((step) => step * decade * transmission <= 1) ?? 1;
  return { from: width, factor: digit * decade };
}

export function movingPacket(
  labelling: Labelling,
  barrier: Barrier,
  energy: number,
  packet: Packet,
): Evolution {
  const { start, spread, speed, passage, transmission, wavefunction } = packet;
  const finalSpread = Math.hypot(spread, passage / (2 * barrier.mass * spread));
  const side = start + speed * passage + 3.2 * finalSpread;
  return {
    subtitle: rich`A wave packet: *E* = ${measure(energy, labelling.energy)}, ${numberText(100 * transmission, 3)} % passes;  ${labelling.parameters}`,
    range: [-side, side + barrier.width / 2],
    halfWaves: (4 * side * speed * barrier.mass) / Math.PI,
    wavefunction,
    magnified: magnification(transmission, barrier),
    backdrop: backdropOf(barrier, energy + 1 / (8 * barrier.mass * spread ** 2)),
  };
}

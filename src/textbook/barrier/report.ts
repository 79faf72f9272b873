import { InputError } from "../../base/errors.js";
import type { Row } from "../../formats/table/write.js";
import { grouped, optional, repeated, type ValuesOf } from "../../options/option.js";
import { framePlots } from "../shared/plots/evolution.js";
import { energyColumns, timeColumns, waveColumns } from "../shared/reports/columns.js";
import {
  motionPictures,
  namesTimes,
  TIME_OPTIONS,
  timesFrom,
  waveRows,
} from "../shared/reports/motion.js";
import { PLACE_OPTIONS, showOption } from "../shared/reports/options.js";
import { quantity, UNIT_OPTIONS } from "../shared/reports/quantities.js";
import { defineReporter, type Report, refuseTogether } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { Barrier } from "./model.js";
import { movingPacket, stationaryWave, transmissionPlot } from "./plots.js";

/** Without --energy, the table runs in tenths of the height up to three times it. */
const USUAL_ROWS = 30;
const MOST_PACKET_ROWS = 200;

const OPTIONS = {
  ...grouped("Report", {
    energy: repeated(
      "--energy <energy>",
      "the particle's energy (repeatable; default: a range, or half the height for a wave)",
      quantity("energy"),
    ),
    show: showOption(["transmission", "wave", "packet"]),
    spread: optional(
      "--spread <length>",
      "the packet's Δx (default: such that Δp is a tenth of p)",
      quantity("length"),
    ),
    ...PLACE_OPTIONS,
  }),
  ...TIME_OPTIONS,
  ...UNIT_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;

async function packetReport(
  { model, labelling, laboratory }: Setting<Barrier>,
  values: Values,
  energy: number,
): Promise<Report> {
  const { followPacket, PACKET_ACCURACY } = await import("./packet.js");
  const packet = followPacket(model, energy, values.spread?.value);
  const latest = Math.max(values.duration ?? 0, ...values.time);
  if (latest > packet.duration)
    throw new InputError(
      `this packet is followed until t = ${packet.duration.toPrecision(4)} (atomic units): use an earlier time, or a larger --spread`,
    );
  const times = timesFrom(values, values.duration ?? packet.duration, 5);
  const shareRows = (): Row[] => {
    if (times.length > MOST_PACKET_ROWS)
      throw new InputError(`a packet's table has at most ${MOST_PACKET_ROWS} times`);
    return times.map((t) => {
      const { before, inside, after } = packet.shares(t);
      return {
        ...timeColumns(t, laboratory),
        norm: before + inside + after,
        reflected: before,
        inside,
        transmitted: after,
        exactTransmission: packet.transmission,
      };
    });
  };
  const { shortfall, error, duration } = packet;
  const warnings: string[] = [];
  if (Math.abs(shortfall) > PACKET_ACCURACY.transmitted)
    warnings.push(
      `by t = ${duration.toPrecision(4)} (atomic units), as far as this packet can be followed, the transmitted part is ${(100 * (1 - shortfall)).toPrecision(3)} % of exactTransmission, which is its final value: try a smaller --width or a larger --spread`,
    );
  if (error > PACKET_ACCURACY.shares / 10)
    warnings.push(
      `a sharp resonance or a barely bound state leaves this packet's parts good only to about ${(10 * error).toExponential(0)}: try a smaller --width or a larger --spread`,
    );
  return {
    warnings,
    asked: "--show packet",
    rows:
      values.at.length > 0
        ? () => waveRows(packet.wavefunction, times, values.at, laboratory)
        : shareRows,
    ...motionPictures(
      labelling,
      () =>
        movingPacket(
          labelling,
          model,
          energy,
          followPacket(model, energy, values.spread?.value, latest),
        ),
      values,
      {
        whole: packet.passage,
        count: 3,
      },
    ),
  };
}

function reportOf(setting: Setting<Barrier>, values: Values): Report | Promise<Report> {
  const { model, labelling, laboratory } = setting;
  const { at, spread, show = spread ? "packet" : at.length > 0 ? "wave" : "transmission" } = values;
  const [energies, size] = [values.energy.map(({ value }) => value), Math.abs(model.height) || 1];
  if (show !== "packet" && (spread || namesTimes(values)))
    throw new InputError("--spread, --time and --snapshots go with --show packet");
  if (show === "transmission") {
    refuseTogether({ "--at": at, "--show transmission": true });
    const listed =
      energies.length > 0
        ? energies
        : Array.from({ length: USUAL_ROWS }, (_, i) => (size * (i + 1)) / 10);
    return {
      asked: "--show transmission",
      rows: () =>
        listed.map((energy) => ({
          ...energyColumns(energy, laboratory),
          transmission: model.transmission(energy),
          reflection: model.reflection(energy),
        })),
      plot: () => transmissionPlot(labelling, model, energies),
    };
  }
  const [energy = size / 2, ...others] = energies;
  if (others.length > 0) throw new InputError(`--show ${show} takes one --energy`);
  if (show === "packet") return packetReport(setting, values, energy);
  const duration = values.duration ?? (2 * Math.PI) / energy;
  return {
    asked: "--show wave",
    rows:
      at.length > 0
        ? () =>
            at.map((x) => ({
              energy,
              ...waveColumns({ x }, model.wavefunction(energy)(x), laboratory, 0),
            }))
        : undefined,
    plot: () => framePlots(labelling, stationaryWave(labelling, model, energy), 0)(0),
    animation() {
      const plotAt = framePlots(labelling, stationaryWave(labelling, model, energy), duration);
      return (share) => plotAt(share * duration);
    },
  };
}

export const reporter = defineReporter({
  options: OPTIONS,
  moves: true,
  quantities: ({ energy }) => energy,
  report: reportOf,
});

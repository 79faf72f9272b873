import { type OrbitalNumbers, orbitalOf } from "../../atlas/collections/hydrogen/selection.js";
import { orbitalName } from "../../hydrogen/names.js";

/** An orbital as a command takes it, without the brackets that a shell would need quoted. */
export const stateWord = (numbers: OrbitalNumbers): string =>
  orbitalName(orbitalOf(numbers)).replace(/^\((.*)\)$/, "$1");

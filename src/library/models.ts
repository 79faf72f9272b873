import { models as oneParticle } from "../models/catalogue.js";
import { h2 } from "../models/h2.js";
import { helium } from "../models/helium.js";

// Every command loads the catalogue, so helium, with its matrix library, joins it only here.

/** The textbook systems. Each is a function of its parameters, in atomic units, which may be left out. */
export const models = { ...oneParticle, helium, h2 };

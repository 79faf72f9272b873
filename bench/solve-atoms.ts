// Prints the total energy of each atom whose number is given. The atoms section bundles and times it.
import { groundConfiguration } from "../src/atoms/ground-state.js";
import { solveKohnSham } from "../src/atoms/kohn-sham.js";

for (const atomicNumber of process.argv.slice(2).map(Number)) {
  const configuration = groundConfiguration(atomicNumber);
  console.log(solveKohnSham({ atomicNumber, configuration }).totalEnergy);
}

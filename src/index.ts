export { InputError } from "./errors.js";
export { wavefunction } from "./hydrogen/state.js";

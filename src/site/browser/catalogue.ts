import type { Catalogue } from "../catalogue.js";
import { pageData } from "./dom.js";

let read: Catalogue | undefined;

export const catalogue = (): Catalogue => (read ??= pageData<Catalogue>("catalogue"));

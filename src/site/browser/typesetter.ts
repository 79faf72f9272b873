import katex from "katex";
import { provide } from "./load-script.js";

provide("typesetter", (tex, into) => katex.render(`\\displaystyle ${tex}`, into));

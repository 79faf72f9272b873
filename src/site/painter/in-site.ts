import { provide } from "../browser/load-script.js";
import { paint } from "./painter.js";

provide("painter", paint);

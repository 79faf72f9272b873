import { provide } from "../browser/load-script.js";
import { openViewer } from "./viewer.js";

provide("viewer", openViewer);

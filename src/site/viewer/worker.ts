import { type SolidRequest, solidOf } from "./solid.js";

addEventListener("message", ({ data }: MessageEvent<SolidRequest>) => postMessage(solidOf(data)));

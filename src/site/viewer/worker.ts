import { type SolidRequest, solidOf } from "./solid.js";

addEventListener("message", ({ data }: MessageEvent<SolidRequest>) =>
  solidOf(data).then((solid) => postMessage(solid), reportError),
);

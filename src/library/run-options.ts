/** How far a run has come. */
export interface RunProgress {
  /** Of pictures, frames, or the rows of a grid. */
  readonly done: number;
  readonly total: number;
  /** Of the work, from 0 to 1. The costliest pictures come first, so it runs ahead of done / total. */
  readonly fraction: number;
}

/** What all long work takes. */
export interface RunOptions {
  /** Stops the run, which then rejects with the signal's reason. No file is left half written. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: RunProgress) => void;
  /** Told of what the command would warn of. */
  readonly onWarning?: (message: string) => void;
}
